package sam.diagnostics.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import sam.api.numeric.Quantiles;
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

    /** A density estimate with a normal kernel, whose width is the best for a normal sample (Silverman 1986). */
    public static DoubleUnaryOperator density(double[] sample) {
        double width = 1.06 * standardError(sample) * Math.pow(sample.length, 0.5 - 0.2);
        return at -> Arrays.stream(sample)
                        .map(x -> Math.exp(-Math.pow((at - x) / width, 2) / 2))
                        .sum()
                / (sample.length * width * Math.sqrt(2 * Math.PI));
    }

    /** The median, with the 2.5% and 97.5% points, of a sample whose members count equally. */
    public static Estimate spread(double[] sample) {
        double[] weights = new double[sample.length];
        Arrays.fill(weights, 1);
        return spread(sample, weights);
    }

    /** The same for positive weights. */
    public static Estimate spread(double[] sample, double[] weights) {
        if (sample.length == 0) {
            return Estimate.NONE;
        }
        DoubleUnaryOperator quantile = share -> Quantiles.weighted(sample, weights, share);
        return new Estimate(quantile.applyAsDouble(0.5), quantile.applyAsDouble(0.025), quantile.applyAsDouble(0.975));
    }
}
