package sam.core.internal.law;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import sam.api.InputException;

/** Solves for states that enter their own law, as recruits of age 0 do when they count in the SSB that spawns them. */
public final class FixedPoint {
    private static final int MOST_ROUNDS = 200;
    private static final double TOLERANCE = 1e-12;

    private FixedPoint() {}

    /** Repeats a map until its values settle. */
    public static double[] of(double[] start, UnaryOperator<double[]> map, String what) {
        double[] values = start;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double[] before = values;
            double[] after = map.apply(before);
            if (IntStream.range(0, after.length).allMatch(i -> Math.abs(after[i] - before[i]) < TOLERANCE)) {
                return after;
            }
            values = after;
        }
        throw new InputException("the simulation finds no finite value for " + what);
    }
}
