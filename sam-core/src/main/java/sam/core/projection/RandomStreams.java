package sam.core.projection;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/**
 * Random numbers in streams, each of which depends only on the seed and on what it is for. So scenarios share them, and
 * neither another scenario nor a later year changes them.
 */
public record RandomStreams(long seed) {
    /** The step of a {@link SplittableRandom}'s state. */
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    public RandomGenerator stream(String purpose, int index) {
        return new SplittableRandom(branch(purpose, index).seed);
    }

    /** The stream of one job among many. */
    public static RandomGenerator ofJob(long seed, int index) {
        return new SplittableRandom(mixed(seed + index * GOLDEN_GAMMA));
    }

    /** Streams that are independent of these. */
    public RandomStreams branch(String purpose, int index) {
        long state = mixed(seed) + index;
        for (int i = 0; i < purpose.length(); i++) {
            state = mixed(state) + purpose.charAt(i);
        }
        return new RandomStreams(mixed(state));
    }

    private static long mixed(long state) {
        return new SplittableRandom(state).nextLong();
    }
}
