package sam.diagnostics.validation;

import java.util.ArrayList;
import java.util.List;
import sam.api.AgeSet;
import sam.api.result.AgeParameter;
import sam.api.result.Estimate;

/** Cuts a curve into runs of neighbouring ages, with the least weighted squared error plus a price for each run. */
final class Partition {
    private Partition() {}

    /** The curve is taken on the log scale. An age without an estimate or limits counts for nothing, and joins a run. */
    static List<AgeSet> of(List<AgeParameter> curve, double price) {
        double[] least = new double[curve.size() + 1];
        int[] starts = new int[least.length];
        for (int end = 1; end < least.length; end++) {
            least[end] = Double.POSITIVE_INFINITY;
            for (int start = 0; start < end; start++) {
                double cost = least[start] + error(curve.subList(start, end)) + price;
                if (cost < least[end]) {
                    least[end] = cost;
                    starts[end] = start;
                }
            }
        }
        List<AgeSet> groups = new ArrayList<>();
        for (int end = curve.size(); end > 0; end = starts[end]) {
            groups.add(
                    0,
                    new AgeSet(curve.subList(starts[end], end).stream()
                            .map(AgeParameter::age)
                            .toList()));
        }
        return groups;
    }

    private static double error(List<AgeParameter> run) {
        List<Estimate> known = run.stream()
                .map(AgeParameter::estimate)
                .filter(each -> weight(each) > 0 && Double.isFinite(weight(each)))
                .toList();
        double mean = known.stream()
                        .mapToDouble(each -> weight(each) * Math.log(each.value()))
                        .sum()
                / known.stream().mapToDouble(Partition::weight).sum();
        return known.stream()
                .mapToDouble(each -> weight(each) * Math.pow(Math.log(each.value()) - mean, 2))
                .sum();
    }

    /** The limits are four standard errors apart. */
    private static double weight(Estimate estimate) {
        return Math.pow(4 / Math.log(estimate.high() / estimate.low()), 2);
    }
}
