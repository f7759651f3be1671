package sam.forecast.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import sam.api.Range;

/**
 * Stocks that are observed as a sum have a total that is known better than its parts. Draws that are normal in each
 * log N would leave that total, always upwards. So they are made normal in the log of the total and the log ratios
 * between the stocks instead, with the same covariance to first order.
 */
final class Mixing {
    private Mixing() {}

    /** Moves the base year's draws, at each age, by one factor for all the stocks that have that year and age. */
    static void keepSums(List<Outlook> stocks) {
        Map<List<Integer>, List<Outlook>> cells = new HashMap<>();
        stocks.forEach(stock -> stock.ages()
                .forEach(age -> cells.computeIfAbsent(List.of(stock.baseYear(), age), none -> new ArrayList<>())
                        .add(stock)));
        cells.forEach((cell, present) -> keepSum(
                present.stream()
                        .mapToDouble(stock -> stock.estimates(Range.of(cell.get(0)))
                                .get(0)
                                .logNumbers(cell.get(1))
                                .value())
                        .toArray(),
                present.stream().map(stock -> stock.baseLogNumbers(cell.get(1))).toList()));
    }

    private static void keepSum(double[] logEstimates, List<double[]> logDraws) {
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
