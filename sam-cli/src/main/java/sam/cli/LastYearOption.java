package sam.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.api.result.ModelForecast;
import sam.api.settings.ForecastSettings;
import sam.core.FittedModel;
import sam.core.Sam;
import sam.diagnostics.Batch;
import sam.forecast.Forecasts;
import sam.io.ResultFolder;

/** {@code --last-year}, the result with whose advice this year's is compared. */
final class LastYearOption {
    @Option(
            names = "--last-year",
            paramLabel = "DIR",
            order = 8,
            description = "Last year's result folder, to say why the advice changed.")
    @Nullable
    Path folder;

    /** Refuses a folder that is of no use, or that this year's result would replace. */
    void check(AssessmentModel model, Path results, Sam sam) {
        if (folder == null) {
            return;
        }
        if (!ResultFolder.holdsModel(folder)) {
            throw new InputException(
                    "--last-year needs the result folder of a forecast, and " + folder + " holds no fit");
        }
        if (isSame(folder, results)) {
            throw new InputException(
                    "this year's result would replace last year's in " + folder + "; give another --out");
        }
        requireAdvice(model, "this year's model");
        requireAdvice(ResultFolder.readModel(folder, sam.catalogue()).model(), "the result in " + folder);
    }

    /** The forecast, with the change in advice if that is asked for. */
    ModelForecast explain(FittedModel fit, ModelForecast forecast, Batch batch, Terminal terminal) {
        if (folder == null) {
            return forecast;
        }
        Sam sam = batch.sam();
        FittedModel last = sam.restore(ResultFolder.readModel(folder, sam.catalogue()));
        // A batch of its own, since the journal of the other is for this year's model.
        ModelForecast earlier = Forecasts.of(last, RetroReport.forAdjustment(last, Batch.of(sam), terminal));
        return Forecasts.withChange(fit, forecast, last, earlier, sam);
    }

    private static void requireAdvice(AssessmentModel model, String which) {
        if (model.forecast().isPresent()
                || model.stocks().values().stream()
                        .allMatch(own -> own.settings()
                                .forecast()
                                .flatMap(ForecastSettings::catchTable)
                                .isEmpty())) {
            throw new InputException("--last-year compares two years' advice, but " + which + " has no catchTable");
        }
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.exists(other) && Files.isSameFile(one, other);
        } catch (IOException e) {
            throw new InputException(other + " cannot be read: " + e.getMessage(), e);
        }
    }
}
