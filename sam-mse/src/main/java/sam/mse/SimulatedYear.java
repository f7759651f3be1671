package sam.mse;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One year of one replicate under one rule. The first four amounts are the true ones.
 *
 * @param totalCatch all that was taken, reported or not
 * @param expectedSsb the year's SSB as the assessment behind its quota forecast it; NaN if there was none
 * @param assessmentFailed whether that assessment failed, so that the quota is the year before's
 * @param capped whether F was at its limit, and the catch fell short
 */
public record SimulatedYear(
        int year,
        double ssb,
        double fbar,
        double recruitment,
        double totalCatch,
        double quota,
        double expectedSsb,
        boolean assessmentFailed,
        boolean capped) {
    private static final int NUMBERS = 9;

    static double[] pack(List<SimulatedYear> years) {
        return years.stream()
                .flatMapToDouble(each -> DoubleStream.of(
                        each.year,
                        each.ssb,
                        each.fbar,
                        each.recruitment,
                        each.totalCatch,
                        each.quota,
                        each.expectedSsb,
                        each.assessmentFailed ? 1 : 0,
                        each.capped ? 1 : 0))
                .toArray();
    }

    static List<SimulatedYear> unpack(List<Double> values) {
        return IntStream.range(0, values.size() / NUMBERS)
                .mapToObj(y -> values.subList(y * NUMBERS, (y + 1) * NUMBERS))
                .map(row -> new SimulatedYear(
                        row.get(0).intValue(),
                        row.get(1),
                        row.get(2),
                        row.get(3),
                        row.get(4),
                        row.get(5),
                        row.get(6),
                        row.get(7) == 1,
                        row.get(8) == 1))
                .toList();
    }
}
