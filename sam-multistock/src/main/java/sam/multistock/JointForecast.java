package sam.multistock;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sam.api.InputException;
import sam.api.result.Forecast;
import sam.api.settings.ForecastSettings;
import sam.multistock.internal.advice.Forecasting;

/**
 * The forecast of each stock of a joint model, and of their total.
 *
 * @param stocks by name. Under scenarios for the total, each one's settings are those of the total
 * @param total empty, with a warning, if the stocks' own forecasts cannot be added. It has recruitment and Fbar where
 *     {@link JointFit#total} has them, and each of its fleets stands for those of that name in all the stocks
 * @param warnings those of the whole forecast, and then each stock's own after its name
 */
public record JointForecast(Map<String, Forecast> stocks, Optional<Forecast> total, List<String> warnings) {
    public JointForecast {
        stocks = Collections.unmodifiableMap(new LinkedHashMap<>(stocks));
        warnings = List.copyOf(warnings);
    }

    /**
     * The forecast that the joint model asks for or, if it asks for none, those that its stocks ask for.
     *
     * @throws InputException if the fit did not converge, or the settings do not suit it
     */
    public static JointForecast of(JointFit fit) {
        check(fit.assessment());
        return fit.assessment()
                .forecast()
                .map(settings -> of(fit, settings))
                .orElseGet(() -> new Forecasting(fit).apart());
    }

    /** A forecast whose targets are for the total, and are met by one factor on the F of all the stocks. */
    public static JointForecast of(JointFit fit, ForecastSettings settings) {
        Forecasting.check(fit.assessment(), settings);
        return new Forecasting(fit).together(settings);
    }

    /**
     * Checks the settings before a fit is spent on them.
     *
     * @throws InputException if they name no catch fleet, or need a reference point that is not there
     */
    public static void check(JointAssessment assessment) {
        assessment
                .forecast()
                .ifPresentOrElse(
                        settings -> Forecasting.check(assessment, settings), () -> Forecasting.checkOwn(assessment));
    }
}
