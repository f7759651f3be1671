package sam.cli;

import java.util.List;
import java.util.function.IntFunction;
import picocli.CommandLine.Command;
import sam.api.result.ByStock;
import sam.api.result.Fit;
import sam.api.result.ResultTable;
import sam.core.FittedModel;
import sam.diagnostics.Batch;
import sam.diagnostics.residuals.Residuals;
import sam.diagnostics.tables.ResidualTables;
import sam.io.ResultFiles;

@Command(
        description = "Find the one-step-ahead and process residuals, and test them.",
        footer = "  sam residuals examples/glimmerfish")
final class ResidualsCommand extends AnalysisCommand {
    private static final double UNLIKELY = 0.01;

    ResidualsCommand(Terminal terminal) {
        super("residuals", terminal);
    }

    @Override
    void analyse(FittedModel fit, Batch batch, ResultFiles files) {
        ByStock<Residuals> residuals = Residuals.of(fit, batch, seed);
        StockParts parts =
                parts(fit, files).stocks(residuals, (stock, own, tables) -> write(fit.stock(stock), own, tables));
        residuals
                .total()
                .filter(shared ->
                        !shared.observations().isEmpty() || !shared.process().isEmpty())
                .ifPresent(shared -> {
                    parts.heading("Summed fleets");
                    write(shared, sum -> fit.sums().get(sum - 1).sums().name(), files);
                });
    }

    private void write(Fit fit, Residuals residuals, ResultFiles files) {
        write(residuals, fit.assessment().stock()::fleetName, files);
    }

    private void write(Residuals residuals, IntFunction<String> name, ResultFiles files) {
        List<ResultTable> tables = ResidualTables.of(residuals, name);
        files.tables(tables);
        TableView failed = new TableView(
                        ResultTable.find(tables, "residual-tests.csv"), row -> row.number("p") < UNLIKELY)
                .text("fleet", "fleet_name")
                .text("test", "test")
                .fixed("statistic", "statistic", 2)
                .brief("p", "p");
        List<String> lines = failed.lines();
        terminal.report(List.of((lines.size() - 1) + " of " + residuals.tests().size()
                + " tests of the residuals have p below " + UNLIKELY + "."));
        terminal.report(lines.size() > 1 ? lines : List.of());
        terminal.warn(residuals.warnings(name));
    }
}
