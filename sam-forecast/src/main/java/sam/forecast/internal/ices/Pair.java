package sam.forecast.internal.ices;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import sam.api.Range;
import sam.api.data.Table;
import sam.api.numeric.Quantiles;

/** The recruits of a year, and the SSB that spawned them. */
record Pair(int year, double ssb, double recruits) {
    /** Those of some recruits' years, from numbers at age and the SSB of each of their years. */
    static List<Pair> of(Range years, Table numbers, List<Double> ssb) {
        int lag = numbers.ages().first();
        return years.toList().stream()
                .map(year -> new Pair(year, ssb.get(year - lag - numbers.years().first()), numbers.get(year, lag)))
                .toList();
    }

    static DoubleSummaryStatistics ssb(List<Pair> pairs) {
        return pairs.stream().mapToDouble(Pair::ssb).summaryStatistics();
    }

    static double median(List<Pair> pairs, ToDoubleFunction<Pair> amount) {
        return Quantiles.median(pairs.stream().mapToDouble(amount).toArray());
    }
}
