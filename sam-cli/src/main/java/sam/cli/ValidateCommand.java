package sam.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sam.api.Assessment;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.api.Range;
import sam.api.result.ResultTable;
import sam.core.FittedModel;
import sam.core.Sam;
import sam.diagnostics.Batch;
import sam.diagnostics.tables.ValidationTables;
import sam.diagnostics.validation.Fold;
import sam.diagnostics.validation.Scheme;
import sam.diagnostics.validation.Validation;
import sam.io.ResultFiles;
import sam.io.StudyFolder;

@Command(
        description = "Test how well models predict years that they were not given.",
        footer = "  sam validate examples/glimmerfish --against b-spline,free --scheme forward")
final class ValidateCommand extends SamCommand {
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

    @Mixin
    SparkOption spark = new SparkOption();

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
        paths.forEach(path -> read(path, smoother, sam, models));
        against.forEach(name -> read(paths.get(0), name, sam, models));
        List<AssessmentModel> all =
                models.values().stream().map(GivenModel::model).toList();
        for (Assessment own : all.get(0).stocks().values()) {
            if (range.isPresent() && !own.stock().years().contains(range.get())) {
                throw new InputException("--years " + range.get() + " is not within the data's years, "
                        + own.stock().years());
            }
        }
        Path folder =
                out == null ? Path.of("results", models.keySet().iterator().next() + "-" + scheme) : out;
        StudyFolder study = new StudyFolder(folder);
        study.checkWritable(all.size(), "predictions.csv", "scores.csv", "folds.csv");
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
        Validation validation = range.isPresent()
                ? Validation.of(fits, chosen, range.get().toList(), seed, batch)
                : Validation.of(fits, chosen, seed, batch);
        List<ResultTable> tables = ValidationTables.of(validation, chosen);
        ResultFiles files = new ResultFiles(name()).tables(tables);
        print(validation, ResultTable.find(tables, "folds.csv"), ResultTable.find(tables, "scores.csv"));
        files.warnings(terminal.takeWarnings());
        new ResultWriter(folder, terminal, () -> study.write(List.copyOf(fits.values()), sam.catalogue(), files))
                .finish();
        batch.clearJournal();
        terminal.report(List.of("", "Results are in " + folder));
        return validation.comparedYears().isEmpty() ? ExitStatus.NOT_CONVERGED : ExitStatus.SUCCESS;
    }

    private void print(Validation validation, ResultTable folds, ResultTable scores) {
        TextTable counts = new TextTable("lr", "model", "converged");
        validation.folds().forEach((model, own) -> {
            counts.add(model, own.stream().filter(Fold::converged).count() + " of " + own.size());
            own.forEach(fold -> fold.failure()
                    .ifPresent(
                            why -> terminal.warn(List.of(model + ": the fold of " + fold.year() + " failed: " + why))));
        });
        terminal.report(List.of(folds.title(), ""));
        terminal.report(counts.lines());
        Refits.noteWarnings(terminal, folds, "folds");
        if (validation.comparedYears().isEmpty()) {
            terminal.message("There are no scores, since in no fold did every model converge.");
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
    private void read(Path path, @Nullable String smoother, Sam sam, Map<String, GivenModel> models) {
        ModelArgument argument = new ModelArgument();
        argument.path = path;
        argument.smoother = smoother;
        String stem = String.valueOf(argument.defaultResults().getFileName());
        String name = stem;
        for (int copy = 2; models.containsKey(name); copy++) {
            name = stem + "-" + copy;
        }
        models.put(name, argument.open(sam.catalogue(), terminal));
    }
}
