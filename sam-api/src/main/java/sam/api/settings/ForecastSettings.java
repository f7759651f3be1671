package sam.api.settings;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sam.api.Range;

/** The scenarios of a forecast, and what it assumes. Immutable. */
public final class ForecastSettings {
    public static final int MOST_SIMULATIONS = 1_000_000;

    private final Builder values;

    private ForecastSettings(Builder values) {
        this.values = values;
    }

    /** Starts from the defaults, which each getter names. */
    public static Builder builder() {
        return new Builder();
    }

    public Builder toBuilder() {
        return values.copy();
    }

    /** Whether there is one projection with no errors; false by default. */
    public boolean deterministic() {
        return values.deterministic;
    }

    /** The number of draws of a stochastic forecast; 1,000 by default. */
    public int simulations() {
        return values.simulations;
    }

    /** 0 by default. */
    public long seed() {
        return values.seed;
    }

    /** The year whose estimated states the forecast starts from; by default the model's last. */
    public Optional<Integer> baseYear() {
        return Optional.ofNullable(values.baseYear);
    }

    /** The years whose mean stands in where a table does not reach; by default the model's last five. */
    public Optional<Range> averageYears() {
        return Optional.ofNullable(values.averageYears);
    }

    /** The years whose selectivity holds after the base year; by default the F process carries it on. */
    public Optional<Range> selectivityYears() {
        return Optional.ofNullable(values.selectivityYears);
    }

    /** Whether recruits come from the fitted curve; by default they are resampled from the estimates. */
    public boolean recruitsFromModel() {
        return values.recruitsFromModel;
    }

    /** The years that recruits are resampled from; by default the model's last ten. */
    public Optional<Range> recruitmentYears() {
        return Optional.ofNullable(values.recruitmentYears);
    }

    /** Whether F has its process error after the base year; true by default. */
    public boolean fNoise() {
        return values.fNoise;
    }

    /** Each scenario's targets from the base year on, by name. With none and no catch table, four years of status quo are run. */
    public Map<String, List<YearTargets>> scenarios() {
        return Collections.unmodifiableMap(values.scenarios);
    }

    /** None by default. */
    public Optional<CatchTableSettings> catchTable() {
        return Optional.ofNullable(values.catchTable);
    }

    /** None by default. */
    public Optional<StandardGraphsSettings> standardGraphs() {
        return Optional.ofNullable(values.standardGraphs);
    }

    /** Collects a forecast's settings. */
    public static final class Builder {
        private boolean deterministic;
        private int simulations = 1000;
        private long seed;
        private @Nullable Integer baseYear;
        private @Nullable Range averageYears;
        private @Nullable Range selectivityYears;
        private boolean recruitsFromModel;
        private @Nullable Range recruitmentYears;
        private boolean fNoise = true;
        private final Map<String, List<YearTargets>> scenarios = new LinkedHashMap<>();
        private @Nullable CatchTableSettings catchTable;
        private @Nullable StandardGraphsSettings standardGraphs;

        private Builder() {}

        public Builder deterministic(boolean deterministic) {
            this.deterministic = deterministic;
            return this;
        }

        public Builder simulations(int simulations) {
            if (simulations < 2 || simulations > MOST_SIMULATIONS) {
                throw new IllegalArgumentException(
                        "the number of simulations must be from 2 to " + MOST_SIMULATIONS + ", not " + simulations);
            }
            this.simulations = simulations;
            return this;
        }

        public Builder seed(long seed) {
            this.seed = seed;
            return this;
        }

        public Builder baseYear(@Nullable Integer baseYear) {
            this.baseYear = baseYear;
            return this;
        }

        public Builder averageYears(@Nullable Range averageYears) {
            this.averageYears = averageYears;
            return this;
        }

        public Builder selectivityYears(@Nullable Range selectivityYears) {
            this.selectivityYears = selectivityYears;
            return this;
        }

        public Builder recruitsFromModel(boolean recruitsFromModel) {
            this.recruitsFromModel = recruitsFromModel;
            return this;
        }

        public Builder recruitmentYears(@Nullable Range recruitmentYears) {
            this.recruitmentYears = recruitmentYears;
            return this;
        }

        public Builder fNoise(boolean fNoise) {
            this.fNoise = fNoise;
            return this;
        }

        /** Adds a scenario, or replaces the one with this name. */
        public Builder scenario(String name, List<YearTargets> years) {
            if (years.isEmpty()) {
                throw new IllegalArgumentException("a scenario needs at least the base year, as in [{fScale: 1}]");
            }
            scenarios.put(name, List.copyOf(years));
            return this;
        }

        public Builder catchTable(@Nullable CatchTableSettings catchTable) {
            this.catchTable = catchTable;
            return this;
        }

        public Builder standardGraphs(@Nullable StandardGraphsSettings standardGraphs) {
            this.standardGraphs = standardGraphs;
            return this;
        }

        public ForecastSettings build() {
            return new ForecastSettings(copy());
        }

        private Builder copy() {
            Builder copy = new Builder()
                    .deterministic(deterministic)
                    .simulations(simulations)
                    .seed(seed)
                    .baseYear(baseYear)
                    .averageYears(averageYears)
                    .selectivityYears(selectivityYears)
                    .recruitsFromModel(recruitsFromModel)
                    .recruitmentYears(recruitmentYears)
                    .fNoise(fNoise)
                    .catchTable(catchTable)
                    .standardGraphs(standardGraphs);
            copy.scenarios.putAll(scenarios);
            return copy;
        }
    }
}
