package sam.forecast;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.api.data.Stock;
import sam.api.result.Fit;
import sam.api.result.Forecast;
import sam.api.result.ModelForecast;
import sam.api.result.RhoRecord;
import sam.api.result.YearSummary;
import sam.api.settings.ForecastSettings;
import sam.api.settings.ModelSettings;
import sam.api.settings.ReferencePointSettings;
import sam.core.FittedModel;
import sam.core.Sam;
import sam.forecast.internal.EnsembleProjector;
import sam.forecast.internal.LastYear;
import sam.forecast.internal.ModelProjector;

/** Projects a fitted stock under catch scenarios, with the fitted model's own processes. Safe for several threads. */
public final class Forecasts {
    private Forecasts() {}

    /** The forecast that the fit's own settings ask for. */
    public static Forecast of(Fit fit) {
        ModelSettings settings = fit.assessment().settings();
        return of(fit, settings.forecast().orElse(ForecastSettings.builder().build()), settings.referencePoints());
    }

    /**
     * A forecast. The same settings give the same numbers.
     *
     * @param points of which the given values are used; with {@code ices}, the others are estimated
     * @throws InputException if the fit did not converge, or the settings do not suit it
     */
    public static Forecast of(Fit fit, ForecastSettings settings, ReferencePointSettings points) {
        check(fit.stock(), settings, points);
        return ModelProjector.alone(fit, settings, points);
    }

    /**
     * Checks, before a fit is spent on them, that the settings name only catch fleets and have the reference points they need.
     *
     * @throws InputException if not
     */
    public static void check(Stock stock, ForecastSettings settings, ReferencePointSettings points) {
        ModelProjector.check(stock, settings, points);
    }

    /**
     * The forecast that a joint model asks for or, if it asks for none, those that the model's stocks ask for.
     *
     * @throws InputException if the fit did not converge, or the settings do not suit it
     */
    public static ModelForecast of(FittedModel fit) {
        return of(fit, new ModelProjector(fit));
    }

    /**
     * The same, where the {@code rhoAdjustment} may ask for peels.
     *
     * @param rho gives a stock's Mohn's rho, from its name and the number of peels
     */
    public static ModelForecast of(FittedModel fit, BiFunction<String, Integer, RhoRecord> rho) {
        return of(fit, new ModelProjector(fit, Optional.of(rho)));
    }

    private static ModelForecast of(FittedModel fit, ModelProjector projector) {
        check(fit.model());
        return fit.model().forecast().map(projector::together).orElseGet(projector::apart);
    }

    /** A joint model's forecast whose targets are for the total, and are met by one factor on the F of all the stocks. */
    public static ModelForecast ofTotal(FittedModel fit, ForecastSettings settings) {
        ModelProjector.check(fit.model(), settings);
        return new ModelProjector(fit).together(settings);
    }

    /**
     * A forecast with the reasons why each stock's advice differs from last year's, as an {@link sam.api.result.AdviceChange}
     * in its catch table. It refits this year's data with last year's settings.
     *
     * @throws InputException if either forecast has no catch table, or the two cannot be compared
     */
    public static ModelForecast withChange(
            FittedModel fit, ModelForecast forecast, FittedModel lastFit, ModelForecast lastForecast, Sam sam) {
        return new LastYear(lastFit, lastForecast).explain(fit, forecast, sam);
    }

    /**
     * The forecast of an ensemble, by the settings of its first model. Each model gives its weight's share of the draws,
     * and one factor on the F of all of them meets each target. The models must have the same years, ages and catch fleets.
     *
     * @param weights one for each fit, which add up to 1
     * @param estimates the ensemble's own, for each of the models' years
     * @throws InputException if the settings ask for what only one model has
     */
    public static Forecast ofEnsemble(List<Fit> fits, List<Double> weights, List<YearSummary> estimates) {
        ModelSettings first = fits.get(0).assessment().settings();
        ForecastSettings settings =
                first.forecast().orElse(ForecastSettings.builder().build());
        check(fits.get(0).stock(), settings, first.referencePoints());
        return EnsembleProjector.of(fits, weights, estimates, settings, first.referencePoints());
    }

    /** Checks the settings that {@link #of(FittedModel)} would use. */
    public static void check(AssessmentModel model) {
        model.forecast()
                .ifPresentOrElse(
                        settings -> ModelProjector.check(model, settings), () -> ModelProjector.checkOwn(model));
    }
}
