package sam.diagnostics;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import sam.api.Range;
import sam.api.result.ByStock;
import sam.api.result.Estimate;
import sam.api.result.Fit;
import sam.api.result.YearSummary;
import sam.core.FittedModel;
import sam.diagnostics.internal.Outcomes;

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

    /** A fit for each of its stocks, and for any total. */
    static ByStock<Refit> of(FittedModel fit) {
        return fit.byStock(Fit::summary, fit::total)
                .map((summary, place) ->
                        new Refit(fit.objective(), fit.converged() ? summary : List.of(), fit.failure(), List.of()));
    }

    /** Runs a task whose outcomes come from {@link #outcome}. */
    static ByStock<List<Refit>> all(
            FittedModel fit, Batch batch, String name, String options, int count, Batch.Task task) {
        List<Outcome> outcomes = batch.run(name, options, count, task);
        return of(fit).map((given, place) ->
                Outcomes.part(outcomes, place).stream().map(Refit::read).toList());
    }

    static Outcome outcome(FittedModel refit, FittedModel parent) {
        return Outcomes.of(of(refit).parts().stream().map(Refit::values).toList(), refit, parent);
    }

    private List<Double> values() {
        List<Double> values = new ArrayList<>(List.of(objective));
        for (YearSummary year : summary) {
            values.add((double) year.year());
            Stream.of(year.recruitment(), year.ssb(), year.fbar(), year.totalCatch(), year.tsb())
                    .forEach(each -> values.addAll(List.of(each.value(), each.low(), each.high())));
        }
        return values;
    }

    private static Refit read(Outcome part) {
        Iterator<Double> values = part.values().iterator();
        double objective = values.hasNext() ? values.next() : Double.NaN;
        Supplier<Estimate> next = () -> new Estimate(values.next(), values.next(), values.next());
        List<YearSummary> summary = new ArrayList<>();
        while (values.hasNext()) {
            summary.add(new YearSummary(
                    values.next().intValue(), next.get(), next.get(), next.get(), next.get(), next.get()));
        }
        return new Refit(objective, summary, part.failure(), part.warnings());
    }
}
