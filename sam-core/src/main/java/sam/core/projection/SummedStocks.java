package sam.core.projection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import sam.core.internal.joint.Sum;

/**
 * Stocks that are observed as a sum have a total that is known better than its parts. Draws that are normal in each
 * log N would leave that total, always upwards. So they are made normal in the log of the total and the log ratios
 * between the stocks instead, with the same covariance to first order.
 */
final class SummedStocks {
    private SummedStocks() {}

    /** The groups of stocks that sums tie together. No stock is in two. */
    static List<Set<String>> groups(List<Sum> sums) {
        List<Set<String>> groups = new ArrayList<>();
        for (Sum sum : sums) {
            Set<String> group = new HashSet<>(sum.stocks());
            List<Set<String>> joined = groups.stream()
                    .filter(other -> !Collections.disjoint(other, group))
                    .toList();
            joined.forEach(group::addAll);
            groups.removeAll(joined);
            groups.add(group);
        }
        return groups;
    }

    /** Moves the draws of several stocks' log N, in one year and at one age, by one term for all the stocks. */
    static void keepSum(double[] logEstimates, List<double[]> logDraws) {
        double total = DoubleStream.of(logEstimates).map(Math::exp).sum();
        double[] shares =
                DoubleStream.of(logEstimates).map(log -> Math.exp(log) / total).toArray();
        for (int row = 0; row < logDraws.get(0).length; row++) {
            double linear = 0;
            double drawn = 0;
            for (int i = 0; i < shares.length; i++) {
                double change = logDraws.get(i)[row] - logEstimates[i];
                linear += shares[i] * change;
                drawn += shares[i] * Math.exp(change);
            }
            for (double[] column : logDraws) {
                column[row] += linear - Math.log(drawn);
            }
        }
    }
}
