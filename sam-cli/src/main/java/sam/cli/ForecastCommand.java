package sam.cli;

import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import sam.api.Assessment;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.api.result.ByStock;
import sam.api.result.Fit;
import sam.api.result.Forecast;
import sam.api.result.ModelForecast;
import sam.api.result.ResultTable;
import sam.api.result.RhoRecord;
import sam.api.result.YearSummary;
import sam.api.settings.ForecastSettings;
import sam.core.FittedModel;
import sam.core.Sam;
import sam.diagnostics.Batch;
import sam.diagnostics.validation.Ensemble;
import sam.forecast.Forecasts;
import sam.io.EnsembleFile;
import sam.io.ForecastFiles;
import sam.io.ResultFiles;

@Command(
        description = "Fit a model, and project the stock under catch scenarios.",
        footer = "  sam forecast examples/glimmerfish --seed 1")
final class ForecastCommand extends AnalysisCommand {
    @Mixin
    LastYearOption lastYear = new LastYearOption();

    @Mixin
    PosteriorOption posterior = new PosteriorOption();

    ForecastCommand(Terminal terminal) {
        super("forecast", terminal);
    }

    /** A seed that is given replaces the model's own, and so is recorded with it. */
    @Override
    AssessmentModel adjust(AssessmentModel given) {
        if (!hasSeed()) {
            return given;
        }
        AssessmentModel model = IcesOutput.seeded(given, seed);
        return model.forecast()
                .map(total -> model.toBuilder().forecast(seeded(total)).build())
                .orElseGet(() -> model.withEach((name, own) -> new Assessment(
                        own.stock(),
                        own.settings().toBuilder()
                                .forecast(seeded(settings(own)))
                                .build(),
                        own.warnings())));
    }

    @Override
    void check(AssessmentModel given, Sam sam) {
        if (!given.isJoint()) {
            ForecastFiles.check(given.first().settings());
        }
        Forecasts.check(given);
        posterior.refuseIf(lastYear.folder != null, "with --last-year, whose steps are not sampled");
        posterior.refuseIf(
                given.forecast()
                        .map(ForecastSettings::deterministic)
                        .orElseGet(() -> given.stocks().values().stream()
                                .anyMatch(own -> settings(own).deterministic())),
                "for a deterministic forecast, which draws nothing");
        lastYear.check(given, resultFolder(), sam);
    }

    @Override
    void checkOptions() {
        posterior.check(this);
    }

    @Override
    void analyse(FittedModel fit, Batch batch, ResultFiles files) {
        posterior.drawn(this, fit, true, batch, files).ifPresent(drawn -> project(fit, drawn, batch, files));
    }

    @Override
    Optional<Integer> runEnsemble(Sam sam) {
        return EnsembleFile.read(model.path).map(file -> {
            checkOptions();
            if (posterior.wanted || lastYear.folder != null) {
                throw new InputException("--posterior and --last-year do not apply to an ensemble");
            }
            return new EnsembleRun(this, file).run(sam, this::adjust, this::pool);
        });
    }

    void pool(Ensemble ensemble, List<Double> weights, List<YearSummary> summary, ResultFiles files) {
        List<Fit> fits =
                ensemble.models().values().stream().map(FittedModel::first).toList();
        Forecast forecast = Forecasts.ofEnsemble(fits, weights, summary);
        List<ResultTable> tables = forecast.tables(fits.get(0), summary);
        terminal.report(List.of(
                "",
                "The forecast has the settings and the reference points of the first model, "
                        + ensemble.models().keySet().iterator().next()
                        + ", and pools the draws of all by their weights."));
        terminal.report(ForecastReport.lines(forecast, tables));
        terminal.warn(forecast.warnings());
        if (forecast.settings().standardGraphs().isPresent()) {
            terminal.warn(List.of("the standard graphs are not written for an ensemble"));
        }
        files.tables(tables);
    }

    private void project(FittedModel fit, FittedModel drawn, Batch batch, ResultFiles files) {
        ModelForecast all = lastYear.explain(
                fit, Forecasts.of(drawn, RetroReport.forAdjustment(fit, batch, terminal)), batch, terminal);
        if (fit.model().isJoint()) {
            reportSeveral(fit, all, files);
            return;
        }
        Forecast forecast = all.stocks().values().iterator().next();
        terminal.report(ForecastReport.lines(forecast, fit.first()));
        terminal.warn(forecast.warnings());
        Optional<RhoRecord> rho = forecast.settings()
                .standardGraphs()
                .flatMap(graphs -> RetroReport.forStandardGraphs(fit.first(), batch, terminal));
        ForecastFiles.add(fit.first(), forecast, rho, batch.sam().catalogue(), files);
    }

    private void reportSeveral(FittedModel fit, ModelForecast joint, ResultFiles files) {
        ByStock<Forecast> forecast = new ByStock<>(joint.stocks(), joint.total());
        terminal.report(List.of(
                fit.model().forecast().isPresent()
                        ? "The targets are for the stocks together."
                        : "Each stock has its own targets.",
                ""));
        parts(fit, files)
                .stocks(forecast, (stock, own, tables) -> {
                    terminal.report(ForecastReport.lines(own, fit.stock(stock)));
                    if (own.settings().standardGraphs().isPresent()) {
                        terminal.warn(List.of("the standard graphs are not written for a stock of a joint model"));
                    }
                })
                .total(forecast, total -> terminal.report(ForecastReport.scenarios(total)));
        terminal.warn(joint.warnings());
        ForecastFiles.add(fit, forecast, files);
    }

    private ForecastSettings seeded(ForecastSettings settings) {
        return settings.toBuilder().seed(seed).build();
    }

    private static ForecastSettings settings(Assessment assessment) {
        return assessment
                .settings()
                .forecast()
                .orElse(ForecastSettings.builder().build());
    }
}
