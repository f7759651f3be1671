package sam.forecast.internal.ices;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import sam.autodiff.Var;
import sam.forecast.internal.refpoints.Search;

/** The segmented regression R = slope × min(S, break), fitted by least squares of log R. */
record Segmented(double slope, double breakPoint) implements Curve {
    /** In log SSB. */
    private static final double STEP = 0.01;

    /** With the break held. */
    static Segmented at(double breakPoint, List<Pair> pairs) {
        double logSlope = pairs.stream()
                .mapToDouble(pair -> Math.log(pair.recruits() / Math.min(pair.ssb(), breakPoint)))
                .average()
                .orElseThrow();
        return new Segmented(Math.exp(logSlope), breakPoint);
    }

    /**
     * With the break that a descent from the median SSB reaches, within the pairs' SSB. The sum of squares often has
     * several minima, and the nearest is the one that EqSim's search tends to find.
     */
    static Segmented fit(List<Pair> pairs) {
        double[] ssb = pairs.stream().mapToDouble(pair -> Math.log(pair.ssb())).toArray();
        double[] recruits =
                pairs.stream().mapToDouble(pair -> Math.log(pair.recruits())).toArray();
        DoubleSummaryStatistics seen = Arrays.stream(ssb).summaryStatistics();
        DoubleUnaryOperator merit = logBreak -> -squares(ssb, recruits, logBreak);
        double at = Math.log(Pair.median(pairs, Pair::ssb));
        double step = merit.applyAsDouble(at + STEP) > merit.applyAsDouble(at - STEP) ? STEP : -STEP;
        while (at > seen.getMin() && at < seen.getMax() && merit.applyAsDouble(at + step) > merit.applyAsDouble(at)) {
            at += step;
        }
        double best = Search.peak(merit, Math.max(seen.getMin(), at - STEP), Math.min(seen.getMax(), at + STEP));
        return at(Math.exp(best), pairs);
    }

    @Override
    public Var recruits(int year, Var ssb) {
        return ssb.min(Var.of(breakPoint)).times(slope);
    }

    /** A compiled kink would take a quarter of a simulation's time. */
    @Override
    public UnaryOperator<double[]> forMany(int year, int count) {
        double[] recruits = new double[count];
        return ssb -> {
            for (int i = 0; i < count; i++) {
                recruits[i] = Math.min(ssb[i], breakPoint) * slope;
            }
            return recruits;
        };
    }

    /** With the best slope for a break. All are logs. */
    private static double squares(double[] ssb, double[] recruits, double logBreak) {
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < ssb.length; i++) {
            double logSlope = recruits[i] - Math.min(ssb[i], logBreak);
            sum += logSlope;
            squares += logSlope * logSlope;
        }
        return squares - sum * sum / ssb.length;
    }
}
