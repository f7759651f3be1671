package sam.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sam.api.Assessment;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.api.result.ResultTable;
import sam.api.settings.MseKeys;
import sam.api.settings.MseSettings;
import sam.core.FittedModel;
import sam.core.Sam;
import sam.diagnostics.Batch;
import sam.io.MseFiles;
import sam.io.ResultFiles;
import sam.mse.Mse;

@Command(
        description = "Test harvest rules in a closed loop, refitting the assessment every year.",
        footer = "  sam mse examples/glimmerfish/mse.yaml --seed 1")
final class MseCommand extends AnalysisCommand {
    @Option(
            names = "--operating-model",
            paramLabel = "MODEL",
            order = 3,
            description = "The model whose fit the true stocks are drawn from. Default: the assessment's own.")
    @Nullable
    Path operatingPath;

    @Option(
            names = "--replicates",
            paramLabel = "N",
            order = 4,
            description = "How many futures each rule meets, in place of the model's mse.replicates.")
    @Nullable
    Integer replicates;

    @Mixin
    SparkOption spark = new SparkOption();

    @Mixin
    PosteriorOption posterior = new PosteriorOption();

    private Optional<GivenModel> operating = Optional.empty();

    MseCommand(Terminal terminal) {
        super("mse", terminal);
    }

    @Override
    AssessmentModel adjust(AssessmentModel given) {
        return given.withEach((name, own) -> adjust(own));
    }

    private Assessment adjust(Assessment assessment) {
        Optional<MseSettings> settings = assessment.settings().mse();
        if (replicates == null || settings.isEmpty()) {
            return assessment;
        }
        try {
            MseSettings changed =
                    settings.get().toBuilder().replicates(replicates).build();
            return new Assessment(
                    assessment.stock(),
                    assessment.settings().toBuilder().mse(changed).build(),
                    assessment.warnings());
        } catch (IllegalArgumentException e) {
            throw InputException.at("--replicates", String.valueOf(e.getMessage()));
        }
    }

    @Override
    void check(AssessmentModel given, Sam sam) {

        operating =
                Optional.ofNullable(operatingPath).map(path -> GivenModel.read(path, null, sam.catalogue(), terminal));
        Mse.check(given, operating.map(GivenModel::model).orElse(given));
        posterior.refuseIf(Batches.cluster().isPresent(), "with --spark: the draws are not sent to a cluster");
        posterior.refuseIf(
                given.stocks().values().stream()
                        .flatMap(own -> own.settings().mse().stream())
                        .anyMatch(settings -> !settings.get(MseKeys.START_ERROR)),
                "with mse." + MseKeys.START_ERROR.key() + " off, since the true stocks are then not drawn");
    }

    @Override
    List<AssessmentModel> otherModels() {
        return operating.map(GivenModel::model).stream().toList();
    }

    @Override
    String otherInputs() {
        return posterior.fingerprint(seed);
    }

    @Override
    void checkOptions() {
        posterior.check(this);
    }

    @Override
    void analyse(FittedModel fit, Batch batch, ResultFiles files) {
        Optional<FittedModel> other = operating.map(given -> given.fit(batch.sam()));
        other.ifPresent(each -> terminal.warn(each.warnings().stream()
                .map(warning -> "in the operating model, " + warning)
                .toList()));
        Optional<FittedModel> truth = posterior.drawn(this, other.orElse(fit), other.isEmpty(), batch, files);
        if (truth.isEmpty()) {
            return;
        }
        FittedModel advised = IcesOutput.completed(fit, batch.sam(), terminal);
        parts(fit, files).stocks(Mse.of(advised, truth.get(), seed, batch), (stock, mse, own) -> {
            List<ResultTable> tables = mse.tables();
            terminal.report(MseOutput.lines(mse, ResultTable.find(tables, "mse.csv")));
            tables.stream()
                    .filter(table -> table.fileName().equals("mse-search.csv"))
                    .forEach(table -> terminal.report(MseOutput.search(table)));
            terminal.warn(mse.warnings());
            own.tables(tables);
        });
        MseFiles.add(
                fit.model(), other.map(FittedModel::model), seed, batch.sam().catalogue(), files);
    }
}
