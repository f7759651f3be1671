package sam.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import sam.api.result.ResultTable;
import sam.api.result.YearSummary;
import sam.core.FittedModel;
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
    void analyse(FittedModel fit, Batch batch, ResultFiles files) {
        parts(fit, files)
                .refits(
                        LeaveOut.of(fit, batch),
                        (stock, own, tables) -> changes(fit.stock(stock).summary(), own, terminal, tables),
                        whole -> write(fit.total(), whole, terminal, files));
    }

    static void write(List<YearSummary> full, List<LeaveOut> all, Terminal terminal, ResultFiles files) {
        all.forEach(each -> each.refit()
                .failure()
                .ifPresent(why ->
                        terminal.warn(List.of("the fit without " + each.name() + " failed, and is left out: " + why))));
        Refits.noteWarnings(
                terminal, ResultTable.find(changes(full, all, terminal, files), "leaveout-fleets.csv"), "refits");
    }

    /** Adds the tables, and prints how each refit differs from the full fit. */
    private static List<ResultTable> changes(
            List<YearSummary> full, List<LeaveOut> all, Terminal terminal, ResultFiles files) {
        List<ResultTable> tables = LeaveOutTables.of(all);
        files.tables(tables);
        TextTable screen = new TextTable("lrrrr", "Without", "Last year", "Recruitment", "SSB", "Fbar");
        for (LeaveOut each : all) {
            Refit refit = each.refit();
            List<String> cells = new ArrayList<>(List.of(
                    each.name(),
                    refit.converged() ? Integer.toString(refit.last().year()) : "failed"));
            for (Quantity quantity : Quantity.values()) {
                double before = refit.converged()
                        ? quantity.of(full.get(refit.last().year() - full.get(0).year()))
                                .value()
                        : Double.NaN;
                cells.add(Numbers.percent(Refits.last(refit, quantity) / before - 1));
            }
            screen.add(cells.toArray(String[]::new));
        }
        terminal.report(List.of("The change from the full fit, in each refit's last year"));
        terminal.report(screen.lines());
        return tables;
    }
}
