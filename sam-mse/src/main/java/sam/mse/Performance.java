package sam.mse;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import sam.api.Range;
import sam.api.result.Estimate;

/**
 * How one harvest rule did.
 *
 * @param replicates how many were run to the end; only those are in the results
 * @param lost how many were not, because the true stock ran out of range or the rule failed
 * @param firstLoss why the first of those was lost
 * @param years from the first intermediate year on
 * @param trajectories the first replicates whole, by their number from 1
 */
public record Performance(
        String rule,
        int replicates,
        int lost,
        Optional<String> firstLoss,
        List<Year> years,
        List<Period> periods,
        Map<Integer, List<SimulatedYear>> trajectories) {
    public Performance {
        years = List.copyOf(years);
        periods = List.copyOf(periods);
        trajectories = Collections.unmodifiableMap(new TreeMap<>(trajectories));
    }

    /**
     * One year, over the replicates.
     *
     * @param ssbRatio the SSB that the assessment behind the year's quota expected, over the true one
     * @param risk the share of replicates with SSB below Blim, with its 95% Wilson limits
     */
    public record Year(
            int year,
            Spread ssb,
            Spread fbar,
            Spread recruitment,
            Spread totalCatch,
            Spread ssbRatio,
            Estimate risk,
            Counts counts) {}

    /**
     * Some years together. Each spread is that of the replicates' means over those years.
     *
     * @param catchVariability the summed absolute changes of the catch from the year before, over the summed catch
     * @param maxRisk the greatest of the years' risks, with that year's limits
     * @param meanRisk the mean of the years' risks
     * @param anyRisk the share of replicates with SSB below Blim in any of the years
     */
    public record Period(
            String name,
            Range years,
            Spread ssb,
            Spread fbar,
            Spread totalCatch,
            Spread catchVariability,
            Estimate maxRisk,
            double meanRisk,
            double anyRisk,
            Counts counts) {}

    /**
     * Events, summed over the replicates.
     *
     * @param assessments how many quotas needed one
     * @param failed how many of those assessments failed
     * @param capped in how many years F was at its limit
     */
    public record Counts(int assessments, int failed, int capped) {
        Counts plus(Counts other) {
            return new Counts(assessments + other.assessments, failed + other.failed, capped + other.capped);
        }
    }
}
