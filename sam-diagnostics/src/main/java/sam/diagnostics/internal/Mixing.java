package sam.diagnostics.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import sam.api.numeric.Quantiles;
import sam.autodiff.Var;

/**
 * How well chains have mixed, by the rank-normalised statistics of Vehtari et al. (2021). Each takes the draws of one
 * chain after another, and is NaN if they are all the same.
 */
public final class Mixing {
    private static final double TAIL = 0.05;

    private final int chains;
    private final int half;
    /** The normal score of each rank, in steps of a half for the ties. */
    private final double[] scores;

    public Mixing(int chains, int drawsEach) {
        this.chains = chains;
        half = drawsEach / 2;
        int count = 2 * chains * half;
        scores = IntStream.range(0, 2 * count - 1)
                .mapToDouble(twice -> Var.of((twice / 2.0 + 1 - 0.375) / (count + 0.25))
                        .normalQuantile()
                        .value())
                .toArray();
    }

    /** The greater of the split R-hats of the draws and of their distances from the median. */
    public double rhat(double[] draws) {
        double median = Quantiles.median(draws.clone());
        return Math.max(rhat(ranked(halves(draws, x -> x))), rhat(ranked(halves(draws, x -> Math.abs(x - median)))));
    }

    public double bulkSize(double[] draws) {
        return effectiveSize(ranked(halves(draws, x -> x)));
    }

    /** The smaller of the effective sizes for the 5% and 95% points. */
    public double tailSize(double[] draws) {
        double low = Quantiles.of(draws.clone(), TAIL);
        double high = Quantiles.of(draws.clone(), 1 - TAIL);
        return Math.min(
                effectiveSize(halves(draws, x -> x <= low ? 1 : 0)),
                effectiveSize(halves(draws, x -> x <= high ? 1 : 0)));
    }

    /** The middle draw of a chain of odd length is left out. */
    private double[][] halves(double[] draws, DoubleUnaryOperator change) {
        int each = draws.length / chains;
        double[][] halves = new double[2 * chains][half];
        for (int h = 0; h < halves.length; h++) {
            int from = h / 2 * each + h % 2 * (each - half);
            Arrays.setAll(halves[h], i -> change.applyAsDouble(draws[from + i]));
        }
        return halves;
    }

    private double[][] ranked(double[][] halves) {
        double[] sorted = Arrays.stream(halves).flatMapToDouble(Arrays::stream).toArray();
        Arrays.sort(sorted);
        for (double[] own : halves) {
            Arrays.setAll(own, i -> scores[below(sorted, own[i]) + below(sorted, Math.nextUp(own[i])) - 1]);
        }
        return halves;
    }

    private static int below(double[] sorted, double value) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            low = sorted[middle] < value ? middle + 1 : low;
            high = sorted[middle] < value ? high : middle;
        }
        return low;
    }

    private double rhat(double[][] halves) {
        double between = centre(halves);
        double within = autocovariance(halves, 0) * half / (half - 1);
        return Math.sqrt((half - 1.0) / half + between / within);
    }

    /** Geyer's sum of the autocorrelations, in pairs that are kept positive and falling. */
    private double effectiveSize(double[][] halves) {
        double between = centre(halves);
        double own = autocovariance(halves, 0);
        double within = own * half / (half - 1);
        DoubleUnaryOperator correlation =
                lag -> lag == 0 ? 1 : 1 - (within - autocovariance(halves, (int) lag)) / (own + between);
        double time = -1;
        double before = Double.POSITIVE_INFINITY;
        for (int lag = 0; ; lag += 2) {
            double even = correlation.applyAsDouble(lag);
            double pair = even + correlation.applyAsDouble(lag + 1);
            if (!(pair > 0) || lag >= half - 5) {
                time += pair >= 0 ? even : Math.max(0, even);
                break;
            }
            before = Math.min(before, pair);
            time += 2 * before;
        }
        int count = halves.length * half;
        return own + between > 0 ? count / Math.max(time, 1 / Math.log10(count)) : Double.NaN;
    }

    /** Subtracts each half's mean, and returns the variance of the means. */
    private static double centre(double[][] halves) {
        double[] means = Arrays.stream(halves).mapToDouble(Statistics::mean).toArray();
        for (int h = 0; h < halves.length; h++) {
            double[] own = halves[h];
            double mean = means[h];
            Arrays.setAll(own, i -> own[i] - mean);
        }
        return Math.pow(Statistics.standardError(means), 2) * means.length;
    }

    private double autocovariance(double[][] centred, int lag) {
        double sum = 0;
        for (double[] own : centred) {
            for (int i = lag; i < half; i++) {
                sum += own[i] * own[i - lag];
            }
        }
        return sum / half / centred.length;
    }
}
