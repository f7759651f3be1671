package sam.forecast.internal.ices;

import java.util.stream.IntStream;

/**
 * The spread of an amount at each target F, in narrow bins that know their least and largest value. The order of the
 * amounts does not matter, and any one group of them can be left out.
 */
final class Tally {
    /** The leading bits of a double number its bin, of which 32 make a doubling. */
    private static final int SHIFT = 47;

    private static final int BINS = 26 * 32;

    /** The bins start at this share of the typical amount. */
    private static final double LOWEST = 0x1p-13;

    private final long firstBin;
    private final int[] counts;
    private final int[][] byGroup;
    private final double[] least;
    private final double[] largest;

    Tally(int targets, int groups, double typical) {
        firstBin = Double.doubleToRawLongBits(typical * LOWEST) >> SHIFT;
        counts = new int[targets * BINS];
        byGroup = new int[groups][counts.length];
        least = new double[counts.length];
        largest = new double[counts.length];
    }

    /** Takes amounts by year and target. */
    synchronized void add(int group, double[][] amounts) {
        for (int target = 0; target < counts.length / BINS; target++) {
            add(byGroup[group], amounts, target);
        }
    }

    private void add(int[] group, double[][] amounts, int target) {
        for (double[] year : amounts) {
            double amount = year[target];
            long bin = (Double.doubleToRawLongBits(amount) >> SHIFT) - firstBin;
            int k = target * BINS + Math.max(0, Math.min(BINS - 1, (int) bin));
            group[k]++;
            if (counts[k]++ == 0 || amount < least[k]) {
                least[k] = amount;
            }
            if (amount > largest[k]) {
                largest[k] = amount;
            }
        }
    }

    /** A quantile at each target, without a group; with all, for a number beyond the last. */
    double[] quantiles(double probability, int group) {
        int[] without = group < byGroup.length ? byGroup[group] : new int[counts.length];
        double[] quantiles = new double[counts.length / BINS];
        int total = IntStream.range(0, BINS).map(k -> counts[k] - without[k]).sum();
        double rank = probability * total;
        for (int i = 0; i < quantiles.length; i++) {
            int k = i * BINS;
            int passed = 0;
            for (; passed + counts[k] - without[k] < rank; k++) {
                passed += counts[k] - without[k];
            }
            // The last bin has no upper end, so it gives a lower bound.
            double width = k % BINS == BINS - 1 ? 0 : largest[k] - least[k];
            quantiles[i] = least[k] + width * (rank - passed) / (counts[k] - without[k]);
        }
        return quantiles;
    }
}
