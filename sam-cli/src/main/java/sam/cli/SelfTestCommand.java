package sam.cli;

import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sam.api.result.ResultTable;
import sam.core.FittedModel;
import sam.diagnostics.Batch;
import sam.diagnostics.Quantity;
import sam.diagnostics.SelfTest;
import sam.diagnostics.tables.SelfTestTables;
import sam.io.ResultFiles;

@Command(
        description = "Refit data simulated from the fit, and give bias and coverage.",
        footer = "  sam selftest examples/glimmerfish --runs 50 --seed 1")
final class SelfTestCommand extends AnalysisCommand {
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
                        SelfTest.of(fit, runs, seed, keepStates, batch),
                        (stock, own, ownFiles) -> {
                            List<ResultTable> tables = SelfTestTables.of(own, List.of(Quantity.values()));
                            ownFiles.tables(tables);
                            terminal.report(recoveries(tables, own.years().last()));
                        },
                        whole -> write(whole, ofWhole, terminal, files));
    }

    private static void write(SelfTest test, List<Quantity> quantities, Terminal terminal, ResultFiles files) {
        List<ResultTable> tables = SelfTestTables.of(test, quantities);
        files.tables(tables);
        ResultTable runs = ResultTable.find(tables, "selftest-runs.csv");
        terminal.report(List.of("Of " + test.runs().size() + " refits to simulated data, "
                + Refits.count(runs, "converged") + " converged, "
                + Refits.count(runs, "stock_limits") + " have limits for the stock, and "
                + Refits.count(runs, "all_limits") + " for every parameter too."));
        terminal.report(recoveries(tables, test.years().last()));
        Refits.noteTroubles(terminal, runs, "refits");
    }

    private static List<String> recoveries(List<ResultTable> tables, int lastYear) {
        ResultTable table = ResultTable.find(tables, "selftest.csv");
        return new TableView(table, row -> row.number("year") == lastYear)
                .left("", row -> Refits.label(row.text("quantity")))
                .right("Bias in " + lastYear, row -> Numbers.percent(Math.expm1(row.number("bias"))))
                .right("Coverage", row -> Numbers.percent(row.number("coverage")))
                .right("Bias in all years", row -> Numbers.percent(Math.expm1(mean(table, row, "bias"))))
                .right("Coverage", row -> Numbers.percent(mean(table, row, "coverage")))
                .lines();
    }

    /** Over all the years of a row's quantity. */
    private static double mean(ResultTable table, ResultTable.Row like, String column) {
        return table.rows().stream()
                .filter(row -> row.text("quantity").equals(like.text("quantity")))
                .mapToDouble(row -> row.number(column))
                .average()
                .orElseThrow();
    }
}
