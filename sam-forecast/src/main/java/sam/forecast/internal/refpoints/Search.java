package sam.forecast.internal.refpoints;

import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import sam.api.numeric.RootSearch;

/** Roots and peaks of functions of one number. What is not inside the range that is searched is not found. */
public final class Search {
    static final double LOWEST_F = 1e-4;
    static final double HIGHEST_F = 100;

    private static final int STEPS = 300;
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    private Search() {}

    /** The first F on the way from one to another at which a function that starts above zero is no longer so. */
    static OptionalDouble firstFall(DoubleUnaryOperator function, double from, double to) {
        if (!(function.applyAsDouble(from) > 0)) {
            return OptionalDouble.empty();
        }
        for (int i = 1; i <= STEPS; i++) {
            if (function.applyAsDouble(node(from, to, i)) <= 0) {
                return OptionalDouble.of(RootSearch.lastAbove(function, node(from, to, i - 1), node(from, to, i)));
            }
        }
        return OptionalDouble.empty();
    }

    /** The lowest F at which a function that is never negative has a peak. */
    static OptionalDouble firstPeak(DoubleUnaryOperator function) {
        int best = 0;
        double highest = function.applyAsDouble(LOWEST_F);
        for (int i = 1; i <= STEPS; i++) {
            double value = function.applyAsDouble(node(LOWEST_F, HIGHEST_F, i));
            if (value > highest) {
                best = i;
                highest = value;
            } else if (value < highest * (1 - 1e-9)) {
                return best == 0
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(peak(
                                function, node(LOWEST_F, HIGHEST_F, best - 1), node(LOWEST_F, HIGHEST_F, best + 1)));
            }
        }
        return OptionalDouble.empty();
    }

    /** The F, below an end, of the highest of a function's peaks. */
    static OptionalDouble highestPeak(DoubleUnaryOperator function, double end) {
        double[] values = IntStream.rangeClosed(0, STEPS)
                .mapToDouble(i -> function.applyAsDouble(node(LOWEST_F, end, i)))
                .toArray();
        // A fall within the next two nodes tells a peak from the rounding on a plateau.
        return IntStream.range(1, STEPS)
                .filter(i -> values[i] > values[i - 1] && values[i + 1] <= values[i])
                .filter(i -> values[Math.min(STEPS, i + 2)] < values[i] * (1 - 1e-9)
                        || values[i + 1] < values[i] * (1 - 1e-9))
                .mapToObj(i -> peak(function, node(LOWEST_F, end, i - 1), node(LOWEST_F, end, i + 1)))
                .max(Comparator.comparingDouble(function::applyAsDouble))
                .map(OptionalDouble::of)
                .orElse(OptionalDouble.empty());
    }

    /** Whether a function is higher at some higher F than at a peak. */
    static boolean isExceeded(DoubleUnaryOperator function, double peak) {
        double top = function.applyAsDouble(peak) * (1 + 1e-6);
        return IntStream.rangeClosed(1, STEPS).anyMatch(i -> function.applyAsDouble(node(peak, HIGHEST_F, i)) > top);
    }

    /** The position of the first of the highest values. */
    public static int highest(double[] values) {
        return IntStream.range(0, values.length)
                .reduce((best, i) -> values[i] > values[best] ? i : best)
                .orElseThrow();
    }

    /** The peak between two points, by golden section. Ties go to the left, where a cliff's top is. */
    public static double peak(DoubleUnaryOperator function, double from, double to) {
        double left = from;
        double right = to;
        for (int round = 0; round < 45; round++) {
            double one = right - GOLDEN * (right - left);
            double other = left + GOLDEN * (right - left);
            if (function.applyAsDouble(other) > function.applyAsDouble(one)) {
                left = one;
            } else {
                right = other;
            }
        }
        return left;
    }

    private static double node(double from, double to, int i) {
        return from * Math.pow(to / from, (double) i / STEPS);
    }
}
