package sam.forecast;

import sam.api.InputException;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.result.Fit;
import sam.api.result.Forecast;
import sam.api.settings.ForecastSettings;
import sam.api.settings.ModelSettings;
import sam.api.settings.ReferencePointSettings;
import sam.forecast.internal.Member;
import sam.forecast.internal.Projector;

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
     * @param points of which only the agreed values are used
     * @throws InputException if the fit did not converge, or the settings do not suit it
     */
    public static Forecast of(Fit fit, ForecastSettings settings, ReferencePointSettings points) {
        check(fit.stock(), settings, points);
        return Projector.alone(Member.of(fit, settings, points));
    }

    /**
     * Checks, before a fit is spent on them, that the settings name only catch fleets and have the reference points they need.
     *
     * @throws InputException if not
     */
    public static void check(Stock stock, ForecastSettings settings, ReferencePointSettings points) {
        Projector.check(stock.catchFleets().stream().map(Fleet::name).toList(), settings, points);
    }
}
