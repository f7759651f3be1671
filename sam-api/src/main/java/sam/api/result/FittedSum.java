package sam.api.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sam.api.data.Fleet;
import sam.multistock.result.SummedObservation;
import sam.multistock.settings.SummedFleet;

/**
 * One fleet whose observations are sums over stocks.
 *
 * @param sums the first stock's fleet, with the sums as its observations
 * @param fleets by stock, in the model's order: the fleet as that stock has it
 * @param observations by year and age
 */
public record FittedSum(
        SummedFleet setting, Fleet sums, Map<String, Fleet> fleets, List<SummedObservation> observations) {
    public FittedSum {
        fleets = Collections.unmodifiableMap(new LinkedHashMap<>(fleets));
        observations = List.copyOf(observations);
    }
}
