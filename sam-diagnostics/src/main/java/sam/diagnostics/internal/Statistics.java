package sam.diagnostics.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import sam.api.result.Estimate;

/** Summaries of samples. Each is NaN for a sample that is too small to have it. */
public final class Statistics {
    private Statistics() {}

    public static double mean(double[] sample) {
        return Arrays.stream(sample).average().orElse(Double.NaN);
    }

    /** The standard error of the mean. */
    public static double standardError(double[] sample) {
        double mean = mean(sample);
        double squares = Arrays.stream(sample).map(x -> (x - mean) * (x - mean)).sum();
        return sample.length < 2 ? Double.NaN : Math.sqrt(squares / (sample.length - 1) / sample.length);
    }

    /** The median, with the 2.5% and 97.5% points, of a sample whose members count equally. */
    public static Estimate spread(double[] sample) {
        double[] weights = new double[sample.length];
        Arrays.fill(weights, 1);
        return spread(sample, weights);
    }

    /** The same for positive weights. Each member stands at the middle of its share, with straight lines between. */
    public static Estimate spread(double[] sample, double[] weights) {
        if (sample.length == 0) {
            return Estimate.NONE;
        }
        int[] order = IntStream.range(0, sample.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> sample[i]))
                .mapToInt(i -> i)
                .toArray();
        double total = Arrays.stream(weights).sum();
        double[] places = new double[order.length];
        double below = 0;
        for (int k = 0; k < order.length; k++) {
            places[k] = (below + weights[order[k]] / 2) / total;
            below += weights[order[k]];
        }
        DoubleUnaryOperator quantile = share -> {
            int found = Arrays.binarySearch(places, share);
            int above = found >= 0 ? found : -found - 1;
            if (above == 0 || above == order.length) {
                return sample[order[Math.min(above, order.length - 1)]];
            }
            double part = (share - places[above - 1]) / (places[above] - places[above - 1]);
            return (1 - part) * sample[order[above - 1]] + part * sample[order[above]];
        };
        return new Estimate(quantile.applyAsDouble(0.5), quantile.applyAsDouble(0.025), quantile.applyAsDouble(0.975));
    }
}
