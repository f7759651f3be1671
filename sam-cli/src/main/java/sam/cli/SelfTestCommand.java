package sam.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.api.result.ByStock;
import sam.api.result.ResultTable;
import sam.core.FittedModel;
import sam.core.Sam;
import sam.diagnostics.Batch;
import sam.diagnostics.CrossTest;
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

    @Option(
            names = "--cross",
            paramLabel = "OTHER",
            order = 5,
            description = "Also fit this model to the same simulated data. It can be repeated.")
    List<Path> cross = new ArrayList<>();

    private List<GivenModel> others = List.of();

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
    void check(AssessmentModel given, Sam sam) {
        if (Stream.concat(Stream.of(model.path), cross.stream()).distinct().count() <= cross.size()) {
            throw new InputException("--cross names a model twice, or the one that simulates");
        }
        others = cross.stream()
                .map(path -> GivenModel.read(path, null, sam.catalogue(), terminal))
                .toList();
    }

    @Override
    List<AssessmentModel> otherModels() {
        return others.stream().map(GivenModel::model).toList();
    }

    @Override
    void analyse(FittedModel fit, Batch batch, ResultFiles files) {
        List<Quantity> ofWhole = Stream.of(Quantity.values())
                .filter(each -> !fit.model().isJoint()
                        || !Double.isNaN(each.of(fit.total().get(0)).value()))
                .toList();
        Optional<ByStock<CrossTest>> crossed = others.isEmpty() ? Optional.empty() : Optional.of(crossTest(fit, batch));
        parts(fit, files)
                .refits(
                        crossed.map(all -> all.map((own, place) ->
                                        own.tests().values().iterator().next()))
                                .orElseGet(() -> SelfTest.of(fit, runs, seed, keepStates, batch)),
                        (stock, own, ownFiles) -> {
                            List<ResultTable> tables = SelfTestTables.of(own, List.of(Quantity.values()));
                            ownFiles.tables(tables);
                            terminal.report(recoveries(tables, own.years().last()));
                        },
                        whole -> write(whole, ofWhole, terminal, files));
        crossed.ifPresent(all -> {
            terminal.report(List.of("", "Cross-test on the same data sets, over the years that the models share:"));
            parts(fit, files)
                    .refits(
                            all,
                            (stock, own, ownFiles) -> write(own, List.of(Quantity.values()), ownFiles),
                            whole -> Refits.noteTroubles(
                                    terminal,
                                    ResultTable.find(write(whole, ofWhole, files), "crosstest-runs.csv"),
                                    "cross-test fits"));
        });
    }

    private ByStock<CrossTest> crossTest(FittedModel fit, Batch batch) {
        Map<String, FittedModel> fits = new LinkedHashMap<>(Map.of(model.path.toString(), fit));
        for (GivenModel other : others) {
            FittedModel own = other.fit(batch.sam());
            terminal.warn(own.warnings().stream()
                    .map(warning -> other.path() + ": " + warning)
                    .toList());
            fits.put(other.path().toString(), own);
        }
        return CrossTest.of(fits, runs, seed, keepStates, batch);
    }

    private List<ResultTable> write(CrossTest test, List<Quantity> quantities, ResultFiles files) {
        List<ResultTable> tables = SelfTestTables.of(test, quantities);
        files.tables(tables);
        terminal.report(new TableView(ResultTable.find(tables, "crosstest.csv").rows())
                .text("Model", "model")
                .left("", row -> Refits.label(row.text("quantity")))
                .exact("Runs", "compared")
                .right("Bias", row -> Numbers.percent(Math.expm1(row.number("bias"))))
                .fixed("Absolute log error", "absolute_error", 3)
                .fixed("Log sd", "sd", 3)
                .right("Coverage", row -> Numbers.percent(row.number("coverage")))
                .lines());
        return tables;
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
