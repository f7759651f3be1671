package sam.api.settings;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import sam.api.Range;

/** The settings of a management strategy evaluation. Immutable. */
public final class MseSettings {
    /** A source of chance in the true stock or its data. */
    public enum Chance {
        /** The uncertainty of the fit, from which each replicate draws its parameters and states. */
        START,
        /** The errors of recruitment and survival, and of F where selectivity follows its process. */
        PROCESS,
        /** The errors of the catches and surveys. */
        OBSERVATION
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
            positive(factor, "the factor");
            require(sd >= 0 && sd <= 2, "the sd must be from 0 to 2");
            require(Math.abs(correlation) < 1, "the correlation must be above -1 and below 1");
        }
    }

    /**
     * Years that results are summarised over.
     *
     * @param place where they were written, such as {@code "model.yaml, line 7"}, for messages; may be empty
     */
    public record Period(Range years, String place) {}

    private final Builder values;

    private MseSettings(Builder values) {
        this.values = values;
    }

    /** Starts from the defaults, which each getter names. */
    public static Builder builder() {
        return new Builder();
    }

    public Builder toBuilder() {
        return values.copy();
    }

    /** The harvest rules to test, by the names that they have in the results. There is at least one. */
    public Map<String, Choice> rules() {
        return Collections.unmodifiableMap(values.rules);
    }

    /** How many quotas each rule sets; 20 by default. */
    public int years() {
        return values.years;
    }

    /** How many futures each rule meets; 100 by default. */
    public int replicates() {
        return values.replicates;
    }

    /** How many of the first replicates are kept whole in the results; 5 by default. */
    public int trajectories() {
        return values.trajectories;
    }

    /** The years that results are summarised over, by name. By default there are none, which stands for all and each half. */
    public Map<String, Period> periods() {
        return Collections.unmodifiableMap(values.periods);
    }

    /** The quota of the year after the last catches; by default the last reported catch, as the assessment estimates it. */
    public OptionalDouble firstQuota() {
        return values.firstQuota;
    }

    /** The Fbar that is taken however low the quota is; 0.001 by default. */
    public double minF() {
        return values.minF;
    }

    /** The Fbar at which fishing stops short of the quota; 2 by default. */
    public double maxF() {
        return values.maxF;
    }

    /** All by default. */
    public Set<Chance> chances() {
        return values.chances;
    }

    /** Exact by default. */
    public Implementation implementation() {
        return values.implementation;
    }

    /** The years from one survey to the next, by fleet name; 0 stops it. By default it is yearly, unless it ended before the catches. */
    public Map<String, Integer> surveyIntervals() {
        return Collections.unmodifiableMap(values.surveyIntervals);
    }

    /** Whether each assessment estimates the parameters again, as by default, or only the states. */
    public boolean refitsParameters() {
        return values.refitsParameters;
    }

    /** How many of an assessment's last catch years give the geometric mean recruitment of its forecast; 10 by default. */
    public int recruitmentWindow() {
        return values.recruitmentWindow;
    }

    /** Whether the true selectivity moves by the model's F process. By default it stays as it last was. */
    public boolean selectivityMoves() {
        return values.selectivityMoves;
    }

    /** The factor on the true M in the simulated years, which the assessment does not know; 1 by default. */
    public double naturalMortalityFactor() {
        return values.naturalMortalityFactor;
    }

    /** The factor on the true recruits that are simulated; 1 by default. */
    public double recruitmentFactor() {
        return values.recruitmentFactor;
    }

    /** The catch that is taken on top of each reported unit in the simulated years; 0 by default. */
    public double unreportedCatch() {
        return values.unreportedCatch;
    }

    private static double positive(double value, String what) {
        require(value > 0 && Double.isFinite(value), what + " must be above zero");
        return value;
    }

    private static int between(int least, int most, int value, String what) {
        require(value >= least && value <= most, what + " must be from " + least + " to " + most);
        return value;
    }

    private static void require(boolean holds, String message) {
        if (!holds) {
            throw new IllegalArgumentException(message);
        }
    }

    /** Collects the settings. Each method refuses a bad value with an IllegalArgumentException. */
    public static final class Builder {
        /** The most rules in one evaluation. */
        public static final int MOST_RULES = 1000;

        private final Map<String, Choice> rules = new LinkedHashMap<>();
        private final Map<String, Period> periods = new LinkedHashMap<>();
        private final Map<String, Integer> surveyIntervals = new LinkedHashMap<>();
        private int years = 20;
        private int replicates = 100;
        private int trajectories = 5;
        private OptionalDouble firstQuota = OptionalDouble.empty();
        private double minF = 0.001;
        private double maxF = 2;
        private Set<Chance> chances = Set.of(Chance.values());
        private Implementation implementation = Implementation.EXACT;
        private boolean refitsParameters = true;
        private int recruitmentWindow = 10;
        private boolean selectivityMoves;
        private double naturalMortalityFactor = 1;
        private double recruitmentFactor = 1;
        private double unreportedCatch;

        private Builder() {}

        /** Adds a rule. */
        public Builder rule(String name, Choice rule) {
            require(!name.isBlank(), "a rule needs a name");
            require(!rules.containsKey(name), "two rules are named '" + name + "'");
            require(rules.size() < MOST_RULES, "there can be at most " + MOST_RULES + " rules");
            rules.put(name, rule);
            return this;
        }

        public Builder years(int years) {
            this.years = between(1, 500, years, "the number of years");
            return this;
        }

        public Builder replicates(int replicates) {
            this.replicates = between(1, 1_000_000, replicates, "the number of replicates");
            return this;
        }

        public Builder trajectories(int trajectories) {
            this.trajectories = between(0, 1_000_000, trajectories, "the number of trajectories");
            return this;
        }

        /** Adds a period, or replaces the one with this name. */
        public Builder period(String name, Period period) {
            require(!name.isBlank(), "a period needs a name");
            periods.put(name, period);
            return this;
        }

        public Builder firstQuota(double quota) {
            require(quota >= 0 && Double.isFinite(quota), "the first quota cannot be below zero");
            firstQuota = OptionalDouble.of(quota);
            return this;
        }

        public Builder minF(double minF) {
            this.minF = positive(minF, "the least F");
            return this;
        }

        public Builder maxF(double maxF) {
            require(maxF > 0 && maxF <= 10, "the greatest F must be above 0 and at most 10");
            this.maxF = maxF;
            return this;
        }

        public Builder chances(Set<Chance> chances) {
            this.chances = Set.copyOf(chances);
            return this;
        }

        public Builder implementation(Implementation implementation) {
            this.implementation = implementation;
            return this;
        }

        public Builder surveyInterval(String fleet, int years) {
            surveyIntervals.put(fleet, between(0, 100, years, "the years between surveys"));
            return this;
        }

        public Builder refitsParameters(boolean refitsParameters) {
            this.refitsParameters = refitsParameters;
            return this;
        }

        public Builder recruitmentWindow(int years) {
            recruitmentWindow = between(1, 1000, years, "the number of years");
            return this;
        }

        public Builder selectivityMoves(boolean selectivityMoves) {
            this.selectivityMoves = selectivityMoves;
            return this;
        }

        public Builder naturalMortalityFactor(double factor) {
            naturalMortalityFactor = positive(factor, "the factor on M");
            return this;
        }

        public Builder recruitmentFactor(double factor) {
            recruitmentFactor = positive(factor, "the factor on recruitment");
            return this;
        }

        public Builder unreportedCatch(double share) {
            require(share >= 0 && Double.isFinite(share), "the unreported catch cannot be below zero");
            unreportedCatch = share;
            return this;
        }

        public MseSettings build() {
            require(!rules.isEmpty(), "there must be at least one rule");
            require(minF < maxF, "minF must be below maxF");
            return new MseSettings(copy());
        }

        private Builder copy() {
            Builder copy = new Builder()
                    .years(years)
                    .replicates(replicates)
                    .trajectories(trajectories)
                    .minF(minF)
                    .maxF(maxF)
                    .chances(chances)
                    .implementation(implementation)
                    .refitsParameters(refitsParameters)
                    .recruitmentWindow(recruitmentWindow)
                    .selectivityMoves(selectivityMoves)
                    .naturalMortalityFactor(naturalMortalityFactor)
                    .recruitmentFactor(recruitmentFactor)
                    .unreportedCatch(unreportedCatch);
            copy.firstQuota = firstQuota;
            copy.rules.putAll(rules);
            copy.periods.putAll(periods);
            copy.surveyIntervals.putAll(surveyIntervals);
            return copy;
        }
    }
}
