package sam.forecast.internal.ices;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import sam.api.numeric.RootSearch;
import sam.forecast.internal.refpoints.Search;

/** The long term as a function of the target F, from zero to an end, and the points that are read from it. */
interface Profile {
    /** The steps between the targets that are simulated. */
    int STEPS = 40;

    /** They are closer near zero, by this power. */
    double CROWDING = 1.5;

    double end();

    DoubleUnaryOperator yields(double probability);

    DoubleUnaryOperator ssb(double probability);

    /** The chance that SSB is below Blim. */
    DoubleUnaryOperator risk();

    static double[] targets(double end) {
        return IntStream.rangeClosed(0, STEPS)
                .mapToDouble(i -> end * Math.pow((double) i / STEPS, CROWDING))
                .toArray();
    }

    /** Where median yield peaks; infinite if it is highest at the end, and zero if there is none. */
    default double fmsy() {
        DoubleUnaryOperator median = yields(0.5);
        double[] targets = targets(end());
        int best = Search.highest(Arrays.stream(targets).map(median).toArray());
        if (best == 0 || best == STEPS) {
            return best == 0 ? 0 : Double.POSITIVE_INFINITY;
        }
        return Search.peak(median, targets[best - 1], targets[best + 1]);
    }

    /** The lowest or the highest F whose median yield is 95% of that at a given one; infinite if that is beyond the end. */
    default double rangeEnd(double fbar, boolean upper) {
        if (!(fbar > 0 && fbar <= end())) {
            return upper || !(fbar > 0) ? fbar : Double.NaN;
        }
        DoubleUnaryOperator median = yields(0.5);
        double level = 0.95 * median.applyAsDouble(fbar);
        DoubleUnaryOperator excess = f -> median.applyAsDouble(f) - level;
        double[] targets = DoubleStream.concat(Arrays.stream(targets(end())), DoubleStream.of(fbar))
                .map(f -> upper ? f : -f)
                .sorted()
                .map(Math::abs)
                .toArray();
        return lastAbove(excess, targets);
    }

    /** The highest F at which the risk is below a level; zero if there is none, and infinite if it is beyond the end. */
    default double atRisk(double level) {
        DoubleUnaryOperator risk = risk();
        return lastAbove(f -> level - risk.applyAsDouble(f), targets(end()));
    }

    private static double lastAbove(DoubleUnaryOperator function, double[] targets) {
        for (int i = targets.length - 1; i >= 0; i--) {
            if (function.applyAsDouble(targets[i]) > 0) {
                return i == targets.length - 1
                        ? Double.POSITIVE_INFINITY
                        : RootSearch.lastAbove(function, targets[i], targets[i + 1]);
            }
        }
        return 0;
    }
}
