package sam.core.numeric;

import java.util.function.IntToDoubleFunction;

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
        double position = probability * (count - 1);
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
