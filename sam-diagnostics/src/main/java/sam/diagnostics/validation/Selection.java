package sam.diagnostics.validation;

import java.util.List;
import sam.api.Assessment;

/**
 * The result of a search.
 *
 * @param years those that were predicted
 * @param trials in the order in which they were made
 */
public record Selection(Assessment winner, List<Integer> years, List<Trial> trials) {
    public Selection {
        years = List.copyOf(years);
        trials = List.copyOf(trials);
    }
}
