package sam.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sam.api.Assessment;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.api.Range;
import sam.api.Weighting;
import sam.api.result.ResultTable;
import sam.core.FittedModel;
import sam.core.Sam;
import sam.diagnostics.Batch;
import sam.diagnostics.tables.ValidationTables;
import sam.diagnostics.validation.Ensemble;
import sam.diagnostics.validation.Fold;
import sam.diagnostics.validation.Scheme;
import sam.diagnostics.validation.Validation;
import sam.io.EnsembleFile;
import sam.io.ResultFiles;
import sam.io.StudyFolder;

@Command(
        description = "Test how well models predict years that they were not given.",
        footer = "  sam validate examples/glimmerfish --against b-spline,free --scheme forward")
final class ValidateCommand extends SamCommand {
    private static final String ACROSS = "scores-across-stocks.csv";

    @Parameters(
            paramLabel = "MODEL",
            arity = "1..*",
            description = "Models of the same stock or stocks. The others are compared with the first.")
    List<Path> paths = new ArrayList<>();

    @Option(
            names = "--scheme",
            paramLabel = "SCHEME",
            order = 1,
            required = true,
            description = "cross leaves out one year at a time; forward also the years after it.")
    String scheme = "";

    @Option(
            names = "--out",
            paramLabel = "DIR",
            order = 2,
            description = "The result folder. Default: results/NAME-SCHEME, after the first model.")
    @Nullable
    Path out;

    @Option(
            names = "--years",
            paramLabel = "RANGE",
            order = 3,
            description = "Predict these years, such as 2015-2020, in place of the scheme's.")
    @Nullable
    String years;

    @Option(
            names = "--smoother",
            paramLabel = "NAME",
            order = 4,
            description = "The age smoother for catchability and observation sd, in place of each model's own.")
    @Nullable
    String smoother;

    @Option(
            names = "--against",
            paramLabel = "NAME",
            split = ",",
            order = 5,
            description = "Also test the first model with each of these age smoothers.")
    List<String> against = new ArrayList<>();

    @Option(
            names = "--cold",
            order = 6,
            description = "Start each fold from the default starts, not from the full fit.")
    boolean cold;

    @Option(
            names = "--per-stock",
            paramLabel = "N",
            order = 7,
            description =
                    "The models are of several stocks, N of each in turn. Also gives the scores across the stocks.")
    @Nullable
    Integer perStock;

    @Mixin
    SparkOption spark = new SparkOption();

    private final List<GivenEnsemble> ensembles = new ArrayList<>();

    private record GivenEnsemble(String name, List<String> models, Weighting weighting) {}

    ValidateCommand(Terminal terminal) {
        super("validate", terminal);
    }

    @Override
    int run(Sam sam) {
        Scheme chosen = switch (scheme) {
            case "cross" -> Scheme.CROSS;
            case "forward" -> Scheme.FORWARD;
            default -> throw new InputException("--scheme must be cross or forward, not '" + scheme + "'");
        };
        Optional<Range> range = Optional.ofNullable(years).map(ValidateCommand::range);
        Map<String, GivenModel> models = new LinkedHashMap<>();
        List<List<Path>> byStock = byStock();
        List<List<String>> names = new ArrayList<>();
        for (List<Path> own : byStock) {
            List<String> read = new ArrayList<>();
            own.forEach(path -> read.addAll(EnsembleFile.read(path)
                    .map(file -> read(path, file, chosen, sam, models))
                    .orElseGet(() -> List.of(read(path, smoother, sam, models)))));
            against.forEach(name -> read.add(read(own.get(0), name, sam, models)));
            names.add(read);
        }
        List<AssessmentModel> all =
                models.values().stream().map(GivenModel::model).toList();
        for (Assessment own : names.stream()
                .flatMap(each -> Objects.requireNonNull(models.get(each.get(0))).model().stocks().values().stream())
                .toList()) {
            if (range.isPresent() && !own.stock().years().contains(range.get())) {
                throw new InputException("--years " + range.get() + " is not within the data's years, "
                        + own.stock().years());
            }
        }
        String stem = names.size() > 1 ? "stocks" : name(paths.get(0), smoother);
        Path folder = out == null ? Path.of("results", stem + "-" + scheme) : out;
        StudyFolder study = new StudyFolder(folder);
        study.checkWritable(all.size(), "predictions.csv", "scores.csv", "folds.csv", ACROSS);
        Map<String, FittedModel> fits = new LinkedHashMap<>();
        models.forEach((name, model) -> {
            FittedModel fit = model.fit(sam);
            fits.put(name, fit);
            terminal.warn(fit.warnings().stream()
                    .map(warning -> name + ": " + warning)
                    .toList());
            fit.failure().ifPresent(why -> terminal.warn(List.of(name + " does not converge on all the data: " + why)));
        });
        Batch batch = Batches.of(sam, terminal, folder, all);
        Validation.Start start = cold ? Validation.Start.COLD : Validation.Start.WARM;
        Map<String, Validation> stocks = new LinkedHashMap<>();
        for (List<String> own : names) {
            Map<String, FittedModel> its = new LinkedHashMap<>(fits);
            its.keySet().retainAll(own);
            List<Integer> folds = range.map(Range::toList).orElseGet(() -> Validation.years(its, chosen));
            Validation validation = Validation.of(its, chosen, folds, start, seed, batch);
            for (GivenEnsemble each : ensembles) {
                Map<String, FittedModel> members = new LinkedHashMap<>(fits);
                members.keySet().retainAll(each.models());
                String name = unused(each.name(), own);
                validation =
                        new Ensemble(members, each.weighting()).addTo(validation, name, chosen, start, seed, batch);
                own.add(name);
            }
            stocks.put(own.get(0), validation);
        }
        List<ResultTable> tables =
                ValidationTables.of(stocks, names.size() > 1 ? variants(byStock) : names.get(0), chosen, start);
        ResultFiles files = new ResultFiles(name()).tables(tables);
        print(stocks, ResultTable.find(tables, "folds.csv"), ResultTable.find(tables, "scores.csv"));
        if (stocks.size() > 1) {
            printAcross(ResultTable.find(tables, ACROSS));
        }
        files.warnings(terminal.takeWarnings());
        new ResultWriter(folder, terminal, () -> study.write(List.copyOf(fits.values()), sam.catalogue(), files))
                .finish();
        batch.clearJournal();
        terminal.report(List.of("", "Results are in " + folder));
        return stocks.values().stream().anyMatch(own -> own.comparedYears().isEmpty())
                ? ExitStatus.NOT_CONVERGED
                : ExitStatus.SUCCESS;
    }

    private List<List<Path>> byStock() {
        int each = perStock == null ? paths.size() : perStock;
        AnalysisCommand.atLeast(1, each, "--per-stock");
        if (paths.size() % each != 0) {
            throw new InputException("--per-stock " + each + " does not divide the " + paths.size() + " models evenly");
        }
        if (perStock != null && each + against.size() < 2) {
            throw new InputException("--per-stock 1 leaves nothing to compare each stock's model with; add --against");
        }
        return IntStream.range(0, paths.size() / each)
                .mapToObj(k -> paths.subList(k * each, (k + 1) * each))
                .toList();
    }

    /** Across the stocks, a model goes by its file's name if that is the same in all, and otherwise by its place. */
    private List<String> variants(List<List<Path>> byStock) {
        List<String> variants = new ArrayList<>();
        for (int place : new Range(0, byStock.get(0).size() - 1)) {
            List<String> files = byStock.stream()
                    .map(own -> String.valueOf(own.get(place).getFileName()))
                    .distinct()
                    .toList();
            variants.add(unused(files.size() == 1 ? files.get(0) : "model " + (place + 1), variants));
        }
        against.forEach(name -> variants.add(unused(name, variants)));
        return variants;
    }

    private void printAcross(ResultTable across) {
        terminal.report(List.of("", across.title(), ""));
        terminal.report(new TableView(across.rows())
                .text("data", "data")
                .text("model", "variant")
                .exact("stocks", "stocks")
                .exact("better in", "better")
                .fixed("lower quartile", "q25", 3)
                .fixed("median", "median", 3)
                .fixed("upper quartile", "q75", 3)
                .lines());
    }

    private void print(Map<String, Validation> stocks, ResultTable folds, ResultTable scores) {
        TextTable counts = new TextTable("lr", "model", "converged");
        stocks.values()
                .forEach(validation -> validation.folds().forEach((model, own) -> {
                    counts.add(model, own.stream().filter(Fold::converged).count() + " of " + own.size());
                    own.forEach(fold -> fold.failure()
                            .ifPresent(why -> terminal.warn(
                                    List.of(model + ": the fold of " + fold.year() + " failed: " + why))));
                }));
        terminal.report(List.of(folds.title(), ""));
        terminal.report(counts.lines());
        Refits.noteWarnings(terminal, folds, "folds");
        stocks.forEach((stock, own) -> {
            if (own.comparedYears().isEmpty()) {
                terminal.message("There are no scores" + (stocks.size() > 1 ? " for " + stock : "")
                        + ", since in no fold did every model converge.");
            }
        });
        if (scores.rows().isEmpty()) {
            return;
        }
        terminal.report(List.of("", scores.title(), ""));
        terminal.report(new TableView(scores, row -> row.text("fleet_name").isEmpty())
                .text("data", "data")
                .text("model", "model")
                .brief("RMSE", "rmse")
                .fixed("relative", "relative_rmse", 3)
                .brief("RMSE of sums", "total_rmse")
                .fixed("relative", "relative_total_rmse", 3)
                .fixed("bias", "bias", 3)
                .fixed("log score", "log_score", 3)
                .fixed("MASE", "mase", 3)
                .lines());
    }

    private static Range range(String text) {
        try {
            return Range.parse(text);
        } catch (IllegalArgumentException e) {
            throw new InputException("--years: " + e.getMessage(), e);
        }
    }

    /** Adds a model under the name of its default result folder, with a number if that is taken. */
    private String read(Path path, @Nullable String smoother, Sam sam, Map<String, GivenModel> models) {
        String name = unused(name(path, smoother), models.keySet());
        models.put(name, GivenModel.read(path, smoother, sam.catalogue(), terminal));
        return name;
    }

    /** Adds an ensemble's models, and gives their names. The ensemble itself is scored after all the models. */
    private List<String> read(Path path, EnsembleFile file, Scheme chosen, Sam sam, Map<String, GivenModel> models) {
        if (perStock != null) {
            throw new InputException("--per-stock does not apply to an ensemble");
        }
        Ensemble.checkValidation(file.weighting(), chosen);
        List<String> names = new ArrayList<>();
        file.models().forEach((own, model) -> {
            String name = unused(own, models.keySet());
            models.put(name, GivenModel.read(model, smoother, sam.catalogue(), terminal));
            names.add(name);
        });
        ensembles.add(new GivenEnsemble(name(path, smoother), names, file.weighting()));
        return names;
    }

    private static String name(Path path, @Nullable String smoother) {
        ModelArgument argument = new ModelArgument();
        argument.path = path;
        argument.smoother = smoother;
        return String.valueOf(argument.defaultResults().getFileName());
    }

    private static String unused(String stem, Collection<String> taken) {
        String name = stem;
        for (int copy = 2; taken.contains(name); copy++) {
            name = stem + "-" + copy;
        }
        return name;
    }
}
