package sam.cli;

import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import sam.api.Assessment;
import sam.api.result.ByStock;
import sam.api.result.Fit;
import sam.api.result.Forecast;
import sam.api.settings.ForecastSettings;
import sam.core.Sam;
import sam.diagnostics.Batch;
import sam.forecast.Forecasts;
import sam.io.internal.export.ForecastFiles;
import sam.io.internal.export.RhoRecord;
import sam.io.internal.result.ResultFiles;
import sam.multistock.JointAssessment;
import sam.multistock.JointFit;
import sam.multistock.JointForecast;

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
        if (!hasSeed()) {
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
        terminal.report(ForecastReport.lines(forecast, fit));
        terminal.warn(forecast.warnings());
        Optional<RhoRecord> rho = forecast.settings()
                .standardGraphs()
                .flatMap(graphs -> RetroReport.forStandardGraphs(fit, batch, terminal));
        ForecastFiles.add(fit, forecast, rho, batch.sam().catalogue(), files);
    }

    @Override
    Optional<JointAnalysis> jointAnalysis() {
        return Optional.of(new Joint());
    }

    private final class Joint implements JointAnalysis {
        @Override
        public JointAssessment adjust(JointAssessment assessment) {
            JointAssessment.Builder seeded = assessment.toBuilder();
            if (assessment.forecast().isEmpty()) {
                assessment.stocks().forEach((name, own) -> seeded.stock(name, ForecastCommand.this.adjust(own)));
            } else if (hasSeed()) {
                seeded.forecast(
                        assessment.forecast().get().toBuilder().seed(seed).build());
            }
            return seeded.build();
        }

        @Override
        public void check(JointAssessment assessment, Sam sam) {
            JointForecast.check(assessment);
        }

        @Override
        public void analyse(JointFit fit, Batch batch, ResultFiles files) {
            JointForecast forecast = JointForecast.of(fit);
            terminal.report(List.of(
                    fit.assessment().forecast().isPresent()
                            ? "The targets are for the stocks together."
                            : "Each stock has its own targets.",
                    ""));
            forecast.stocks().forEach((name, own) -> {
                JointReport.heading(name, terminal);
                terminal.report(ForecastReport.lines(own, fit.stock(name)));
                terminal.report(List.of(""));
                if (own.settings().standardGraphs().isPresent()) {
                    terminal.warn(List.of(name + ": the standard graphs are not written for a stock of a joint model"));
                }
            });
            forecast.total().ifPresent(total -> {
                JointReport.heading(JointReport.TOTAL, terminal);
                terminal.report(ForecastReport.scenarios(total));
            });
            terminal.warn(forecast.warnings());
            ForecastFiles.add(fit.model(), new ByStock<>(forecast.stocks(), forecast.total()), files);
        }
    }

    private boolean hasSeed() {
        return spec.commandLine().getParseResult().hasMatchedOption("--seed");
    }

    private static ForecastSettings settings(Assessment assessment) {
        return assessment
                .settings()
                .forecast()
                .orElse(ForecastSettings.builder().build());
    }
}
