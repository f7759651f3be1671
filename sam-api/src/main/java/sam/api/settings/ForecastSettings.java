package sam.api.settings;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sam.api.Range;
import sam.api.data.Table;
import sam.api.data.Trait;

/** The scenarios of a forecast, and what it assumes. {@link ForecastKeys} gives the meaning and the default of each. Immutable. */
public final class ForecastSettings {
    public static final int MOST_SIMULATIONS = ForecastKeys.MOST_SIMULATIONS;

    private final Settings values;

    public ForecastSettings(Settings values) {
        this.values = ForecastKeys.TABLE.check(values);
    }

    /** Starts from the defaults. */
    public static Builder builder() {
        return new Builder(ForecastKeys.TABLE.defaults());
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

    public boolean deterministic() {
        return get(ForecastKeys.DETERMINISTIC);
    }

    public int simulations() {
        return get(ForecastKeys.SIMULATIONS);
    }

    public long seed() {
        return get(ForecastKeys.SEED);
    }

    public Optional<Integer> baseYear() {
        return get(ForecastKeys.BASE_YEAR);
    }

    public Optional<Range> averageYears() {
        return get(ForecastKeys.AVERAGE_YEARS);
    }

    public Optional<Range> selectivityYears() {
        return get(ForecastKeys.SELECTIVITY_YEARS);
    }

    public boolean recruitsFromModel() {
        return get(ForecastKeys.RECRUITMENT) == FutureRecruits.MODEL;
    }

    /** The tables of future biology that are given. */
    public Map<Trait, Table> tables() {
        Map<Trait, Table> tables = new EnumMap<>(Trait.class);
        get(ForecastKeys.STOCK_WEIGHT).ifPresent(table -> tables.put(Trait.STOCK_WEIGHT, table));
        get(ForecastKeys.CATCH_WEIGHT).ifPresent(table -> tables.put(Trait.CATCH_WEIGHT, table));
        get(ForecastKeys.MATURITY).ifPresent(table -> tables.put(Trait.MATURITY, table));
        get(ForecastKeys.NATURAL_MORTALITY).ifPresent(table -> tables.put(Trait.NATURAL_MORTALITY, table));
        return tables;
    }

    public Optional<Range> recruitmentYears() {
        return get(ForecastKeys.RECRUITMENT_YEARS);
    }

    public boolean fNoise() {
        return get(ForecastKeys.F_NOISE);
    }

    public Optional<CatchTableSettings> catchTable() {
        return get(ForecastKeys.CATCH_TABLE);
    }

    public Optional<StandardGraphsSettings> standardGraphs() {
        return get(ForecastKeys.STANDARD_GRAPHS);
    }

    public Map<String, List<YearTargets>> scenarios() {
        return get(ForecastKeys.SCENARIOS);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ForecastSettings that && values.equals(that.values);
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

        public Builder deterministic(boolean deterministic) {
            return set(ForecastKeys.DETERMINISTIC, deterministic);
        }

        public Builder simulations(int simulations) {
            return set(ForecastKeys.SIMULATIONS, simulations);
        }

        public Builder seed(long seed) {
            return set(ForecastKeys.SEED, seed);
        }

        public Builder baseYear(@Nullable Integer baseYear) {
            return set(ForecastKeys.BASE_YEAR, Optional.ofNullable(baseYear));
        }

        public Builder averageYears(@Nullable Range averageYears) {
            return set(ForecastKeys.AVERAGE_YEARS, Optional.ofNullable(averageYears));
        }

        public Builder selectivityYears(@Nullable Range selectivityYears) {
            return set(ForecastKeys.SELECTIVITY_YEARS, Optional.ofNullable(selectivityYears));
        }

        public Builder recruitsFromModel(boolean recruitsFromModel) {
            return set(ForecastKeys.RECRUITMENT, recruitsFromModel ? FutureRecruits.MODEL : FutureRecruits.RESAMPLE);
        }

        public Builder recruitmentYears(@Nullable Range recruitmentYears) {
            return set(ForecastKeys.RECRUITMENT_YEARS, Optional.ofNullable(recruitmentYears));
        }

        public Builder fNoise(boolean fNoise) {
            return set(ForecastKeys.F_NOISE, fNoise);
        }

        public Builder catchTable(@Nullable CatchTableSettings catchTable) {
            return set(ForecastKeys.CATCH_TABLE, Optional.ofNullable(catchTable));
        }

        public Builder standardGraphs(@Nullable StandardGraphsSettings standardGraphs) {
            return set(ForecastKeys.STANDARD_GRAPHS, Optional.ofNullable(standardGraphs));
        }

        /** Adds a scenario, or replaces the one with this name. */
        public Builder scenario(String name, List<YearTargets> years) {
            values = values.with(ForecastKeys.SCENARIOS, name, years);
            return this;
        }

        public ForecastSettings build() {
            return new ForecastSettings(values);
        }
    }
}
