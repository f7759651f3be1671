package sam.multistock;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sam.api.result.Forecast;
import sam.api.result.ModelForecast;
import sam.api.settings.ForecastSettings;
import sam.forecast.Forecasts;

/**
 * The forecast of a joint model.
 *
 * @deprecated use {@link sam.forecast.Forecasts#of(sam.core.FittedModel)}, for any number of stocks
 */
@Deprecated
public record JointForecast(Map<String, Forecast> stocks, Optional<Forecast> total, List<String> warnings) {
    public JointForecast {
        stocks = Collections.unmodifiableMap(new LinkedHashMap<>(stocks));
        warnings = List.copyOf(warnings);
    }

    /** See {@link Forecasts#of(sam.core.FittedModel)}. */
    public static JointForecast of(JointFit fit) {
        return from(Forecasts.of(fit.model()));
    }

    /** See {@link Forecasts#ofTotal}. */
    public static JointForecast of(JointFit fit, ForecastSettings settings) {
        return from(Forecasts.ofTotal(fit.model(), settings));
    }

    /** See {@link Forecasts#check(sam.api.AssessmentModel)}. */
    public static void check(JointAssessment assessment) {
        Forecasts.check(assessment.model());
    }

    private static JointForecast from(ModelForecast forecast) {
        return new JointForecast(forecast.stocks(), forecast.total(), forecast.warnings());
    }
}
