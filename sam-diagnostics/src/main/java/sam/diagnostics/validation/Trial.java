package sam.diagnostics.validation;

import java.util.List;
import java.util.Optional;

/**
 * One change that a search tried, against the best model before it.
 *
 * @param step the setting in question
 * @param option its value in this trial
 * @param converged how many of the changed model's folds converged
 * @param gain the fall in the mean log score, on the folds where both converged; NaN if there are none
 * @param standardError that of the gain, from its spread between years
 * @param reason why the change was adopted or not
 * @param failure the year and the message of the first fold that failed
 * @param warnings those that its folds have and the given fit has not, each once
 */
public record Trial(
        String step,
        String option,
        int converged,
        double gain,
        double standardError,
        boolean adopted,
        String reason,
        Optional<String> failure,
        List<String> warnings) {
    public Trial {
        warnings = List.copyOf(warnings);
    }
}
