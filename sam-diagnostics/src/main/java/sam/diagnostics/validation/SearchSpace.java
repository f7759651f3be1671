package sam.diagnostics.validation;

import java.util.List;
import sam.api.InputException;

/**
 * What a {@link ModelSearch} tries.
 *
 * @param smoothers the names of age smoothers, tried for the observation sd beside {@code constant}, and for catchability
 *     beside {@code free}
 * @param variances the names of models of the observation variance, tried beside {@code by-age}
 * @param folds how many of the last years are predicted; never more than a third of the years
 */
public record SearchSpace(List<String> smoothers, List<String> variances, int folds) {
    /** Both splines and the prediction link, on eight years. */
    public static final SearchSpace STANDARD =
            new SearchSpace(List.of("cubic-regression", "b-spline"), List.of("prediction-link"), 8);

    /** With fewer, a gain has no standard error. */
    static final int LEAST_FOLDS = 2;

    public SearchSpace {
        smoothers = List.copyOf(smoothers);
        variances = List.copyOf(variances);
        if (smoothers.isEmpty()) {
            throw new InputException("a search needs at least one age smoother");
        }
        if (folds < LEAST_FOLDS) {
            throw new InputException("a search needs at least " + LEAST_FOLDS + " folds, not " + folds);
        }
    }
}
