package sam.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import sam.api.AssessmentModel;
import sam.api.result.Fit;
import sam.api.result.ResultTable;
import sam.core.FittedModel;
import sam.core.Sam;
import sam.diagnostics.Batch;
import sam.diagnostics.LeaveOut;
import sam.diagnostics.Quantity;
import sam.diagnostics.Refit;
import sam.diagnostics.tables.LeaveOutTables;
import sam.io.ResultFiles;

@Command(description = "Refit without each survey in turn.", footer = "  sam leaveout examples/glimmerfish")
final class LeaveOutCommand extends AnalysisCommand {
    @Mixin
    SparkOption spark = new SparkOption();

    LeaveOutCommand(Terminal terminal) {
        super("leaveout", terminal);
    }

    @Override
    void check(AssessmentModel given, Sam sam) {
        requireOneStock(given, "sam leaveout");
    }

    @Override
    void analyse(FittedModel fit, Batch batch, ResultFiles files) {
        write(fit.first(), LeaveOut.of(fit.first(), batch), terminal, files);
    }

    static void write(Fit fit, List<LeaveOut> all, Terminal terminal, ResultFiles files) {
        List<ResultTable> tables = LeaveOutTables.of(all);
        files.tables(tables);
        TextTable screen = new TextTable("lrrrr", "Without", "Last year", "Recruitment", "SSB", "Fbar");
        for (LeaveOut each : all) {
            Refit refit = each.refit();
            List<String> cells = new ArrayList<>(List.of(
                    each.name(),
                    refit.converged() ? Integer.toString(refit.last().year()) : "failed"));
            for (Quantity quantity : Quantity.values()) {
                double full = refit.converged()
                        ? quantity.of(fit.year(refit.last().year())).value()
                        : Double.NaN;
                cells.add(Numbers.percent(Refits.last(refit, quantity) / full - 1));
            }
            screen.add(cells.toArray(String[]::new));
            refit.failure()
                    .ifPresent(why -> terminal.warn(
                            List.of("the fit without " + each.name() + " failed, and is left out: " + why)));
        }
        terminal.report(List.of("The change from the full fit, in each refit's last year"));
        terminal.report(screen.lines());
        Refits.noteWarnings(terminal, ResultTable.find(tables, "leaveout-fleets.csv"), "refits");
    }
}
