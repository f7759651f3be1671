package sam.api.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sam.api.settings.ForecastSettings;

/**
 * The results of a forecast.
 *
 * @param settings as they were used, with every default filled in
 * @param scenarios each one's years from the base year on, by name
 */
public record Forecast(
        ForecastSettings settings,
        Map<String, List<ForecastYear>> scenarios,
        Optional<CatchTable> catchTable,
        List<String> warnings) {
    public Forecast {
        Map<String, List<ForecastYear>> copy = new LinkedHashMap<>();
        scenarios.forEach((name, years) -> copy.put(name, List.copyOf(years)));
        scenarios = Collections.unmodifiableMap(copy);
        warnings = List.copyOf(warnings);
    }
}
