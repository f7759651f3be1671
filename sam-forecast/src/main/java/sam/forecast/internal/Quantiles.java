package sam.forecast.internal;

import java.util.Arrays;
import sam.api.result.Estimate;

/** Sample quantiles, interpolated between the order statistics as R does by default. Each method sorts its array. */
final class Quantiles {
    private Quantiles() {}

    static double median(double[] values) {
        Arrays.sort(values);
        return at(values, 0.5);
    }

    /** The median with the 2.5% and 97.5% points. A single value has no limits. */
    static Estimate estimate(double[] values) {
        double median = median(values);
        return values.length == 1
                ? new Estimate(median, Double.NaN, Double.NaN)
                : new Estimate(median, at(values, 0.025), at(values, 0.975));
    }

    private static double at(double[] sorted, double probability) {
        double position = probability * (sorted.length - 1);
        int below = (int) position;
        int above = Math.min(below + 1, sorted.length - 1);
        return sorted[below] + (position - below) * (sorted[above] - sorted[below]);
    }
}
