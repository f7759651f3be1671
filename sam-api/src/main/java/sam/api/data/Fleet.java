package sam.api.data;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import sam.api.InputException;
import sam.api.Matrix;
import sam.api.Range;

/** One source of observations. An observation that is zero, negative or NaN is missing. */
public final class Fleet {
    /** The "age" of an aggregated index's one column. */
    public static final int NO_AGE = -1;

    /** What a fleet's observations are. */
    public enum Kind {
        /** Catch in numbers at age. */
        CATCH,
        /** An index of numbers at age. */
        SURVEY,
        /** An aggregated index, one value a year. */
        INDEX,
        /** The summed catch in numbers at age of several catch fleets. */
        CATCH_SUM
    }

    private final String name;
    private final Table observations;
    private final double time;
    private final @Nullable Fishery fishery;
    private final @Nullable Table weights;

    private final List<String> parts;
    private final Map<Integer, Matrix> correlations;

    private Fleet(
            String name,
            Table observations,
            double time,
            @Nullable Fishery fishery,
            @Nullable Table weights,
            List<String> parts,
            Map<Integer, Matrix> correlations) {
        this.name = name;
        this.observations = observations;
        this.time = time;
        this.fishery = fishery;
        this.weights = weights;
        this.parts = List.copyOf(parts);
        this.correlations = Collections.unmodifiableMap(new TreeMap<>(correlations));
    }

    public static Fleet catches(String name, Table numbers, Fishery fishery) {
        return new Fleet(name, numbers, 0, fishery, null, List.of(), Map.of());
    }

    /** The summed catches of the catch fleets with the given names. */
    public static Fleet sum(String name, Table numbers, List<String> parts) {
        if (parts.isEmpty() || Set.copyOf(parts).size() != parts.size()) {
            throw new InputException(name + " must sum one or more different catch fleets");
        }
        return new Fleet(name, numbers, 0, null, null, parts, Map.of());
    }

    /**
     * A survey at age, or an aggregated index if the table's one age is {@link #NO_AGE}.
     *
     * @param index the values, already divided by effort
     * @param time the fraction of the year that has passed when the survey takes place
     */
    public static Fleet survey(String name, Table index, double time) {
        if (!(time >= 0 && time <= 1)) {
            throw new InputException("the time of survey " + name + " is " + time + ", outside 0 to 1");
        }
        return new Fleet(name, index, time, null, null, List.of(), Map.of());
    }

    /** This fleet with weights W, which divide each observation's sd by sqrt(W). NaN stands for no weight. */
    public Fleet withWeights(Table weights) {
        return new Fleet(name, observations, time, fishery, weights, parts, correlations);
    }

    public Fleet withObservations(Table observations) {
        return new Fleet(name, observations, time, fishery, weights, parts, correlations);
    }

    /** This fleet with correlation matrices over its ages, by year, which replace the estimated correlation. */
    public Fleet withCorrelations(Map<Integer, Matrix> correlations) {
        return new Fleet(name, observations, time, fishery, weights, parts, correlations);
    }

    /** This catch fleet with other weights and fractions. */
    public Fleet withFishery(Fishery fishery) {
        if (this.fishery == null) {
            throw new IllegalStateException(name + " is not a catch fleet");
        }
        return new Fleet(name, observations, time, fishery, weights, parts, correlations);
    }

    public String name() {
        return name;
    }

    public Kind kind() {
        if (!parts.isEmpty()) {
            return Kind.CATCH_SUM;
        }
        return fishery != null ? Kind.CATCH : ages().first() == NO_AGE ? Kind.INDEX : Kind.SURVEY;
    }

    /** Whether it observes catches: those of one fleet, or their sum. */
    public boolean isCatch() {
        return fishery != null || !parts.isEmpty();
    }

    public Table observations() {
        return observations;
    }

    public Range years() {
        return observations.years();
    }

    public Range ages() {
        return observations.ages();
    }

    public boolean isObserved(int year, int age) {
        return observations.get(year, age) > 0;
    }

    /** Whether any age is observed in a year. */
    public boolean isObserved(int year) {
        return ages().toList().stream().anyMatch(age -> isObserved(year, age));
    }

    /** Whether any of its cells is observed. */
    public boolean hasObservations() {
        return years().toList().stream().anyMatch(this::isObserved);
    }

    /** The fraction of the year that has passed at the survey; 0 for a catch fleet. */
    public double time() {
        return time;
    }

    /**
     * A catch fleet's weights and fractions.
     *
     * @throws IllegalStateException for any other fleet
     */
    public Fishery fishery() {
        if (fishery == null) {
            throw new IllegalStateException(name + " is not a catch fleet");
        }
        return fishery;
    }

    public Optional<Table> weights() {
        return Optional.ofNullable(weights);
    }

    /** The names of the catch fleets that this one sums; empty for any other kind. */
    public List<String> parts() {
        return parts;
    }

    /** The given correlation matrices, by year. */
    public Map<Integer, Matrix> correlations() {
        return correlations;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Fleet that
                && name.equals(that.name)
                && observations.equals(that.observations)
                && time == that.time
                && Objects.equals(fishery, that.fishery)
                && Objects.equals(weights, that.weights)
                && parts.equals(that.parts)
                && correlations.equals(that.correlations);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, observations, time, fishery, weights, parts, correlations);
    }

    @Override
    public String toString() {
        return name;
    }
}
