package sam.cli;

import java.util.List;
import java.util.Locale;
import sam.api.result.ResultTable;
import sam.diagnostics.Quantity;
import sam.diagnostics.Refit;

/** How the commands that refit report their refits. */
final class Refits {
    private Refits() {}

    /** A quantity in a refit's last year; NaN if it failed. */
    static double last(Refit refit, Quantity quantity) {
        return refit.converged() ? quantity.of(refit.last()).value() : Double.NaN;
    }

    /** Says how many rows of a table of runs have warnings of their own, and warns of how many failed. */
    static void noteTroubles(Terminal terminal, ResultTable table, String runs) {
        noteWarnings(terminal, table, runs);
        long failed = filled(table, "failure");
        if (failed > 0) {
            terminal.warn(List.of(failed + " of " + table.rows().size() + " " + runs + " failed, and "
                    + (failed == 1 ? "is" : "are") + " left out; " + table.fileName() + " says why"));
        }
    }

    static void noteWarnings(Terminal terminal, ResultTable table, String runs) {
        long warned = filled(table, "warnings");
        if (warned > 0) {
            terminal.report(
                    List.of(warned + " of " + table.rows().size() + " " + runs + (warned == 1 ? " has" : " have")
                            + " warnings that the fit has not; " + table.fileName() + " lists them."));
        }
    }

    /** How many rows are true in a column. */
    static long count(ResultTable table, String column) {
        return table.rows().stream().filter(row -> row.truth(column)).count();
    }

    /** The heading for a quantity as the tables name it. */
    static String label(String quantity) {
        return quantity.equals("ssb")
                ? "SSB"
                : quantity.substring(0, 1).toUpperCase(Locale.ROOT) + quantity.substring(1);
    }

    private static long filled(ResultTable table, String column) {
        return table.rows().stream().filter(row -> !row.text(column).isEmpty()).count();
    }
}
