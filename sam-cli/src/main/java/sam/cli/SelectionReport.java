package sam.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import sam.api.Range;
import sam.api.result.ResultTable;
import sam.diagnostics.tables.ValidationTables;
import sam.diagnostics.validation.Selection;

/** A search on the screen, in a table, and as the reasons for its winner. */
record SelectionReport(Selection selection) {
    List<String> lines() {
        TableView table = new TableView(table().rows())
                .text("setting", "setting")
                .text("option", "option")
                .exact("folds", "converged")
                .fixed("gain", "gain", 4)
                .fixed("se", "se", 4)
                .left("verdict", SelectionReport::verdict);
        return Stream.of(List.of("The gain in the mean log score of " + test(), ""), table.lines(), List.of(""))
                .flatMap(List::stream)
                .toList();
    }

    List<String> reasons() {
        List<String> reasons = new ArrayList<>();
        reasons.add("Chosen by sam select, by the mean log score of " + test()
                + ". Each gain is over the best model before it; other settings are those that were given.");
        table().rows()
                .forEach(row -> reasons.add(Terminal.printable(row.text("setting") + ", " + row.text("option")
                        + ": gain " + Numbers.fixed(row.number("gain"), 4) + ", se "
                        + Numbers.fixed(row.number("se"), 4) + ". " + verdict(row))));
        return reasons;
    }

    ResultTable table() {
        return ValidationTables.of(selection);
    }

    private String test() {
        return "forward validation on "
                + new Range(Collections.min(selection.years()), Collections.max(selection.years()));
    }

    private static String verdict(ResultTable.Row trial) {
        return (trial.truth("adopted") ? "ADOPTED: " : "no: ") + trial.text("reason");
    }
}
