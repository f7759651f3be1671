package sam.api.settings;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sam.api.Range;

/** The settings of one fleet. Those that do not apply to its kind are not used. */
public final class FleetSettings {
    private final Builder values;

    private FleetSettings(Builder values) {
        this.values = values;
    }

    /** Starts from the defaults, which each getter names. */
    public static Builder builder() {
        return new Builder();
    }

    public Builder toBuilder() {
        return values.copy();
    }

    /** A catch fleet's F process; {@code random-walk} by default. */
    public Choice fishing() {
        return values.fishing;
    }

    /** A survey's or index's catchability; {@code free} by default. */
    public Smoothing catchability() {
        return values.catchability;
    }

    /** Ages at which catchability is 1 and the smoother does not apply; none by default. */
    public List<Range> absoluteAges() {
        return values.absoluteAges;
    }

    /** The power of abundance that a survey or index follows; by default there is none, which is a power of 1. */
    public Optional<Smoothing> power() {
        return Optional.ofNullable(values.power);
    }

    /** The model of the observations' variance; {@code by-age} by default. */
    public Choice observationVariance() {
        return values.observationVariance;
    }

    /** How the observation sd varies by age; {@code constant} by default. */
    public Smoothing sd() {
        return values.sd;
    }

    /** Independent by default. */
    public AgeCorrelation correlation() {
        return values.correlation;
    }

    /** What an aggregated index measures; {@code ssb} by default. */
    public Choice measures() {
        return values.measures;
    }

    /**
     * Whether the fleet's last age holds all older fish. By default it does if it is the stock's oldest age, or if
     * this is the first fleet. The first fleet's value decides for the population.
     */
    public Optional<Boolean> plusGroup() {
        return Optional.ofNullable(values.plusGroup);
    }

    /** Whether the fleet's observations count; true by default. A fleet that is left out keeps its number. */
    public boolean used() {
        return values.used;
    }

    /** The years in which a catch fleet's F is free of the year before's; none by default. */
    public List<Integer> fishingBreaks() {
        return values.fishingBreaks;
    }

    /** The share of t(3) in the steps of a catch fleet's F; 0 by default. */
    public double fishingHeavyTails() {
        return values.fishingHeavyTails;
    }

    /** The share of t(3) in the observation errors; 0 by default. */
    public double heavyTails() {
        return values.heavyTails;
    }

    /** Whether the proportions at age are logistic-normal and their total lognormal; false by default. */
    public boolean logisticNormal() {
        return values.logisticNormal;
    }

    /** Whether the fleet's weights are the variances themselves; false by default. */
    public boolean weightsAreVariances() {
        return values.weightsAreVariances;
    }

    /** None by default. The first that holds an observation applies to it. */
    public List<ExtraSd> extraSds() {
        return values.extraSds;
    }

    /** Effects on a survey's or index's log catchability; none by default. */
    public List<CovariateEffect> catchabilityCovariates() {
        return values.catchabilityCovariates;
    }

    /** The random field of a catch fleet's catch weight; by default its table is taken as known. */
    public Optional<RandomField> catchWeightField() {
        return Optional.ofNullable(values.catchWeightField);
    }

    /** Collects a fleet's settings. */
    public static final class Builder {
        private Choice fishing = Choice.of("random-walk");
        private Smoothing catchability = Choice.of("free");
        private List<Range> absoluteAges = List.of();
        private @Nullable Smoothing power;
        private Choice observationVariance = Choice.of("by-age");
        private Smoothing sd = Choice.of("constant");
        private AgeCorrelation correlation = new AgeCorrelation.Independent();
        private Choice measures = Choice.of("ssb");
        private @Nullable Boolean plusGroup;

        private boolean used = true;
        private List<Integer> fishingBreaks = List.of();
        private double fishingHeavyTails;
        private double heavyTails;
        private boolean logisticNormal;
        private boolean weightsAreVariances;
        private List<ExtraSd> extraSds = List.of();
        private List<CovariateEffect> catchabilityCovariates = List.of();

        private @Nullable RandomField catchWeightField;

        private Builder() {}

        public Builder fishing(Choice fishing) {
            this.fishing = fishing;
            return this;
        }

        public Builder catchability(Smoothing catchability) {
            this.catchability = catchability;
            return this;
        }

        public Builder absoluteAges(List<Range> absoluteAges) {
            this.absoluteAges = List.copyOf(absoluteAges);
            return this;
        }

        public Builder power(@Nullable Smoothing power) {
            this.power = power;
            return this;
        }

        public Builder observationVariance(Choice observationVariance) {
            this.observationVariance = observationVariance;
            return this;
        }

        public Builder sd(Smoothing sd) {
            this.sd = sd;
            return this;
        }

        public Builder correlation(AgeCorrelation correlation) {
            this.correlation = correlation;
            return this;
        }

        public Builder measures(Choice measures) {
            this.measures = measures;
            return this;
        }

        public Builder plusGroup(@Nullable Boolean plusGroup) {
            this.plusGroup = plusGroup;
            return this;
        }

        public Builder used(boolean used) {
            this.used = used;
            return this;
        }

        public Builder fishingBreaks(List<Integer> fishingBreaks) {
            this.fishingBreaks = List.copyOf(fishingBreaks);
            return this;
        }

        public Builder fishingHeavyTails(double fishingHeavyTails) {
            this.fishingHeavyTails = Shares.check(fishingHeavyTails);
            return this;
        }

        public Builder heavyTails(double heavyTails) {
            this.heavyTails = Shares.check(heavyTails);
            return this;
        }

        public Builder logisticNormal(boolean logisticNormal) {
            this.logisticNormal = logisticNormal;
            return this;
        }

        public Builder weightsAreVariances(boolean weightsAreVariances) {
            this.weightsAreVariances = weightsAreVariances;
            return this;
        }

        public Builder extraSds(List<ExtraSd> extraSds) {
            this.extraSds = List.copyOf(extraSds);
            return this;
        }

        public Builder catchabilityCovariates(List<CovariateEffect> catchabilityCovariates) {
            this.catchabilityCovariates = List.copyOf(catchabilityCovariates);
            return this;
        }

        public Builder catchWeightField(@Nullable RandomField catchWeightField) {
            this.catchWeightField = catchWeightField;
            return this;
        }

        public FleetSettings build() {
            return new FleetSettings(copy());
        }

        private Builder copy() {
            return new Builder()
                    .used(used)
                    .fishingBreaks(fishingBreaks)
                    .fishingHeavyTails(fishingHeavyTails)
                    .heavyTails(heavyTails)
                    .logisticNormal(logisticNormal)
                    .weightsAreVariances(weightsAreVariances)
                    .extraSds(extraSds)
                    .catchWeightField(catchWeightField)
                    .catchabilityCovariates(catchabilityCovariates)
                    .fishing(fishing)
                    .catchability(catchability)
                    .absoluteAges(absoluteAges)
                    .power(power)
                    .observationVariance(observationVariance)
                    .sd(sd)
                    .correlation(correlation)
                    .measures(measures)
                    .plusGroup(plusGroup);
        }
    }
}
