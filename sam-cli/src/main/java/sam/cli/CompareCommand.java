package sam.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.api.result.ByStock;
import sam.api.result.ResultTable;
import sam.core.FittedModel;
import sam.core.Sam;
import sam.diagnostics.Comparison;
import sam.diagnostics.ModelAverage;
import sam.diagnostics.tables.ComparisonTables;
import sam.io.ResultFiles;
import sam.io.StudyFolder;

@Command(
        description =
                "Fit several models, and give their AIC, their weights, their parameters by age and their average.",
        footer = "  sam compare examples/glimmerfish examples/glimmerfish/groups.yaml")
final class CompareCommand extends SamCommand {
    static final String FLAT_PRIORS =
            "the models differ in their F states, breaks or initial states, so their AIC and weights rest on different flat priors. Prefer ";

    @Parameters(
            paramLabel = "MODEL",
            arity = "1..*",
            description = "Two or more YAML files, stocks' folders, or result folders.")
    List<Path> paths = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            order = 2,
            description = "The result folder. Default: results/compare.")
    Path out = Path.of("results", "compare");

    @Option(
            names = "--weights",
            paramLabel = "W",
            split = ",",
            order = 3,
            description = "The models' weights in the average, such as 1,1,2. Default: Akaike weights.")
    List<Double> weights = new ArrayList<>();

    @Option(
            names = "--draws",
            paramLabel = "N",
            order = 4,
            description = "How many draws of each model make the average. Default: 2000.")
    int draws = 2000;

    CompareCommand(Terminal terminal) {
        super("compare", terminal);
    }

    @Override
    int run(Sam sam) {
        AnalysisCommand.atLeast(1, draws, "--draws");
        // An arity of two would refuse an option between the first two models.
        if (paths.size() < 2) {
            throw new InputException("there is only one model; name two or more to compare");
        }
        if (!weights.isEmpty() && weights.size() != paths.size()) {
            throw new InputException("--weights needs one weight for each of the " + paths.size() + " models");
        }
        List<String> names = names();
        if (Set.copyOf(names).size() < names.size()) {
            throw new InputException("a model is named twice, and would count twice in the weights");
        }
        List<GivenModel> given = paths.stream()
                .map(path -> GivenModel.read(path, null, sam.catalogue(), terminal))
                .toList();

        StudyFolder study = new StudyFolder(out);
        study.checkWritable(
                given.size(),
                "compare.csv",
                "compare-ages.csv",
                "compare-summary.csv",
                "compare-average.csv",
                "compare-selectivity.csv",
                "compare-density.csv");
        List<FittedModel> fits = given.stream().map(model -> model.fit(sam)).toList();
        for (int k = 0; k < fits.size(); k++) {
            String name = names.get(k);
            terminal.warn(fits.get(k).warnings().stream()
                    .map(warning -> name + ": " + warning)
                    .toList());
        }
        List<Comparison.Rank> ranks = Comparison.ranksOfModels(fits);
        List<FittedModel> ranked = IntStream.range(0, fits.size())
                .filter(k -> ranks.get(k).exclusion().isEmpty())
                .mapToObj(fits::get)
                .toList();
        if (Comparison.flatPriorsOfModelsDiffer(ranked)) {
            terminal.warn(List.of(FLAT_PRIORS + "sam validate"));
        }
        List<ResultTable> tables = ComparisonTables.of(names, fits, ranks);
        ResultFiles files = new ResultFiles(name()).tables(tables);
        print(ResultTable.find(tables, "compare.csv"));
        AssessmentModel first = fits.get(0).model();
        if (fits.stream().allMatch(fit -> jointStocks(fit.model()).equals(jointStocks(first)))) {
            jointStocks(first)
                    .forEach(stock -> files.include(new ResultFiles(name())
                            .tables(ComparisonTables.ofStock(stock, names, fits))
                            .inStock(first, stock)));
            average(fits, ranks, files);
        } else {
            terminal.warn(
                    List.of(
                            "the models do not have the same stocks in the same order, so there is no average, and only each model's total is shown"));
        }
        files.warnings(terminal.takeWarnings());
        new ResultWriter(out, terminal, () -> study.write(fits, sam.catalogue(), files)).finish();
        terminal.report(List.of("", "Results are in " + out));
        return fits.stream().allMatch(FittedModel::converged) ? ExitStatus.SUCCESS : ExitStatus.NOT_CONVERGED;
    }

    private List<String> names() {
        return paths.stream().map(Path::toString).toList();
    }

    /** None for one stock, whose name may differ from model to model. */
    private static List<String> jointStocks(AssessmentModel model) {
        return model.isJoint() ? List.copyOf(model.stocks().keySet()) : List.of();
    }

    private void print(ResultTable ranks) {
        terminal.warn(ranks.rows().stream()
                .filter(row -> !row.text("note").isEmpty())
                .map(row -> row.text("model") + " has no Akaike weight: " + row.text("note"))
                .toList());
        terminal.report(new TableView(ranks.rows())
                .text("Model", "model")
                .fixed("Objective", "objective", 3)
                .exact("Parameters", "parameters")
                .fixed("AIC", "aic", 2)
                .fixed("Difference", "delta_aic", 2)
                .fixed("Weight", "weight", 3)
                .lines());
    }

    private void average(List<FittedModel> fits, List<Comparison.Rank> ranks, ResultFiles files) {
        List<Double> used = weights.isEmpty()
                ? ranks.stream()
                        .map(rank -> rank.exclusion().isEmpty() ? rank.weight() : 0)
                        .toList()
                : weights;
        if (weights.isEmpty() && used.stream().noneMatch(weight -> weight > 0)) {
            terminal.report(List.of("", "There is no average without weights. Give your own with --weights."));
            return;
        }
        if (IntStream.range(0, fits.size())
                .anyMatch(k -> used.get(k) > 0 && !fits.get(k).converged())) {
            terminal.warn(List.of("there is no average, since a model with a weight did not converge"));
            return;
        }
        ByStock<ModelAverage.Mixture> averages = ModelAverage.mixture(fits, used, draws, seed);
        terminal.report(List.of(""));
        new StockParts(fits.get(0).model(), terminal, files)
                .stocks(averages, (stock, own, tables) -> write(own, tables))
                .total(averages, total -> write(total, files));
    }

    private void write(ModelAverage.Mixture mixture, ResultFiles files) {
        List<ModelAverage> average = mixture.years();
        files.tables(
                List.of(ComparisonTables.average(average), ComparisonTables.density(names(), mixture.densities())));
        if (average.isEmpty()) {
            terminal.warn(List.of("the average is empty, since the models have no year in common"));
            return;
        }
        ModelAverage last = average.get(average.size() - 1);
        terminal.report(
                List.of("The average by " + (weights.isEmpty() ? "Akaike" : "the given") + " weights has an SSB in "
                        + last.year() + " of " + Numbers.brief(last.ssb().value()) + " ("
                        + Numbers.brief(last.ssb().low()) + " to "
                        + Numbers.brief(last.ssb().high()) + ")."));
        if (Double.isNaN(last.recruitment().value()) || Double.isNaN(last.fbar().value())) {
            terminal.warn(List.of(
                    "the average leaves out recruitment or Fbar, since the models have them at different ages"));
        }
    }
}
