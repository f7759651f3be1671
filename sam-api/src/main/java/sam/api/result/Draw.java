package sam.api.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sam.api.data.Table;

/**
 * One value of all parameters and states.
 *
 * @param parameters by name, on the natural scale
 * @param fishingMortality summed over the catch fleets
 * @param ssb one value for each year of the tables
 */
public record Draw(Map<String, Double> parameters, Table numbers, Table fishingMortality, List<Double> ssb) {
    public Draw {
        parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
        ssb = List.copyOf(ssb);
    }
}
