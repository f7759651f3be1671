package sam.diagnostics.validation;

import java.util.List;
import sam.api.Assessment;
import sam.api.AssessmentModel;

/**
 * The result of a search.
 *
 * @param model the winner
 * @param years those that were predicted
 * @param trials in the order in which they were made
 */
public record Selection(AssessmentModel model, List<Integer> years, List<Trial> trials) {
    public Selection {
        years = List.copyOf(years);
        trials = List.copyOf(trials);
    }

    public Selection(Assessment winner, List<Integer> years, List<Trial> trials) {
        this(AssessmentModel.of(winner), years, trials);
    }

    /** The winning model's first stock, which is its only one unless it is joint. */
    public Assessment winner() {
        return model.first();
    }
}
