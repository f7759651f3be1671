package sam.diagnostics.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import sam.api.result.Estimate;
import sam.api.result.YearSummary;
import sam.diagnostics.Outcome;
import sam.diagnostics.Refit;

/** A refit as the numbers of a job's outcome. */
public final class RefitValues {
    /** A year and five estimates. */
    private static final int ROW = 16;

    private RefitValues() {}

    public static List<Double> write(double objective, List<YearSummary> summary) {
        List<Double> values = new ArrayList<>(List.of(objective));
        for (YearSummary year : summary) {
            values.add((double) year.year());
            Stream.of(year.recruitment(), year.ssb(), year.fbar(), year.totalCatch(), year.tsb())
                    .forEach(each -> values.addAll(List.of(each.value(), each.low(), each.high())));
        }
        return values;
    }

    /** From what {@link #write} gave, or from no numbers, with the verdict of the outcome that held them. */
    public static Refit read(List<Double> values, Outcome outcome) {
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
}
