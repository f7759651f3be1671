package sam.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import sam.api.result.YearSummary;
import sam.diagnostics.Quantity;
import sam.diagnostics.Refit;
import sam.io.internal.text.CsvTable;

/** How the commands that refit report their refits. */
final class Refits {
    private Refits() {}

    /** A table of recruitment, SSB and Fbar by year, after one column that tells the refits apart. */
    static CsvTable series(String key) {
        return new CsvTable(
                key,
                "year",
                "recruitment",
                "ssb",
                "fbar",
                "recruitment_low",
                "recruitment_high",
                "ssb_low",
                "ssb_high",
                "fbar_low",
                "fbar_high");
    }

    /** Adds the years of a refit, of which one that failed has none. */
    static void addSeries(CsvTable table, int key, Refit refit) {
        for (YearSummary year : refit.summary()) {
            table.row().whole(key).whole(year.year());
            Stream.of(Quantity.values())
                    .forEach(each -> table.number(each.of(year).value()));
            Stream.of(Quantity.values())
                    .forEach(each -> table.number(each.of(year).low())
                            .number(each.of(year).high()));
        }
    }

    /** A quantity in a refit's last year; NaN if it failed. */
    static double last(Refit refit, Quantity quantity) {
        return refit.converged() ? quantity.of(refit.last()).value() : Double.NaN;
    }

    /** Warns of how many runs failed, and where to find why. */
    static void warnOfFailures(Terminal terminal, List<Optional<String>> failures, String runs, String file) {
        long failed = failures.stream().filter(Optional::isPresent).count();
        if (failed > 0) {
            terminal.warn(List.of(failed + " of " + failures.size() + " " + runs + " failed, and "
                    + (failed == 1 ? "is" : "are") + " left out; " + file + " says why"));
        }
    }

    /** A run's warnings in one cell. */
    static String cell(List<String> warnings) {
        return String.join(" | ", warnings);
    }

    /** Says how many runs have warnings of their own, and where to read them. */
    static void noteWarnings(Terminal terminal, Stream<List<String>> warnings, String runs, String file) {
        List<List<String>> all = warnings.toList();
        long warned = all.stream().filter(each -> !each.isEmpty()).count();
        if (warned > 0) {
            terminal.report(List.of(warned + " of " + all.size() + " " + runs + (warned == 1 ? " has" : " have")
                    + " warnings that the fit has not; " + file + " lists them."));
        }
    }

    static String label(Quantity quantity) {
        return switch (quantity) {
            case RECRUITMENT -> "Recruitment";
            case SSB -> "SSB";
            case FBAR -> "Fbar";
        };
    }

    /** A fraction as a percentage with one decimal. */
    static String percent(double fraction) {
        return Double.isNaN(fraction) ? "-" : Numbers.fixed(100 * fraction, 1) + "%";
    }
}
