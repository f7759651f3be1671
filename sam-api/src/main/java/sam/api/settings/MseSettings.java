package sam.api.settings;

import static sam.api.settings.Types.require;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sam.api.Range;

/** The settings of a management strategy evaluation. {@link MseKeys} gives the meaning and the default of each. Immutable. */
public final class MseSettings {

    /**
     * A source of error in the true stock or its data.
     *
     * @deprecated use {@link MseKeys#START_ERROR} and the two keys after it
     */
    @Deprecated
    public enum Chance {
        /** The uncertainty of the fit, from which each replicate draws its parameters and states. */
        START(MseKeys.START_ERROR),
        /** The errors of recruitment and survival, and of F where selectivity follows its process. */
        PROCESS(MseKeys.PROCESS_ERROR),
        /** The errors of the catches and surveys. */
        OBSERVATION(MseKeys.OBSERVATION_ERROR);

        @SuppressWarnings("ImmutableEnumChecker")
        private final Setting<Boolean> key;

        Chance(Setting<Boolean> key) {
            this.key = key;
        }
    }

    /**
     * How the reported catch departs from the quota: it is quota × factor × exp(e), where e is a stationary AR(1).
     *
     * @param sd that of e's yearly innovations
     */
    public record Implementation(double factor, double sd, double correlation) {
        /** The reported catch is the quota. */
        public static final Implementation EXACT = new Implementation(1, 0, 0);

        public Implementation {
            MseKeys.IMPLEMENTATION_FACTOR.check(factor);
            MseKeys.IMPLEMENTATION_SD.check(sd);
            MseKeys.IMPLEMENTATION_CORRELATION.check(correlation);
        }
    }

    /**
     * Years that results are summarised over.
     *
     * @param place where they were written, such as {@code "model.yaml, line 7"}, for messages; may be empty
     */
    public record Period(Range years, String place) {}

    private final Settings values;

    public MseSettings(Settings values) {
        this.values = MseKeys.TABLE.check(values);
        require(minF() < maxF(), "minF must be below maxF");
        Optional<String> searched = get(MseKeys.SEARCH_RULE);
        require(
                searched.isPresent()
                        || Stream.of(MseKeys.SEARCH_STEP, MseKeys.SEARCH_TO, MseKeys.SEARCH_PERIOD)
                                .allMatch(key ->
                                        get(key).equals(MseKeys.TABLE.defaults().get(key))),
                "a search needs the name of its rule");
        require(
                searched.map(rules()::containsKey).orElse(true),
                "the search's rule must be one of " + rules().keySet());
        require(get(MseKeys.SEARCH_STEP) <= get(MseKeys.SEARCH_TO), "the search's step must not be above its end");
    }

    /** Starts from the defaults. */
    public static Builder builder() {
        return new Builder(MseKeys.TABLE.defaults());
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

    public int years() {
        return get(MseKeys.YEARS);
    }

    public int replicates() {
        return get(MseKeys.REPLICATES);
    }

    public int trajectories() {
        return get(MseKeys.TRAJECTORIES);
    }

    public double minF() {
        return get(MseKeys.MIN_F);
    }

    public double maxF() {
        return get(MseKeys.MAX_F);
    }

    public boolean refitsParameters() {
        return get(MseKeys.REFITS_PARAMETERS);
    }

    public int recruitmentWindow() {
        return get(MseKeys.RECRUITMENT_WINDOW);
    }

    public boolean selectivityMoves() {
        return get(MseKeys.SELECTIVITY_MOVES);
    }

    public double naturalMortalityFactor() {
        return get(MseKeys.NATURAL_MORTALITY_FACTOR);
    }

    public double recruitmentFactor() {
        return get(MseKeys.RECRUITMENT_FACTOR);
    }

    public double unreportedCatch() {
        return get(MseKeys.UNREPORTED_CATCH);
    }

    public Map<String, Choice> rules() {
        return get(MseKeys.RULES);
    }

    public Map<String, Integer> surveyIntervals() {
        return get(MseKeys.SURVEY_INTERVALS);
    }

    public OptionalDouble firstQuota() {
        return Types.unboxed(get(MseKeys.FIRST_QUOTA));
    }

    public Implementation implementation() {
        return new Implementation(
                get(MseKeys.IMPLEMENTATION_FACTOR),
                get(MseKeys.IMPLEMENTATION_SD),
                get(MseKeys.IMPLEMENTATION_CORRELATION));
    }

    public Map<String, Period> periods() {
        Map<String, Period> periods = new LinkedHashMap<>();
        get(MseKeys.PERIODS).forEach((name, years) -> periods.put(name, new Period(years.value(), years.place())));
        return Collections.unmodifiableMap(periods);
    }

    /**
     * The sources of error that are on.
     *
     * @deprecated {@link #get} their keys
     */
    @Deprecated
    public Set<Chance> chances() {
        return Stream.of(Chance.values()).filter(each -> get(each.key)).collect(Collectors.toUnmodifiableSet());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MseSettings that && values.equals(that.values);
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
        /** The most rules in one evaluation. */
        public static final int MOST_RULES = MseKeys.MOST_RULES;

        private Settings values;

        private Builder(Settings values) {
            this.values = values;
        }

        public <T> Builder set(Setting<T> setting, T value) {
            values = values.with(setting, value);
            return this;
        }

        public Builder years(int years) {
            return set(MseKeys.YEARS, years);
        }

        public Builder replicates(int replicates) {
            return set(MseKeys.REPLICATES, replicates);
        }

        public Builder trajectories(int trajectories) {
            return set(MseKeys.TRAJECTORIES, trajectories);
        }

        public Builder minF(double minF) {
            return set(MseKeys.MIN_F, minF);
        }

        public Builder maxF(double maxF) {
            return set(MseKeys.MAX_F, maxF);
        }

        public Builder refitsParameters(boolean refitsParameters) {
            return set(MseKeys.REFITS_PARAMETERS, refitsParameters);
        }

        public Builder recruitmentWindow(int recruitmentWindow) {
            return set(MseKeys.RECRUITMENT_WINDOW, recruitmentWindow);
        }

        public Builder selectivityMoves(boolean selectivityMoves) {
            return set(MseKeys.SELECTIVITY_MOVES, selectivityMoves);
        }

        public Builder naturalMortalityFactor(double naturalMortalityFactor) {
            return set(MseKeys.NATURAL_MORTALITY_FACTOR, naturalMortalityFactor);
        }

        public Builder recruitmentFactor(double recruitmentFactor) {
            return set(MseKeys.RECRUITMENT_FACTOR, recruitmentFactor);
        }

        public Builder unreportedCatch(double unreportedCatch) {
            return set(MseKeys.UNREPORTED_CATCH, unreportedCatch);
        }

        /** Adds a rule. */
        public Builder rule(String name, Choice rule) {
            require(
                    !values.find(MseKeys.RULES).orElse(Map.of()).containsKey(name),
                    "two rules are named '" + name + "'");
            values = values.with(MseKeys.RULES, name, rule);
            return this;
        }

        /** Adds a period, or replaces the one with this name. */
        public Builder period(String name, Period period) {
            values = values.with(MseKeys.PERIODS, name, new Placed<>(period.years(), period.place()));
            return this;
        }

        public Builder surveyInterval(String fleet, int years) {
            values = values.with(MseKeys.SURVEY_INTERVALS, fleet, years);
            return this;
        }

        public Builder firstQuota(double quota) {
            return set(MseKeys.FIRST_QUOTA, Optional.of(quota));
        }

        /**
         * Turns these sources of error on, and the others off.
         *
         * @deprecated {@link #set} their keys
         */
        @Deprecated
        public Builder chances(Set<Chance> chances) {
            Stream.of(Chance.values()).forEach(each -> set(each.key, chances.contains(each)));
            return this;
        }

        public Builder implementation(Implementation implementation) {
            return set(MseKeys.IMPLEMENTATION_FACTOR, implementation.factor())
                    .set(MseKeys.IMPLEMENTATION_SD, implementation.sd())
                    .set(MseKeys.IMPLEMENTATION_CORRELATION, implementation.correlation());
        }

        public MseSettings build() {
            return new MseSettings(values);
        }
    }
}
