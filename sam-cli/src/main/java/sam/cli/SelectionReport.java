package sam.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import sam.api.Range;
import sam.diagnostics.validation.Selection;
import sam.diagnostics.validation.Trial;
import sam.io.internal.text.CsvTable;

/** A search on the screen, in a table, and as the reasons for its winner. */
record SelectionReport(Selection selection) {
    List<String> lines() {
        TextTable table = new TextTable("llrrrl", "setting", "option", "folds", "gain", "se", "verdict");
        selection
                .trials()
                .forEach(trial -> table.add(
                        trial.step(),
                        trial.option(),
                        Integer.toString(trial.converged()),
                        Numbers.fixed(trial.gain(), 4),
                        Numbers.fixed(trial.standardError(), 4),
                        verdict(trial)));
        return Stream.of(List.of("The gain in the mean log score of " + test(), ""), table.lines(), List.of(""))
                .flatMap(List::stream)
                .toList();
    }

    List<String> reasons() {
        List<String> reasons = new ArrayList<>();
        reasons.add("Chosen by sam select, by the mean log score of " + test()
                + ". Each gain is over the best model before it; other settings are those that were given.");
        selection
                .trials()
                .forEach(trial -> reasons.add(Terminal.printable(
                        trial.step() + ", " + trial.option() + ": gain " + Numbers.fixed(trial.gain(), 4) + ", se "
                                + Numbers.fixed(trial.standardError(), 4) + ". " + verdict(trial))));
        return reasons;
    }

    CsvTable table() {
        CsvTable table = new CsvTable(
                "setting", "option", "folds", "converged", "gain", "se", "adopted", "reason", "failure", "warnings");
        selection
                .trials()
                .forEach(trial -> table.row()
                        .text(trial.step())
                        .text(trial.option())
                        .whole(selection.years().size())
                        .whole(trial.converged())
                        .number(trial.gain())
                        .number(trial.standardError())
                        .text(Boolean.toString(trial.adopted()))
                        .text(trial.reason())
                        .text(trial.failure().orElse(""))
                        .text(Refits.cell(trial.warnings())));
        return table;
    }

    private String test() {
        return "forward validation on "
                + new Range(Collections.min(selection.years()), Collections.max(selection.years()));
    }

    private static String verdict(Trial trial) {
        return (trial.adopted() ? "ADOPTED: " : "no: ") + trial.reason();
    }
}
