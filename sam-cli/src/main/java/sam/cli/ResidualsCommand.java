package sam.cli;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import picocli.CommandLine.Command;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.result.ByStock;
import sam.api.result.Fit;
import sam.core.FittedModel;
import sam.diagnostics.Batch;
import sam.diagnostics.residuals.Residual;
import sam.diagnostics.residuals.ResidualTest;
import sam.diagnostics.residuals.Residuals;
import sam.io.internal.result.ResultFiles;
import sam.io.internal.text.CsvTable;
import sam.multistock.JointResiduals;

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
        ByStock<Residuals> residuals = residuals(fit, batch);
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

    private ByStock<Residuals> residuals(FittedModel fit, Batch batch) {
        if (!fit.model().isJoint()) {
            return new ByStock<>(Map.of(fit.model().name(), Residuals.of(fit.first(), batch, seed)), Optional.empty());
        }
        JointResiduals joint = JointResiduals.of(fit::stocks, batch, seed);
        return new ByStock<>(joint.stocks(), Optional.of(joint.shared()));
    }

    private void write(Fit fit, Residuals residuals, ResultFiles files) {
        Stock stock = fit.assessment().stock();
        write(
                residuals,
                fleet -> fleet == stock.tagNumber()
                        ? "Tags"
                        : stock.fleets().get(fleet - 1).name(),
                files);
    }

    private void write(Residuals residuals, IntFunction<String> name, ResultFiles files) {
        CsvTable observations = new CsvTable("year", "fleet", "age", "residual");
        for (Residual each : residuals.observations()) {
            observations
                    .row()
                    .whole(each.year())
                    .whole(each.fleet())
                    .text(each.age() == Fleet.NO_AGE ? "" : Integer.toString(each.age()))
                    .number(each.value());
        }
        CsvTable process = new CsvTable("year", "state", "residual");
        residuals
                .process()
                .forEach(each ->
                        process.row().whole(each.year()).text(each.state()).number(each.value()));
        CsvTable tests = new CsvTable("fleet", "fleet_name", "test", "count", "statistic", "p");
        TextTable failed = new TextTable("llrr", "fleet", "test", "statistic", "p");
        for (ResidualTest test : residuals.tests()) {
            String kind = test.kind().name().toLowerCase(Locale.ROOT).replace('_', '-');
            tests.row()
                    .whole(test.fleet())
                    .text(name.apply(test.fleet()))
                    .text(kind)
                    .whole(test.count())
                    .number(test.statistic())
                    .number(test.probability());
            if (test.probability() < UNLIKELY) {
                failed.add(
                        name.apply(test.fleet()),
                        kind,
                        Numbers.fixed(test.statistic(), 2),
                        Numbers.brief(test.probability()));
            }
        }
        files.table("residuals.csv", observations)
                .table("process-residuals.csv", process)
                .table("residual-tests.csv", tests);

        List<String> lines = failed.lines();
        terminal.report(List.of((lines.size() - 1) + " of " + residuals.tests().size()
                + " tests of the residuals have p below " + UNLIKELY + "."));
        terminal.report(lines.size() > 1 ? lines : List.of());
        terminal.warn(residuals.warnings(name));
    }
}
