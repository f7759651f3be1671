package sam.api.numeric;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Sample quantiles, interpolated between the order statistics as R does by default. */
public final class Quantiles {
    private Quantiles() {}

    /** Reorders the values, of which none is NaN. */
    public static double median(double[] values) {
        return of(values, 0.5);
    }

    /** Reorders the values, of which none is NaN. */
    public static double of(double[] values, double probability) {
        return of(values.length, rank -> select(values, rank), probability);
    }

    /** From the order statistics, by their rank from 0. */
    public static double of(int count, IntToDoubleFunction ranked, double probability) {
        return at(probability * (count - 1), ranked);
    }

    /** For positive weights. Each value stands at the middle of its share, with straight lines between. */
    public static double weighted(double[] values, double[] weights, double probability) {
        int[] order = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .mapToInt(i -> i)
                .toArray();
        double left = probability * Arrays.stream(weights).sum() - weights[order[0]] / 2;
        double position = 0;
        for (int k = 1; k < order.length && left > 0; k++) {
            double gap = (weights[order[k - 1]] + weights[order[k]]) / 2;
            position += Math.min(1, left / gap);
            left -= gap;
        }
        return at(position, rank -> values[order[rank]]);
    }

    private static double at(double position, IntToDoubleFunction ranked) {
        int rank = (int) position;
        double below = ranked.applyAsDouble(rank);
        double above = position > rank ? ranked.applyAsDouble(rank + 1) : below;
        return above == below ? below : (rank + 1 - position) * below + (position - rank) * above;
    }

    /** Hoare's selection. */
    private static double select(double[] values, int rank) {
        int left = 0;
        int right = values.length - 1;
        while (left < right) {
            double pivot = values[rank];
            int i = left;
            int j = right;
            while (i <= j) {
                while (values[i] < pivot) {
                    i++;
                }
                while (pivot < values[j]) {
                    j--;
                }
                if (i <= j) {
                    double moved = values[i];
                    values[i++] = values[j];
                    values[j--] = moved;
                }
            }
            left = j < rank ? i : left;
            right = rank < i ? j : right;
        }
        return values[rank];
    }
}
