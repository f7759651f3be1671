package sam.api.checks;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import sam.api.Range;

/** Statistics that a few wrong values do not move. They pass over NaN, and are NaN if nothing is left. */
final class Robust {
    private static final double UPPER = 0.8;
    /** That quantile of the size of a standard normal variable. */
    private static final double NORMAL_UPPER = 1.2816;

    private Robust() {}

    static IntStream each(Range range) {
        return IntStream.rangeClosed(range.first(), range.last());
    }

    /** The values at each year or age that are not NaN. */
    static double[] values(Range range, IntToDoubleFunction value) {
        double[] values = new double[range.size()];
        int count = 0;
        for (int i = range.first(); i <= range.last(); i++) {
            values[count] = value.applyAsDouble(i);
            count += Double.isNaN(values[count]) ? 0 : 1;
        }
        return Arrays.copyOf(values, count);
    }

    static double median(Range range, IntToDoubleFunction value) {
        return median(values(range, value));
    }

    static double median(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted.length == 0 ? Double.NaN : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    /** The sd about 0, from the size that four in five values stay within. */
    static double sd(double[] values) {
        return size(values, UPPER) / NORMAL_UPPER;
    }

    /** The size that a share of the values stay within. */
    static double size(double[] values, double share) {
        double[] sizes = new double[values.length];
        Arrays.setAll(sizes, i -> Math.abs(values[i]));
        Arrays.sort(sizes);
        return sizes.length == 0 ? Double.NaN : sizes[(int) (share * (sizes.length - 1))];
    }
}
