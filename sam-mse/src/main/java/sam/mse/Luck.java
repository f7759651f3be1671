package sam.mse;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;

/**
 * The random numbers of one replicate. Each stream depends only on the seed, the replicate and what it is for, so every
 * rule meets the same ones, and neither more years nor another survey changes them.
 */
record Luck(long seed, int replicate) {
    RandomGenerator stream(String purpose, int year) {
        long state = LongStream.concat(
                        LongStream.of(replicate, year), purpose.chars().asLongStream())
                .reduce(seed, (mixed, part) -> new SplittableRandom(mixed).nextLong() + part);
        return new SplittableRandom(new SplittableRandom(state).nextLong());
    }
}
