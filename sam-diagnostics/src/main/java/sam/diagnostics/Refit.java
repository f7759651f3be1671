package sam.diagnostics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import sam.api.Range;
import sam.api.result.Estimate;
import sam.api.result.Fit;
import sam.api.result.YearSummary;

/**
 * What is kept of one refit.
 *
 * @param objective NaN if there is none
 * @param summary one row for each year; empty if the refit failed
 * @param warnings those that the refit has and the fit that it came from has not
 */
public record Refit(double objective, List<YearSummary> summary, Optional<String> failure, List<String> warnings) {
    /** A year and five estimates. */
    private static final int ROW = 16;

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
        List<Double> values = outcome.values();
        List<YearSummary> summary = new ArrayList<>();
        for (int start = 1; start < values.size(); start += ROW) {
            List<Double> row = values.subList(start, start + ROW);
            IntFunction<Estimate> estimate =
                    k -> new Estimate(row.get(3 * k + 1), row.get(3 * k + 2), row.get(3 * k + 3));
            summary.add(new YearSummary(
                    row.get(0).intValue(),
                    estimate.apply(0),
                    estimate.apply(1),
                    estimate.apply(2),
                    estimate.apply(3),
                    estimate.apply(4)));
        }
        return new Refit(values.isEmpty() ? Double.NaN : values.get(0), summary, outcome.failure(), outcome.warnings());
    }

    /** Runs a task whose outcomes come from {@link #outcome(Fit, Fit)}. */
    static List<Refit> all(Batch batch, String name, String options, int count, Batch.Task task) {
        return batch.run(name, options, count, task).stream().map(Refit::of).toList();
    }

    static Outcome outcome(Fit refit, Fit parent) {
        return of(refit).outcome().withWarnings(refit, parent);
    }

    private Outcome outcome() {
        List<Double> values = new ArrayList<>(List.of(objective));
        for (YearSummary year : summary) {
            values.add((double) year.year());
            Stream.of(year.recruitment(), year.ssb(), year.fbar(), year.totalCatch(), year.tsb())
                    .forEach(each -> values.addAll(List.of(each.value(), each.low(), each.high())));
        }
        return new Outcome(values, failure);
    }
}
