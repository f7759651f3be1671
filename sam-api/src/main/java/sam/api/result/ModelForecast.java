package sam.api.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The forecast of each stock of a model, and of their total.
 *
 * @param stocks by name. Under scenarios for the total, each one's settings are those of the total
 * @param total empty for one stock and, with a warning, for stocks whose own forecasts cannot be added. It has recruitment
 *     and Fbar where {@link ModelResults#total} has them, and each of its fleets stands for those of that name in all the stocks
 * @param warnings those of the whole forecast, and then each stock's own as {@link sam.api.AssessmentModel#qualified} words them
 */
public record ModelForecast(Map<String, Forecast> stocks, Optional<Forecast> total, List<String> warnings) {
    public ModelForecast {
        stocks = Collections.unmodifiableMap(new LinkedHashMap<>(stocks));
        warnings = List.copyOf(warnings);
    }
}
