package sam.cli;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import picocli.CommandLine.Command;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.result.Fit;
import sam.diagnostics.Batch;
import sam.diagnostics.residuals.Residual;
import sam.diagnostics.residuals.ResidualTest;
import sam.diagnostics.residuals.Residuals;
import sam.io.internal.result.ResultFiles;
import sam.io.internal.text.CsvTable;
import sam.multistock.JointAssessment;
import sam.multistock.JointResiduals;
import sam.multistock.settings.SummedFleet;

@Command(
        description = "Find the one-step-ahead and process residuals, and test them.",
        footer = "  sam residuals examples/glimmerfish")
final class ResidualsCommand extends AnalysisCommand {
    private static final double UNLIKELY = 0.01;

    ResidualsCommand(Terminal terminal) {
        super("residuals", terminal);
    }

    @Override
    void analyse(Fit fit, Batch batch, ResultFiles files) {
        write(fit, Residuals.of(fit, batch, seed), files);
    }

    @Override
    Optional<JointAnalysis> jointAnalysis() {
        return Optional.of((fit, batch, files) -> {
            JointResiduals residuals = JointResiduals.of(fit, batch, seed);
            JointReport.byStock(fit, residuals.stocks(), name(), terminal, files, this::write);
            if (!residuals.shared().observations().isEmpty()
                    || !residuals.shared().process().isEmpty()) {
                JointReport.heading("Summed fleets", terminal);
                write(residuals.shared(), sum -> sumName(fit.assessment(), sum), files);
            }
        });
    }

    /** As its first stock calls the fleet, which the joint model may give by number. */
    private static String sumName(JointAssessment joint, int number) {
        SummedFleet sum = joint.sums().get(number - 1);
        return joint.stocks().entrySet().stream()
                .filter(stock -> sum.stocks().isEmpty() || sum.stocks().contains(stock.getKey()))
                .flatMap(stock -> stock.getValue().stock().fleet(sum.fleet()).stream())
                .findFirst()
                .orElseThrow()
                .name();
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
