package sam.multistock;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import sam.api.result.ByStock;
import sam.diagnostics.Batch;
import sam.diagnostics.residuals.Residuals;

/**
 * The residuals of a joint fit. Each observation is predicted from the earlier ones of all the stocks.
 *
 * @param stocks by name, for each stock's own observations and states
 * @param shared for the sums, numbered from 1 in their order, and the walks of the F ratios
 * @deprecated use {@link Residuals}, for any number of stocks
 */
@Deprecated
public record JointResiduals(Map<String, Residuals> stocks, Residuals shared) {
    public JointResiduals {
        stocks = Collections.unmodifiableMap(new LinkedHashMap<>(stocks));
    }

    /** As {@link Residuals#of}. */
    public static JointResiduals of(JointFit fit, Batch batch, long seed) {
        ByStock<Residuals> all = Residuals.of(fit.model(), batch, seed);
        return new JointResiduals(all.stocks(), all.whole());
    }
}
