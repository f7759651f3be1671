package sam.diagnostics.validation;

import java.util.List;
import java.util.Optional;

/**
 * One model's test on one year.
 *
 * @param failure why the refit failed; its predictions are then NaN
 * @param predictions one for each of the year's observations, by fleet and age
 */
public record Fold(int year, Optional<String> failure, List<Prediction> predictions) {
    public Fold {
        predictions = List.copyOf(predictions);
    }

    public boolean converged() {
        return failure.isEmpty();
    }
}
