package sam.cli;

import java.util.Optional;
import picocli.CommandLine.Command;
import sam.api.Assessment;
import sam.api.result.Fit;
import sam.api.result.Forecast;
import sam.api.settings.ForecastSettings;
import sam.core.Sam;
import sam.diagnostics.Batch;
import sam.forecast.Forecasts;
import sam.io.ForecastFiles;
import sam.io.ResultFiles;
import sam.io.RhoRecord;

@Command(
        description = "Fit a model, and project the stock under catch scenarios.",
        footer = "  sam forecast examples/glimmerfish --seed 1")
final class ForecastCommand extends AnalysisCommand {
    ForecastCommand(Terminal terminal) {
        super("forecast", terminal);
    }

    /** A seed that is given replaces the model's own, and so is recorded with it. */
    @Override
    Assessment adjust(Assessment assessment) {
        if (!spec.commandLine().getParseResult().hasMatchedOption("--seed")) {
            return assessment;
        }
        ForecastSettings seeded = settings(assessment).toBuilder().seed(seed).build();
        return new Assessment(
                assessment.stock(),
                assessment.settings().toBuilder().forecast(seeded).build(),
                assessment.warnings());
    }

    @Override
    void check(Assessment assessment, Sam sam) {
        ForecastFiles.check(assessment.settings());
        Forecasts.check(
                assessment.stock(), settings(assessment), assessment.settings().referencePoints());
    }

    @Override
    void analyse(Fit fit, Batch batch, ResultFiles files) {
        Forecast forecast = Forecasts.of(fit);
        terminal.report(ForecastReport.lines(forecast, fit.fbarAges()));
        terminal.warn(forecast.warnings());
        Optional<RhoRecord> rho = forecast.settings()
                .standardGraphs()
                .flatMap(graphs -> RetroReport.forStandardGraphs(fit, batch, terminal));
        ForecastFiles.add(fit, forecast, rho, files);
    }

    private static ForecastSettings settings(Assessment assessment) {
        return assessment
                .settings()
                .forecast()
                .orElse(ForecastSettings.builder().build());
    }
}
