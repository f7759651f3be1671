package sam.api.settings;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import sam.api.Range;

/**
 * Which reference points are estimated, and those that the user gives.
 *
 * @param averageYears the years that biology is averaged over; by default the last five with catches
 * @param selectivityYears the years that selectivity comes from; by default the last with catches
 * @param landings whether yield is the landings, and not the whole catch
 * @param sprPercents the percentages of unfished SSB per recruit whose F is wanted
 * @param ssbPercents the percentages of unfished equilibrium SSB whose F is wanted
 * @param stochastic empty for no simulation
 * @param agreed the user's own values, each above zero
 */
public record ReferencePointSettings(
        Optional<Range> averageYears,
        Optional<Range> selectivityYears,
        boolean landings,
        List<Double> sprPercents,
        List<Double> ssbPercents,
        Optional<StochasticSettings> stochastic,
        Map<AgreedPoint, Double> agreed) {
    /** F at 35% SPR and at 40% of unfished SSB, for the whole catch, with no simulation and no given values. */
    public static final ReferencePointSettings DEFAULT = new ReferencePointSettings(
            Optional.empty(), Optional.empty(), false, List.of(35.0), List.of(40.0), Optional.empty(), Map.of());

    public ReferencePointSettings {
        sprPercents = List.copyOf(sprPercents);
        ssbPercents = List.copyOf(ssbPercents);
        agreed = Map.copyOf(agreed);
        if (!Stream.concat(sprPercents.stream(), ssbPercents.stream()).allMatch(each -> each >= 1 && each < 100)) {
            throw new IllegalArgumentException("a percentage must be at least 1 and below 100");
        }
        if (!agreed.values().stream().allMatch(each -> each > 0 && Double.isFinite(each))) {
            throw new IllegalArgumentException("a given reference point must be above zero");
        }
    }

    /** The value that the user gave for a point. */
    public OptionalDouble given(AgreedPoint point) {
        Double value = agreed.get(point);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
