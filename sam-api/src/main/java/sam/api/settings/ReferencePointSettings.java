package sam.api.settings;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import sam.api.Range;

/** Which reference points are estimated, and those that the user gives. {@link ReferencePointKeys} gives the meaning and the default of each value. */
public record ReferencePointSettings(Settings values) {
    public static final ReferencePointSettings DEFAULT =
            new ReferencePointSettings(ReferencePointKeys.TABLE.defaults());

    public ReferencePointSettings {
        ReferencePointKeys.TABLE.check(values);
    }

    public ReferencePointSettings(
            Optional<Range> averageYears,
            Optional<Range> selectivityYears,
            boolean landings,
            List<Double> sprPercents,
            List<Double> ssbPercents,
            Optional<StochasticSettings> stochastic,
            Map<AgreedPoint, Double> agreed) {
        this(ReferencePointKeys.TABLE
                .defaults()
                .with(ReferencePointKeys.AVERAGE_YEARS, averageYears)
                .with(ReferencePointKeys.SELECTIVITY_YEARS, selectivityYears)
                .with(ReferencePointKeys.LANDINGS, landings)
                .with(ReferencePointKeys.SPR_PERCENT, sprPercents)
                .with(ReferencePointKeys.SSB_PERCENT, ssbPercents)
                .with(ReferencePointKeys.STOCHASTIC, stochastic)
                .with(ReferencePointKeys.GIVEN, agreed));
    }

    public Optional<Range> averageYears() {
        return values.get(ReferencePointKeys.AVERAGE_YEARS);
    }

    public Optional<Range> selectivityYears() {
        return values.get(ReferencePointKeys.SELECTIVITY_YEARS);
    }

    public boolean landings() {
        return values.get(ReferencePointKeys.LANDINGS);
    }

    public List<Double> sprPercents() {
        return values.get(ReferencePointKeys.SPR_PERCENT);
    }

    public List<Double> ssbPercents() {
        return values.get(ReferencePointKeys.SSB_PERCENT);
    }

    public Optional<StochasticSettings> stochastic() {
        return values.get(ReferencePointKeys.STOCHASTIC);
    }

    /** The values of {@link IcesKeys}, if the ICES points are asked for. */
    public Optional<Settings> ices() {
        return values.get(ReferencePointKeys.ICES);
    }

    public Map<AgreedPoint, Double> agreed() {
        return values.get(ReferencePointKeys.GIVEN);
    }

    /** These settings, with other values for the points that are not given. */
    public ReferencePointSettings completed(Map<AgreedPoint, Double> others) {
        Map<AgreedPoint, Double> all = new TreeMap<>(others);
        all.putAll(agreed());
        return new ReferencePointSettings(values.with(ReferencePointKeys.GIVEN, all));
    }

    /** The value that the user gave for a point. */
    public OptionalDouble given(AgreedPoint point) {
        return Types.unboxed(Optional.ofNullable(agreed().get(point)));
    }
}
