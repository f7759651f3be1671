package sam.forecast.internal.ices;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The spread of an amount at each target F, in narrow bins that know their least and largest value. Tallies add up in any
 * order to the same result, and a part can be taken out again.
 */
final class Tally {
    /** The leading bits of a double number its bin, of which 32 make a doubling. */
    private static final int SHIFT = 47;

    private static final int BINS = 20 * 32;

    /** The bins start at this share of the typical amount. */
    private static final double LOWEST = 0x1p-13;

    private final long firstBin;
    private final int[] counts;
    private final double[] least;
    private final double[] largest;

    Tally(int targets, double typical) {
        firstBin = Double.doubleToRawLongBits(typical * LOWEST) >> SHIFT;
        counts = new int[targets * BINS];
        least = new double[counts.length];
        largest = new double[counts.length];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
    }

    /** Takes an amount for each target. */
    void add(double[] amounts) {
        for (int i = 0; i < amounts.length; i++) {
            double amount = amounts[i];
            long bin = (Double.doubleToRawLongBits(amount) >> SHIFT) - firstBin;
            int k = i * BINS + (int) Math.max(0, Math.min(BINS - 1, bin));
            counts[k]++;
            least[k] = Math.min(least[k], amount);
            largest[k] = Math.max(largest[k], amount);
        }
    }

    /** Takes in another tally, and adds its counts to those of a part. */
    void merge(Tally other, int[] part) {
        for (int k = 0; k < counts.length; k++) {
            counts[k] += other.counts[k];
            part[k] += other.counts[k];
            least[k] = Math.min(least[k], other.least[k]);
            largest[k] = Math.max(largest[k], other.largest[k]);
        }
    }

    int[] emptyPart() {
        return new int[counts.length];
    }

    /** A quantile at each target, without a part. */
    double[] quantiles(double probability, int[] without) {
        double[] quantiles = new double[counts.length / BINS];
        int total = IntStream.range(0, BINS).map(k -> counts[k] - without[k]).sum();
        double rank = probability * total;
        for (int i = 0; i < quantiles.length; i++) {
            int k = i * BINS;
            int passed = 0;
            for (; passed + counts[k] - without[k] < rank; k++) {
                passed += counts[k] - without[k];
            }
            quantiles[i] = least[k] + (largest[k] - least[k]) * (rank - passed) / (counts[k] - without[k]);
        }
        return quantiles;
    }
}
