package sam.core.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sam.api.Matrix;
import sam.api.Range;
import sam.api.checks.Wording;
import sam.api.numeric.Spectrum;
import sam.api.smoothing.AgeSmoother;
import sam.api.smoothing.Basis;
import sam.api.smoothing.Penalty;
import sam.autodiff.Optimum;
import sam.autodiff.Var;
import sam.core.FittedModel;
import sam.core.internal.declare.Curves;
import sam.core.internal.declare.Penalties;
import sam.core.internal.model.StockModel;

/**
 * Warns where recent SSB is weakly determined. Old fish that are few look like old fish that the surveys miss, so the
 * scale can hang on catchability at old ages. The alternative is found by conditioning the fit's joint normal
 * distribution, which needs no refit.
 */
final class StockScale {
    /** The factor on SSB that is worth a warning. */
    private static final double LARGE = 1.5;

    /** The factor on the sds of an assumed penalty that makes its curve much freer. */
    private static final double FREER = 10;

    private static final int RECENT_YEARS = 5;
    private static final int FEWEST_AGES = 3;

    private final Range years;
    private final Var logSsb;
    /** The changes in log catchability from each of the older ages to the next. */
    private final List<Var> steps = new ArrayList<>();

    private final List<Var> assumed = new ArrayList<>();
    private final List<String> surveys = new ArrayList<>();

    /** Writes the expressions, so that the graph can be evaluated once for all results. */
    StockScale(StockModel model) {
        years = recentYears(model);
        logSsb = Var.sum(years.toList().stream()
                        .map(year -> model.year(year).ssb())
                        .toList())
                .log();
        model.curves().stream()
                .filter(curve -> curve.quantity().equals(AgeSmoother.Context.CATCHABILITY)
                        && !curve.level()
                        && curve.working().size() >= FEWEST_AGES)
                .forEach(this::addOlderHalf);
        assumedCurves(model).forEach(this::addAssumed);
    }

    static Range recentYears(StockModel model) {
        Range caught = model.stock().catchYears();
        return new Range(Math.max(caught.first(), caught.last() - RECENT_YEARS + 1), caught.last());
    }

    /** The curves of catchability that have a penalty whose weight is assumed. */
    static List<Penalties.Penalised> assumedCurves(StockModel model) {
        return model.penalised().stream()
                .filter(curve -> curve.quantity().equals(AgeSmoother.Context.CATCHABILITY)
                        && curve.basis().penalties().stream().anyMatch(penalty -> !penalty.isEstimated()))
                .toList();
    }

    /** Whether a change in log SSB is worth a warning. */
    static boolean isLarge(double shift) {
        return Math.abs(shift) > Math.log(LARGE);
    }

    private void addOlderHalf(Curves.Curve curve) {
        List<Integer> ages = curve.working().keySet().stream().sorted().toList();
        List<Integer> older = ages.subList((ages.size() - 1) / 2, ages.size());
        List<Var> logs = older.stream()
                .map(age -> Objects.requireNonNull(curve.working().get(age)))
                .toList();
        List<Var> own = IntStream.range(1, logs.size())
                .filter(i -> !logs.get(i).equals(logs.get(i - 1)))
                .mapToObj(i -> logs.get(i).minus(logs.get(i - 1)))
                .filter(step -> !step.isConstant())
                .toList();
        if (!own.isEmpty()) {
            steps.addAll(own);
            surveys.add(curve.fleet() + " from age " + older.get(0));
        }
    }

    /** Takes the penalties whose weight is assumed, as errors that are standard normal before the data are seen. */
    private void addAssumed(Penalties.Penalised curve) {
        for (Penalty penalty : curve.basis().penalties()) {
            if (!penalty.isEstimated()) {
                Spectrum spectrum = Spectrum.of(penalty.matrix()).positive();
                Basis axes = Basis.of(spectrum.vectors().transpose());
                IntStream.range(0, spectrum.rank())
                        .forEach(k -> assumed.add(axes.value(k, curve.coefficients())
                                .times(Math.sqrt(spectrum.values().get(k)))));
            }
        }
    }

    Optional<String> warning(Limits limits) {
        double sd = limits.optimum().sd(logSsb);
        if (!Double.isFinite(sd)) {
            return Optional.empty();
        }
        double level = -shift(limits, steps, 0, 1);
        double freer = shift(limits, assumed, 1 / (1 - 1 / (FREER * FREER)), -1);
        String cause;
        if (isLarge(level) || isLarge(freer)) {
            cause = "it hangs on the surveys' catchability at old ages. "
                    + (Math.abs(level) > Math.abs(freer)
                            ? "If that were level (" + String.join(", ", surveys) + "), " + moved(years, level)
                                    + "those ages in one group of 'catchability'"
                            : "If that were much freer, " + moved(years, freer) + "'catchability: cubic-regression'");
        } else if (isLarge(2 * sd)) {
            cause = "the catches and the surveys' trends say little of it, and mean SSB in " + years + " could be from "
                    + Wording.rounded(Math.exp(-2 * sd), 2) + " to " + Wording.rounded(Math.exp(2 * sd), 2)
                    + " times this estimate. Check that with 'sam profile --ssb'";
        } else {
            return Optional.empty();
        }
        return Optional.of(FittedModel.WEAK_SCALE + cause);
    }

    /** How SSB moves under an alternative, whose settings are to follow. */
    static String moved(Range years, double shift) {
        return "mean SSB in " + years + " would be roughly " + Wording.rounded(Math.exp(shift), 2)
                + " times this estimate. Compare a fit with ";
    }

    /**
     * Cov(log SSB, d) (variance I + sign Var(d))⁻¹ d, for the contrasts d. With a sign of 1, log SSB falls by this if
     * they are observed as zero with that variance. With -1, it rises by this if such observations are taken away.
     */
    private double shift(Limits limits, List<Var> contrasts, double variance, int sign) {
        Optimum optimum = limits.optimum();
        List<Var> free = contrasts.stream()
                .filter(each -> !each.isConstant() && limits.isEstimable(each) && optimum.sd(each) > 0)
                .toList();
        int size = free.size();
        if (size == 0) {
            return 0;
        }
        double[][] covariance = optimum.covariance(
                Stream.concat(free.stream(), Stream.of(logSsb)).toList());
        double[] slopes = Spectrum.of(
                        Matrix.of(size, size, (i, j) -> (i == j ? variance : 0) + sign * covariance[i][j]))
                .solve(Arrays.copyOf(covariance[size], size));
        return IntStream.range(0, size)
                .mapToDouble(i -> slopes[i] * optimum.value(free.get(i)))
                .sum();
    }
}
