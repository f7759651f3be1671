package sam.bench.mixing;

import java.util.Locale;

/** One way in which the simulated stocks depend on each other. */
public enum MixingCase {
    /** Separate data, with correlated recruitment and survival. */
    CORRELATED,
    /** Separate data, with one survival sd and one catchability for both. */
    SHARED,
    /** The catch and the autumn survey are sums. Each stock has its own F and its own spawning survey. */
    SUMMED,
    /** As {@link #SUMMED}, where the ratio of F is a random walk. */
    WALK,
    /** As {@link #SUMMED}, where the ratio of F is a smooth function of age and year. */
    SMOOTH,
    /** As {@link #WALK}, with genotypes from the catch. */
    GENOTYPES,
    /** As {@link #GENOTYPES}, with measurements instead, and no spawning surveys. */
    MEASUREMENTS,
    /** As {@link #GENOTYPES}, where the second stock spans two groups, and a fourth group is not assessed. */
    MAPPED;

    boolean isSummed() {
        return compareTo(SUMMED) >= 0;
    }

    boolean walks() {
        return this == WALK || hasSamples();
    }

    boolean hasSamples() {
        return compareTo(GENOTYPES) >= 0;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
