package sam.api;

import java.util.List;

/** How the models of an ensemble get their weights. */
public sealed interface Weighting {
    /** One for each model, of which only the ratios count. */
    record Given(List<Double> weights) implements Weighting {
        public Given {
            weights = List.copyOf(weights);
            if (!weights.stream().allMatch(weight -> weight >= 0 && Double.isFinite(weight))
                    || weights.stream().noneMatch(weight -> weight > 0)) {
                throw new InputException("each weight must be at least 0, and one must be above 0");
            }
        }
    }

    /** Akaike weights. */
    record Akaike() implements Weighting {}

    /** Those whose mixture best predicted the last years, each from the years before it (Yao et al. 2018). */
    record Stacked(int years) implements Weighting {
        public Stacked {
            if (years < 1) {
                throw new InputException("stacking needs at least 1 year, not " + years);
            }
        }
    }
}
