package sam.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sam.api.result.ByStock;
import sam.core.FittedModel;
import sam.diagnostics.Batch;
import sam.diagnostics.Quantity;
import sam.diagnostics.SelfTest;
import sam.io.internal.result.ResultFiles;
import sam.io.internal.text.CsvTable;
import sam.multistock.JointSelfTest;

@Command(
        description = "Refit data simulated from the fit, and give bias and coverage.",
        footer = "  sam selftest examples/glimmerfish --runs 50 --seed 1")
final class SelfTestCommand extends AnalysisCommand {
    private static final String RUNS = "selftest-runs.csv";

    @Option(names = "--runs", paramLabel = "N", order = 3, description = "How many data sets to fit. Default: 100.")
    int runs = 100;

    @Option(
            names = "--keep-states",
            order = 4,
            description = "Keep the estimated N and F, and simulate only the observations.")
    boolean keepStates;

    @Mixin
    SparkOption spark = new SparkOption();

    SelfTestCommand(Terminal terminal) {
        super("selftest", terminal);
    }

    @Override
    void checkOptions() {
        atLeast(1, runs, "--runs");
    }

    @Override
    void analyse(FittedModel fit, Batch batch, ResultFiles files) {
        List<Quantity> ofWhole = Stream.of(Quantity.values())
                .filter(each -> !fit.model().isJoint()
                        || !Double.isNaN(each.of(fit.total().get(0)).value()))
                .toList();
        parts(fit, files)
                .refits(
                        test(fit, batch),
                        (stock, own, tables) -> terminal.report(
                                tables(own, List.of(Quantity.values()), tables).lines()),
                        whole -> write(whole, ofWhole, terminal, files));
    }

    private ByStock<SelfTest> test(FittedModel fit, Batch batch) {
        if (!fit.model().isJoint()) {
            return new ByStock<>(
                    Map.of(fit.model().name(), SelfTest.of(fit.first(), runs, seed, keepStates, batch)),
                    Optional.empty());
        }
        JointSelfTest joint = JointSelfTest.of(fit::stocks, runs, seed, keepStates, batch);
        return new ByStock<>(joint.stocks(), Optional.of(joint.total()));
    }

    /** Adds the files, and gives the table of bias and coverage for the screen. */
    private static TextTable tables(SelfTest test, List<Quantity> quantities, ResultFiles files) {
        CsvTable stock = new CsvTable("quantity", "year", "bias", "bias_se", "coverage", "runs_with_limits");
        TextTable screen = new TextTable(
                "lrrrr", "", "Bias in " + test.years().last(), "Coverage", "Bias in all years", "Coverage");
        for (Quantity quantity : quantities) {
            List<SelfTest.Recovery> years = new ArrayList<>();
            for (int year : test.years()) {
                years.add(test.recovery(quantity, year));
                add(stock.row().text(quantity.toString()).whole(year), years.get(years.size() - 1));
            }
            SelfTest.Recovery last = years.get(years.size() - 1);
            screen.add(
                    Refits.label(quantity),
                    Refits.percent(Math.expm1(last.bias())),
                    Refits.percent(last.coverage()),
                    Refits.percent(Math.expm1(mean(years, SelfTest.Recovery::bias))),
                    Refits.percent(mean(years, SelfTest.Recovery::coverage)));
        }
        CsvTable parameters = new CsvTable("parameter", "bias", "bias_se", "coverage", "runs_with_limits");
        test.parameters().forEach(name -> add(parameters.row().text(name), test.recovery(name)));
        CsvTable verdicts = new CsvTable("run", "converged", "stock_limits", "all_limits", "failure", "warnings");
        List<SelfTest.Run> all = test.runs();
        for (int number = 1; number <= all.size(); number++) {
            SelfTest.Run run = all.get(number - 1);
            verdicts.row()
                    .whole(number)
                    .truth(run.failure().isEmpty())
                    .truth(run.stockLimits())
                    .truth(run.allLimits())
                    .text(run.failure().orElse(""))
                    .text(Refits.cell(run.warnings()));
        }
        files.table("selftest.csv", stock)
                .table("selftest-parameters.csv", parameters)
                .table(RUNS, verdicts);
        return screen;
    }

    private static void write(SelfTest test, List<Quantity> quantities, Terminal terminal, ResultFiles files) {
        TextTable screen = tables(test, quantities, files);
        List<SelfTest.Run> all = test.runs();
        terminal.report(List.of("Of " + all.size() + " refits to simulated data, "
                + all.stream().filter(run -> run.failure().isEmpty()).count() + " converged, "
                + all.stream().filter(SelfTest.Run::stockLimits).count() + " have limits for the stock, and "
                + all.stream().filter(SelfTest.Run::allLimits).count() + " for every parameter too."));
        terminal.report(screen.lines());
        Refits.noteWarnings(terminal, all.stream().map(SelfTest.Run::warnings), "refits", RUNS);
        Refits.warnOfFailures(terminal, all.stream().map(SelfTest.Run::failure).toList(), "refits", RUNS);
    }

    private static double mean(List<SelfTest.Recovery> years, ToDoubleFunction<SelfTest.Recovery> value) {
        return years.stream().mapToDouble(value).average().orElse(Double.NaN);
    }

    private static void add(CsvTable table, SelfTest.Recovery recovery) {
        table.number(recovery.bias())
                .number(recovery.biasSe())
                .number(recovery.coverage())
                .whole(recovery.withLimits());
    }
}
