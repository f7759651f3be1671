package sam.core.internal.fit;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import sam.api.Range;
import sam.api.result.Estimate;
import sam.api.result.RecruitmentPoint;
import sam.autodiff.Var;
import sam.core.internal.model.Processes;
import sam.core.internal.model.StockModel;

/** Reads the fitted recruitment model as a curve over SSB. */
final class StockRecruitment {
    private static final int POINTS = 50;
    private static final double BEYOND_LARGEST_SSB = 1.05;

    private StockRecruitment() {}

    /** As {@link sam.api.result.Fit#recruitmentCurve} describes it. */
    static List<RecruitmentPoint> curve(StockFit.Source source) {
        Processes processes = source.model().processes();
        Range years = source.model().stock().years();
        double largest = Collections.max(source.mode().ssb());
        if (years.size() < 2 || source.optimum().failure().isPresent() || remembers(source, largest)) {
            return List.of();
        }
        // The first year's recruits are not predicted, so it need not have covariates.
        Var effect = Var.sum(IntStream.rangeClosed(years.first() + 1, years.last())
                        .mapToObj(processes::recruitmentCovariates)
                        .toList())
                .dividedBy(years.size() - 1);
        // The points are closer near zero, where curves bend most.
        double[] ssb = IntStream.rangeClosed(1, POINTS)
                .mapToDouble(i -> BEYOND_LARGEST_SSB * largest * Math.pow((double) i / POINTS, 1.5))
                .toArray();
        List<Var> logs = Arrays.stream(ssb)
                .mapToObj(each -> logRecruits(source, each, 0).plus(effect))
                .toList();
        return IntStream.range(0, POINTS)
                .mapToObj(i -> {
                    Var log = logs.get(i);
                    double value = source.optimum().value(log);
                    double reach =
                            log.isConstant() ? Double.NaN : 2 * source.optimum().sd(log);
                    return new RecruitmentPoint(
                            ssb[i], new Estimate(Math.exp(value), Math.exp(value - reach), Math.exp(value + reach)));
                })
                .toList();
    }

    /** Whether a year's recruits depend on those of the year before. */
    private static boolean remembers(StockFit.Source source, double ssb) {
        Var change = logRecruits(source, ssb, 1).minus(logRecruits(source, ssb, 0));
        return source.optimum().value(change) != 0;
    }

    private static Var logRecruits(StockFit.Source source, double ssb, double previous) {
        StockModel model = source.model();
        return model.processes().logRecruits(model.stock().years().last(), () -> Var.of(ssb), Var.of(previous));
    }
}
