package sam.multistock;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sam.api.InputException;
import sam.api.result.ByStock;
import sam.diagnostics.Batch;
import sam.diagnostics.Quantity;
import sam.diagnostics.Refit;
import sam.diagnostics.Retro;

/**
 * A retrospective analysis of a joint model. Each peel refits all the stocks without each fleet's last years, and without
 * the hauls of those years.
 *
 * @param stocks by name
 * @param total as in {@link JointFit#total}
 * @deprecated use {@link sam.diagnostics.Retro}, for any number of stocks
 */
@Deprecated
public record JointRetro(Map<String, Series> stocks, Series total) {
    /** The peels as one stock, or the total, has them. The framework implements this, and may add to it. */
    public interface Series {
        /** Peel i is at index i - 1. Its objective, verdict and warnings are the whole model's. */
        List<Refit> peels();

        /** As {@link Retro#rho}. It is NaN for a quantity that the total does not have. */
        Retro.Rho rho(Quantity quantity, Retro.Convention convention);
    }

    public JointRetro {
        stocks = Collections.unmodifiableMap(new LinkedHashMap<>(stocks));
    }

    /**
     * Fits the peels.
     *
     * @throws InputException if the fit did not converge, or the catches have too few years
     */
    public static JointRetro of(JointFit fit, int peels, Batch batch) {
        ByStock<Series> all = Retro.of(fit.model(), peels, batch).map((retro, place) -> new Forward(retro));
        return new JointRetro(all.stocks(), all.whole());
    }

    private record Forward(Retro retro) implements Series {
        @Override
        public List<Refit> peels() {
            return retro.peels();
        }

        @Override
        public Retro.Rho rho(Quantity quantity, Retro.Convention convention) {
            return retro.rho(quantity, convention);
        }
    }
}
