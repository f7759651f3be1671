package sam.multistock;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import sam.api.result.ByStock;
import sam.diagnostics.Batch;
import sam.diagnostics.Jitter;

/**
 * Fits of a joint model from jittered starts. The runs and the optima are the whole model's, in the same order for each
 * stock and for the total.
 *
 * @param stocks by name
 * @param total as in {@link JointFit#total}
 * @deprecated use {@link sam.diagnostics.Jitter}, for any number of stocks
 */
@Deprecated
public record JointJitter(Map<String, Jitter> stocks, Jitter total) {
    public JointJitter {
        stocks = Collections.unmodifiableMap(new LinkedHashMap<>(stocks));
    }

    /** As {@link Jitter#of}. */
    public static JointJitter of(JointFit fit, int runs, double sd, long seed, Batch batch) {
        ByStock<Jitter> all = Jitter.of(fit.model(), runs, sd, seed, batch);
        return new JointJitter(all.stocks(), all.whole());
    }
}
