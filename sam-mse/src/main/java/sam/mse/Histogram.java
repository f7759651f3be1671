package sam.mse;

import java.util.Arrays;
import sam.api.numeric.Quantiles;

/** The spread of amounts that are not negative, in memory that their number does not change: bins 1% wide, each with its mean. */
final class Histogram {
    private static final double WIDTH = Math.log(1.01);

    /** Amounts below this share a bin with zero. */
    private static final double LEAST = 1e-12;

    private static final int SPARE = 16;

    private int firstBin;
    private int[] counts = {};
    private double[] sums = {};
    private int zeros;
    private int total;

    /** Passes over NaN. */
    void add(double value) {
        if (Double.isNaN(value)) {
            return;
        }
        total++;
        if (value < LEAST) {
            zeros++;
            return;
        }
        int bin = (int) Math.floor(Math.log(Math.min(value, Double.MAX_VALUE)) / WIDTH);
        if (bin < firstBin || bin >= firstBin + counts.length) {
            widen(bin);
        }
        counts[bin - firstBin]++;
        sums[bin - firstBin] += value;
    }

    Spread spread() {
        return total == 0
                ? new Spread(Double.NaN, Double.NaN, Double.NaN, Double.NaN)
                : new Spread(Arrays.stream(sums).sum() / total, quantile(0.5), quantile(0.05), quantile(0.95));
    }

    private void widen(int bin) {
        firstBin = counts.length == 0 ? bin : firstBin;
        int start = bin < firstBin ? bin - SPARE : firstBin;
        int size = (bin < firstBin ? firstBin + counts.length : bin + SPARE) - start;
        int[] moreCounts = new int[size];
        double[] moreSums = new double[size];
        System.arraycopy(counts, 0, moreCounts, firstBin - start, counts.length);
        System.arraycopy(sums, 0, moreSums, firstBin - start, sums.length);
        firstBin = start;
        counts = moreCounts;
        sums = moreSums;
    }

    private double quantile(double probability) {
        return Quantiles.of(total, this::ranked, probability);
    }

    private double ranked(int rank) {
        int bin = -1;
        for (int passed = zeros; passed <= rank; passed += counts[bin]) {
            bin++;
        }
        return bin < 0 ? 0 : sums[bin] / counts[bin];
    }
}
