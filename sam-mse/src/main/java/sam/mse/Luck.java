package sam.mse;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/**
 * The random numbers of one replicate. Each stream depends only on the seed, the replicate and what it is for, so every
 * rule meets the same ones, and neither more years nor another survey changes them.
 */
record Luck(long seed, int replicate) {
    RandomGenerator stream(String purpose, int year) {
        long state = seed;
        for (long part : new long[] {replicate, purpose.hashCode(), year}) {
            state = new SplittableRandom(state).nextLong() + part;
        }
        return new SplittableRandom(new SplittableRandom(state).nextLong());
    }
}
