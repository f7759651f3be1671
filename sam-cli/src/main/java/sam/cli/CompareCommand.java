package sam.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sam.api.InputException;
import sam.api.data.Fleet;
import sam.api.result.AgeParameter;
import sam.api.result.Estimate;
import sam.api.result.Fit;
import sam.api.result.YearSummary;
import sam.core.FittedModel;
import sam.core.Sam;
import sam.diagnostics.Comparison;
import sam.diagnostics.ModelAverage;
import sam.diagnostics.Quantity;
import sam.io.internal.result.ResultFiles;
import sam.io.internal.result.StudyFolder;
import sam.io.internal.text.CsvTable;

@Command(
        description =
                "Fit several models, and give their AIC, their weights, their parameters by age and their average.",
        footer = "  sam compare examples/glimmerfish examples/glimmerfish/groups.yaml")
final class CompareCommand extends SamCommand {
    private static final String RANKS = "compare.csv";
    private static final String AGES = "compare-ages.csv";
    private static final String SERIES = "compare-summary.csv";
    private static final String AVERAGE = "compare-average.csv";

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
        List<String> names = paths.stream().map(Path::toString).toList();
        if (Set.copyOf(names).size() < names.size()) {
            throw new InputException("a model is named twice, and would count twice in the weights");
        }
        List<GivenModel> given = paths.stream()
                .map(path -> GivenModel.read(path, null, sam.catalogue(), terminal))
                .toList();

        given.forEach(GivenModel::alone);
        StudyFolder study = new StudyFolder(out);
        study.checkWritable(given.size(), RANKS, AGES, SERIES, AVERAGE);
        List<Fit> fits = given.stream().map(model -> model.fit(sam).first()).toList();
        for (int k = 0; k < fits.size(); k++) {
            String name = names.get(k);
            terminal.warn(fits.get(k).warnings().stream()
                    .map(warning -> name + ": " + warning)
                    .toList());
        }
        List<Comparison.Rank> ranks = Comparison.ranks(fits);
        List<Fit> ranked = IntStream.range(0, fits.size())
                .filter(k -> ranks.get(k).exclusion().isEmpty())
                .mapToObj(fits::get)
                .toList();
        if (Comparison.flatPriorsDiffer(ranked)) {
            terminal.warn(
                    List.of(
                            "the models differ in their F states, breaks or initial states, so their AIC and weights rest on different flat priors. Prefer sam validate"));
        }
        ResultFiles files =
                new ResultFiles(name()).table(AGES, ages(names, fits)).table(SERIES, series(names, fits));
        rank(names, fits, ranks, files);
        average(fits, ranks, files);
        files.warnings(terminal.takeWarnings());
        new ResultWriter(
                        out,
                        terminal,
                        () -> study.write(fits.stream().map(FittedModel::of).toList(), sam.catalogue(), files))
                .finish();
        terminal.report(List.of("", "Results are in " + out));
        return fits.stream().allMatch(Fit::converged) ? ExitStatus.SUCCESS : ExitStatus.NOT_CONVERGED;
    }

    private void rank(List<String> names, List<Fit> fits, List<Comparison.Rank> ranks, ResultFiles files) {
        CsvTable table = new CsvTable(
                "model",
                "converged",
                "objective",
                "parameters",
                "aic",
                "delta_aic",
                "weight",
                "note",
                "fbar_ages",
                "recruitment_age");
        TextTable screen = new TextTable("lrrrrr", "Model", "Objective", "Parameters", "AIC", "Difference", "Weight");
        for (int k = 0; k < fits.size(); k++) {
            Fit fit = fits.get(k);
            Comparison.Rank rank = ranks.get(k);
            String note = rank.exclusion().orElse("")
                    + fit.failure().map(why -> ": " + why).orElse("");
            table.row()
                    .text(names.get(k))
                    .truth(fit.converged())
                    .number(fit.objective())
                    .whole(fit.parameterCount())
                    .number(rank.aic())
                    .number(rank.difference())
                    .number(rank.weight())
                    .text(note)
                    .text(fit.fbarAges().toString())
                    .whole(fit.stock().ages().first());
            screen.add(
                    names.get(k),
                    Numbers.fixed(fit.objective(), 3),
                    Integer.toString(fit.parameterCount()),
                    Numbers.fixed(rank.aic(), 2),
                    Numbers.fixed(rank.difference(), 2),
                    Numbers.fixed(rank.weight(), 3));
            if (!note.isEmpty()) {
                terminal.warn(List.of(names.get(k) + " has no Akaike weight: " + note));
            }
        }
        files.table(RANKS, table);
        terminal.report(screen.lines());
    }

    private void average(List<Fit> fits, List<Comparison.Rank> ranks, ResultFiles files) {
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
        List<ModelAverage> average = ModelAverage.of(fits, used, draws, seed);
        CsvTable table = new CsvTable(
                withLimits(Stream.of("year"), Stream.of(Quantity.values()).map(Quantity::toString)));
        average.forEach(year -> table.row()
                .whole(year.year())
                .estimate(year.recruitment())
                .estimate(year.ssb())
                .estimate(year.fbar()));
        files.table(AVERAGE, table);
        if (average.isEmpty()) {
            terminal.warn(List.of("the average is empty, since the models have no year in common"));
            return;
        }
        ModelAverage last = average.get(average.size() - 1);
        terminal.report(List.of(
                "",
                "The average by " + (weights.isEmpty() ? "Akaike" : "the given") + " weights has an SSB in "
                        + last.year() + " of " + Numbers.brief(last.ssb().value()) + " ("
                        + Numbers.brief(last.ssb().low()) + " to "
                        + Numbers.brief(last.ssb().high()) + ")."));
        if (Double.isNaN(last.recruitment().value()) || Double.isNaN(last.fbar().value())) {
            terminal.warn(List.of(
                    "the average leaves out recruitment or Fbar, since the models have them at different ages"));
        }
    }

    private static CsvTable series(List<String> names, List<Fit> fits) {
        CsvTable table = new CsvTable(withLimits(
                Stream.of("model", "year"), Stream.of(Quantity.values()).map(Quantity::toString)));
        for (int k = 0; k < fits.size(); k++) {
            for (YearSummary year : fits.get(k).converged() ? fits.get(k).summary() : List.<YearSummary>of()) {
                table.row()
                        .text(names.get(k))
                        .whole(year.year())
                        .estimate(year.recruitment())
                        .estimate(year.ssb())
                        .estimate(year.fbar());
            }
        }
        return table;
    }

    /** Fleets are matched by name, since their numbers may differ between the models. */
    private record Cell(String quantity, String fleet, int age) {}

    private static CsvTable ages(List<String> names, List<Fit> fits) {
        Map<Cell, Map<Integer, Estimate>> cells = new TreeMap<>(
                Comparator.comparing(Cell::quantity).thenComparing(Cell::fleet).thenComparingInt(Cell::age));
        for (int k = 0; k < fits.size(); k++) {
            List<Fleet> fleets = fits.get(k).assessment().stock().fleets();
            for (AgeParameter each : fits.get(k).converged() ? fits.get(k).ageParameters() : List.<AgeParameter>of()) {
                String fleet = each.fleet() == AgeParameter.NO_FLEET
                        ? ""
                        : fleets.get(each.fleet() - 1).name();
                cells.computeIfAbsent(new Cell(each.quantity(), fleet, each.age()), cell -> new HashMap<>())
                        .put(k, each.estimate());
            }
        }
        Stream<String> columns = IntStream.rangeClosed(1, names.size()).mapToObj(number -> "model" + number);
        CsvTable table = new CsvTable(withLimits(Stream.of("quantity", "fleet_name", "age"), columns));
        cells.forEach((cell, estimates) -> {
            table.row()
                    .text(cell.quantity())
                    .text(cell.fleet())
                    .text(cell.age() == Fleet.NO_AGE ? "" : Integer.toString(cell.age()));
            IntStream.range(0, fits.size()).forEach(k -> table.estimate(estimates.getOrDefault(k, Estimate.NONE)));
        });
        return table;
    }

    private static String[] withLimits(Stream<String> keys, Stream<String> estimates) {
        return Stream.concat(keys, estimates.flatMap(name -> Stream.of(name, name + "_low", name + "_high")))
                .toArray(String[]::new);
    }
}
