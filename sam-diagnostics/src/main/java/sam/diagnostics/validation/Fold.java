package sam.diagnostics.validation;

import java.util.List;
import java.util.Optional;

/**
 * One model's test on one year.
 *
 * @param failure why the refit failed; its predictions are then NaN
 * @param predictions one for each of the year's observations, by fleet and age
 * @param warnings those that the refit has and the fit to all the data has not
 */
public record Fold(int year, Optional<String> failure, List<Prediction> predictions, List<String> warnings) {
    public Fold {
        warnings = List.copyOf(warnings);
        predictions = List.copyOf(predictions);
    }

    public boolean converged() {
        return failure.isEmpty();
    }
}
