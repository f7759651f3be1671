package sam.forecast.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import sam.api.Range;
import sam.api.data.Table;
import sam.api.settings.ForecastKeys;
import sam.core.projection.Draws;

/** Future recruits that are those of past years. The stocks of a forecast take the same year as often as their pools allow. */
final class ResampledRecruits {
    private ResampledRecruits() {}

    /** The log recruits of a year in each draw, or the log of their mean in a deterministic forecast. */
    static double[] of(ForecastPlan stock, List<ForecastPlan> all, int year, IntFunction<double[]> pool) {
        Range own = stock.settings().recruitmentYears().orElseThrow();
        Table numbers = stock.fit().numbers();
        int age = numbers.ages().first();
        Draws draws = stock.draws();
        if (!draws.isRandom()) {
            return new double[] {Math.log(numbers.mean(own, age))};
        }
        List<Range> pools = all.stream()
                .flatMap(each -> each.settings().recruitmentYears().stream())
                .distinct()
                .toList();
        RandomGenerator random = draws.streams().stream("recruits", year);
        return IntStream.range(0, draws.count())
                .mapToDouble(row -> {
                    int past = pastYear(own, pools, random);
                    return stock.settings().get(ForecastKeys.DRAWS_POOL)
                            ? pool.apply(past)[row]
                            : Math.log(numbers.get(past, age));
                })
                .toArray();
    }

    /** The first of a sequence of years, common to all the pools, that is in one of them. */
    static int pastYear(Range own, List<Range> pools, RandomGenerator random) {
        Range all = pools.stream().reduce(Range::span).orElseThrow();
        List<Range> open = new ArrayList<>(pools);
        int taken = own.first();
        while (!open.isEmpty()) {
            int drawn = all.first() + random.nextInt(all.size());
            taken = open.contains(own) ? drawn : taken;
            open.removeIf(pool -> pool.contains(drawn));
        }
        return taken;
    }
}
