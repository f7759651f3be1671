package sam.diagnostics;

import java.util.List;
import java.util.Optional;
import sam.api.Range;
import sam.api.result.Fit;
import sam.api.result.YearSummary;
import sam.diagnostics.internal.RefitValues;

/**
 * What is kept of one refit.
 *
 * @param objective NaN if there is none
 * @param summary one row for each year; empty if the refit failed
 * @param warnings those that the refit has and the fit that it came from has not
 */
public record Refit(double objective, List<YearSummary> summary, Optional<String> failure, List<String> warnings) {
    public Refit {
        summary = List.copyOf(summary);
        warnings = List.copyOf(warnings);
    }

    public boolean converged() {
        return failure.isEmpty();
    }

    /** The years of a refit that converged. */
    public Range years() {
        return new Range(summary.get(0).year(), last().year());
    }

    /** The last year of a refit that converged. */
    public YearSummary last() {
        return summary.get(summary.size() - 1);
    }

    YearSummary year(int year) {
        return summary.get(year - years().first());
    }

    static Refit of(Fit fit) {
        return new Refit(fit.objective(), fit.converged() ? fit.summary() : List.of(), fit.failure(), List.of());
    }

    static Refit of(Outcome outcome) {
        return RefitValues.read(outcome.values(), outcome);
    }

    /** Runs a task whose outcomes come from {@link #outcome(Fit, Fit)}. */
    static List<Refit> all(Batch batch, String name, String options, int count, Batch.Task task) {
        return batch.run(name, options, count, task).stream().map(Refit::of).toList();
    }

    static Outcome outcome(Fit refit, Fit parent) {
        return of(refit).outcome().withWarnings(refit, parent);
    }

    private Outcome outcome() {
        return new Outcome(RefitValues.write(objective, summary), failure);
    }
}
