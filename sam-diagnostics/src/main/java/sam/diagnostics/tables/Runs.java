package sam.diagnostics.tables;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import sam.api.result.ResultTable;
import sam.api.result.YearSummary;
import sam.diagnostics.Quantity;
import sam.diagnostics.Refit;

/** The columns that the tables of refits have in common. */
final class Runs {
    private Runs() {}

    /** A run with the number that tells it from the others. */
    record Numbered<T>(int number, T run) {}

    private record Year(int number, YearSummary summary) {}

    /** Counts from 1. */
    static <T> List<Numbered<T>> numbered(List<T> runs) {
        return IntStream.range(0, runs.size())
                .mapToObj(i -> new Numbered<>(i + 1, runs.get(i)))
                .toList();
    }

    /** Recruitment, SSB and Fbar by year, after the column of the refits' numbers. A refit that failed has no years. */
    static ResultTable series(String fileName, String title, String key, List<Numbered<Refit>> refits) {
        List<Year> years = refits.stream()
                .flatMap(refit -> refit.run().summary().stream().map(year -> new Year(refit.number(), year)))
                .toList();
        ResultTable.Builder<Year> table = ResultTable.of(fileName, title, years)
                .whole(key, Year::number)
                .whole("year", year -> year.summary().year());
        for (Quantity quantity : Quantity.values()) {
            table.number(
                    quantity.toString(), year -> quantity.of(year.summary()).value());
        }
        for (Quantity quantity : Quantity.values()) {
            table.number(quantity + "_low", year -> quantity.of(year.summary()).low())
                    .number(
                            quantity + "_high",
                            year -> quantity.of(year.summary()).high());
        }
        return table.build();
    }

    static <T> ResultTable.Builder<T> verdict(ResultTable.Builder<T> table, Function<T, Refit> refit) {
        return table.truth("converged", row -> refit.apply(row).converged())
                .number("objective", row -> refit.apply(row).objective());
    }

    /** Adds why each refit failed, and its warnings. */
    static <T> ResultTable.Builder<T> troubles(ResultTable.Builder<T> table, Function<T, Refit> refit) {
        return troubles(table, refit.andThen(Refit::failure), refit.andThen(Refit::warnings));
    }

    static <T> ResultTable.Builder<T> troubles(
            ResultTable.Builder<T> table, Function<T, Optional<String>> failure, Function<T, List<String>> warnings) {
        return table.text("failure", row -> failure.apply(row).orElse(""))
                .text("warnings", row -> String.join(" | ", warnings.apply(row)));
    }

    /** A quantity in a refit's last year; NaN if it failed. */
    static double last(Refit refit, Quantity quantity) {
        return refit.converged() ? quantity.of(refit.last()).value() : Double.NaN;
    }
}
