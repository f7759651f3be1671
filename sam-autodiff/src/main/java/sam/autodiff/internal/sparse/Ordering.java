package sam.autodiff.internal.sparse;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The order of elimination. Along a line, such as time, that is the order of the line, which gives a band. */
public final class Ordering {
    private Ordering() {}

    /**
     * The place of each variable in the order. One with no position (NaN) follows the last of its neighbours that
     * have one, which puts a variable that touches the whole line at the end. Ties keep their order.
     */
    public static int[] places(double[] positions, int[] rows, int[] columns) {
        double[] keys = new double[positions.length];
        Arrays.setAll(keys, i -> Double.isNaN(positions[i]) ? Double.NEGATIVE_INFINITY : positions[i]);
        for (int k = 0; k < rows.length; k++) {
            if (Double.isNaN(positions[rows[k]]) != Double.isNaN(positions[columns[k]])) {
                int free = Double.isNaN(positions[rows[k]]) ? rows[k] : columns[k];
                keys[free] = Math.max(keys[free], Math.nextUp(positions[rows[k] + columns[k] - free]));
            }
        }
        Arrays.setAll(keys, i -> keys[i] == Double.NEGATIVE_INFINITY ? Double.POSITIVE_INFINITY : keys[i]);
        List<Integer> order = IntStream.range(0, keys.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> keys[i]))
                .toList();
        int[] places = new int[keys.length];
        for (int place = 0; place < places.length; place++) {
            places[order.get(place)] = place;
        }
        return places;
    }
}
