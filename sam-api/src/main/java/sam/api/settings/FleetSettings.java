package sam.api.settings;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sam.api.Matrix;
import sam.api.Range;
import sam.api.data.Fleet;

/** The settings of one fleet. Those that do not apply to its kind are not used. {@link FleetKeys} gives the meaning and the default of each. Immutable. */
public final class FleetSettings {
    private static final String LOGISTIC_NORMAL = "logistic-normal";

    private final Settings values;

    public FleetSettings(Settings values) {
        this.values = FleetKeys.TABLE.check(values);
    }

    /** Starts from the defaults. */
    public static Builder builder() {
        return new Builder(FleetKeys.TABLE.defaults());
    }

    /** Starts from what a YAML file means where it is silent. Its smoothers are splines, which need sam-splines. */
    public static Builder yamlDefaults() {
        return new Builder(FleetKeys.TABLE.yamlDefaults());
    }

    public Builder toBuilder() {
        return new Builder(values);
    }

    public Settings values() {
        return values;
    }

    public <T> T get(Setting<T> setting) {
        return values.get(setting);
    }

    public Choice fishing() {
        return get(FleetKeys.FISHING);
    }

    public Smoothing catchability() {
        return get(FleetKeys.CATCHABILITY);
    }

    public List<Range> absoluteAges() {
        return get(FleetKeys.ABSOLUTE_AGES);
    }

    public Optional<Smoothing> power() {
        return get(FleetKeys.POWER);
    }

    public Choice observationVariance() {
        return get(FleetKeys.OBSERVATION_VARIANCE);
    }

    public Smoothing sd() {
        return get(FleetKeys.SD);
    }

    public AgeCorrelation correlation() {
        return get(FleetKeys.CORRELATION);
    }

    public Choice measures() {
        return get(FleetKeys.MEASURES);
    }

    public Optional<Boolean> plusGroup() {
        return get(FleetKeys.PLUS_GROUP);
    }

    public boolean used() {
        return get(FleetKeys.USE);
    }

    public List<Integer> fishingBreaks() {
        return get(FleetKeys.FISHING_BREAKS);
    }

    public double fishingHeavyTails() {
        return get(FleetKeys.FISHING_HEAVY_TAILS);
    }

    public double heavyTails() {
        return get(FleetKeys.HEAVY_TAILS);
    }

    public Choice distribution() {
        return get(FleetKeys.DISTRIBUTION);
    }

    /** Whether the {@link #distribution} is the one of that name. */
    public boolean logisticNormal() {
        return distribution().name().equals(LOGISTIC_NORMAL);
    }

    public Map<Integer, Double> sampleSizes() {
        return get(FleetKeys.SAMPLE_SIZES);
    }

    public Optional<Double> detectionLimit() {
        return get(FleetKeys.DETECTION_LIMIT);
    }

    public Optional<Matrix> ageingError() {
        return get(FleetKeys.AGEING_ERROR);
    }

    public boolean weightsAreVariances() {
        return get(FleetKeys.WEIGHTS_ARE_VARIANCES);
    }

    /** The first that holds an observation applies to it. */
    public List<ExtraSd> extraSds() {
        return get(FleetKeys.EXTRA_SD);
    }

    public List<CovariateEffect> catchabilityCovariates() {
        return get(FleetKeys.CATCHABILITY_COVARIATES);
    }

    public Optional<RandomField> catchWeightField() {
        return get(FleetKeys.CATCH_WEIGHT_MODEL);
    }

    /** Whether a fleet with these settings has an observation in a cell. A zero is one if it is below a detection limit, or a count in a sample. */
    public boolean isObserved(Fleet fleet, int year, int age) {
        return fleet.isObserved(year, age)
                || (fleet.observations().get(year, age) == 0
                        && (detectionLimit().isPresent() || (!sampleSizes().isEmpty() && fleet.isObserved(year))));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FleetSettings that && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return values.toString();
    }

    /** Collects the settings. Each method refuses a bad value with an IllegalArgumentException. */
    public static final class Builder {
        private Settings values;

        private Builder(Settings values) {
            this.values = values;
        }

        public <T> Builder set(Setting<T> setting, T value) {
            values = values.with(setting, value);
            return this;
        }

        public Builder fishing(Choice fishing) {
            return set(FleetKeys.FISHING, fishing);
        }

        public Builder catchability(Smoothing catchability) {
            return set(FleetKeys.CATCHABILITY, catchability);
        }

        public Builder absoluteAges(List<Range> absoluteAges) {
            return set(FleetKeys.ABSOLUTE_AGES, absoluteAges);
        }

        public Builder power(@Nullable Smoothing power) {
            return set(FleetKeys.POWER, Optional.ofNullable(power));
        }

        public Builder observationVariance(Choice observationVariance) {
            return set(FleetKeys.OBSERVATION_VARIANCE, observationVariance);
        }

        public Builder sd(Smoothing sd) {
            return set(FleetKeys.SD, sd);
        }

        public Builder correlation(AgeCorrelation correlation) {
            return set(FleetKeys.CORRELATION, correlation);
        }

        public Builder measures(Choice measures) {
            return set(FleetKeys.MEASURES, measures);
        }

        public Builder plusGroup(@Nullable Boolean plusGroup) {
            return set(FleetKeys.PLUS_GROUP, Optional.ofNullable(plusGroup));
        }

        public Builder used(boolean used) {
            return set(FleetKeys.USE, used);
        }

        public Builder fishingBreaks(List<Integer> fishingBreaks) {
            return set(FleetKeys.FISHING_BREAKS, fishingBreaks);
        }

        public Builder fishingHeavyTails(double fishingHeavyTails) {
            return set(FleetKeys.FISHING_HEAVY_TAILS, fishingHeavyTails);
        }

        public Builder heavyTails(double heavyTails) {
            return set(FleetKeys.HEAVY_TAILS, heavyTails);
        }

        public Builder logisticNormal(boolean logisticNormal) {
            return distribution(
                    logisticNormal
                            ? Choice.of(LOGISTIC_NORMAL)
                            : FleetKeys.DISTRIBUTION.byDefault().orElseThrow());
        }

        public Builder distribution(Choice distribution) {
            return set(FleetKeys.DISTRIBUTION, distribution);
        }

        public Builder weightsAreVariances(boolean weightsAreVariances) {
            return set(FleetKeys.WEIGHTS_ARE_VARIANCES, weightsAreVariances);
        }

        public Builder extraSds(List<ExtraSd> extraSds) {
            return set(FleetKeys.EXTRA_SD, extraSds);
        }

        public Builder catchabilityCovariates(List<CovariateEffect> catchabilityCovariates) {
            return set(FleetKeys.CATCHABILITY_COVARIATES, catchabilityCovariates);
        }

        public Builder catchWeightField(@Nullable RandomField catchWeightField) {
            return set(FleetKeys.CATCH_WEIGHT_MODEL, Optional.ofNullable(catchWeightField));
        }

        public FleetSettings build() {
            return new FleetSettings(values);
        }
    }
}
