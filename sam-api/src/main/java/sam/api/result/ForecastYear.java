package sam.api.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One year of a scenario. Each estimate is a median with its 2.5% and 97.5% points; a deterministic one has no limits.
 *
 * @param reachable false, with no estimates, if this year's target or an earlier one cannot be met
 * @param fleets by the name of each catch fleet
 * @param belowBlim the share of the draws whose SSB is below Blim; NaN without Blim or without draws
 * @param shortfall the share of the draws that cannot meet an exact catch; NaN without such a target
 * @param atAge empty for a total of stocks, and for a year that is not reachable
 */
public record ForecastYear(
        int year,
        boolean reachable,
        Estimate recruitment,
        Estimate ssb,
        Estimate tsb,
        Fished total,
        Map<String, Fished> fleets,
        double belowBlim,
        double shortfall,
        List<AtAge> atAge) {
    /** The medians of the numbers on 1 January and of F, summed over the fleets. */
    public record AtAge(int age, double numbers, double fishingMortality) {}

    /** A year with no values at age. */
    public ForecastYear(
            int year,
            boolean reachable,
            Estimate recruitment,
            Estimate ssb,
            Estimate tsb,
            Fished total,
            Map<String, Fished> fleets,
            double belowBlim,
            double shortfall) {
        this(year, reachable, recruitment, ssb, tsb, total, fleets, belowBlim, shortfall, List.of());
    }

    public ForecastYear {
        atAge = List.copyOf(atAge);
        fleets = Collections.unmodifiableMap(new LinkedHashMap<>(fleets));
    }
}
