package sam.forecast.internal.refpoints;

import java.util.Arrays;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import sam.api.numeric.Quantiles;

/**
 * The mean or a quantile of the long-term stock as a function of F. It is simulated on a lattice of log F, where a search
 * asks for it. A search gives 0 or infinity for a point that lies beyond that end of the lattice.
 */
final class SimulatedCurve {
    /** The lattice's step in log F. Places on it are whole numbers of steps from F = 1. */
    private static final double TICK = 0.00625;

    /** A smaller relative fall in yield is not taken for the far side of a peak. */
    private static final double NOISE = 0.005;

    private static final int COARSE = 64;
    private static final int START = -4 * COARSE;
    private static final int LOWEST = (int) Math.ceil(Math.log(Search.LOWEST_F) / TICK);
    private static final int HIGHEST = (int) Math.floor(Math.log(Search.HIGHEST_F) / TICK);

    /**
     * The curve at one F.
     *
     * @param lowSsb the 5% point of SSB, whatever the curve's own statistic
     */
    record Level(double fbar, double ssb, double yield, double recruits, double lowSsb, boolean settled) {}

    private final DoubleFunction<LongTermSample> simulation;
    private final OptionalDouble quantile;
    private final Map<Double, Level> levels = new TreeMap<>();

    SimulatedCurve(DoubleFunction<LongTermSample> simulation, OptionalDouble quantile) {
        this.simulation = simulation;
        this.quantile = quantile;
    }

    Level at(double fbar) {
        return levels.computeIfAbsent(fbar, f -> {
            LongTermSample sample = simulation.apply(f);
            boolean settled = sample.hasSettled();
            return new Level(
                    f,
                    statistic(sample.ssb),
                    statistic(sample.yield),
                    statistic(sample.recruits),
                    Quantiles.of(sample.ssb, 0.05),
                    settled);
        });
    }

    /** The F of the first peak in yield: the top of a parabola, fitted by least squares to five points within 5% of it. */
    double peak() {
        int best = START;
        for (int place = START; yieldAt(place) >= 0.9 * yieldAt(best) && place != LOWEST; ) {
            place = clamp(place - COARSE);
            best = yieldAt(place) > yieldAt(best) ? place : best;
        }
        for (int place = START; yieldAt(place) >= (1 - NOISE) * yieldAt(best); ) {
            if (place == HIGHEST) {
                return Double.POSITIVE_INFINITY;
            }
            place = clamp(place + COARSE);
            best = yieldAt(place) > yieldAt(best) ? place : best;
        }
        if (best == LOWEST) {
            return 0;
        }
        for (int step = COARSE / 2; step >= 1; step /= 2) {
            int centre = best;
            for (int place : new int[] {centre - step, centre + step}) {
                best = yieldAt(place) > yieldAt(best) ? place : best;
            }
            if (step <= COARSE / 4
                    && Math.min(yieldAt(best - 2 * step), yieldAt(best + 2 * step)) >= 0.95 * yieldAt(best)) {
                return fbar(best + step * vertex(best, step));
            }
        }
        return fbar(best);
    }

    /** In steps from the centre. */
    private double vertex(int centre, int step) {
        double linear = 0;
        double quadratic = 0;
        for (int k = -2; k <= 2; k++) {
            linear += k * yieldAt(centre + k * step) / 10;
            quadratic += (k * k - 2) * yieldAt(centre + k * step) / 14;
        }
        return quadratic < 0 ? Math.max(-2, Math.min(2, -linear / (2 * quadratic))) : 0;
    }

    /** The F on one side of the peak at which yield has fallen to a share of the peak's. */
    double flank(double peak, int direction, double share) {
        if (!(peak > 0 && Double.isFinite(peak))) {
            return peak;
        }
        int top = (int) Math.round(Math.log(peak) / TICK);
        return crossing(place -> yieldAt(place) - share * yieldAt(top), top, direction);
    }

    /** The F at which an amount that falls with F passes a value. */
    double fall(ToDoubleFunction<Level> amount, double value) {
        return crossing(place -> amount.applyAsDouble(at(fbar(place))) - value);
    }

    /** The F at which the slope of yield is a share of that at zero. */
    double flattening(double share) {
        double first = yieldAt(LOWEST) / fbar(LOWEST);
        int step = COARSE / 8;
        return crossing(
                place -> (yieldAt(place + step) - yieldAt(place - step)) / (fbar(place + step) - fbar(place - step))
                        - share * first);
    }

    private double crossing(IntToDoubleFunction falling) {
        return crossing(falling, START, falling.applyAsDouble(START) > 0 ? 1 : -1);
    }

    /** Walks until the sign changes, halves that step, and ends with a straight line over 2.5% of F. */
    private double crossing(IntToDoubleFunction function, int start, int direction) {
        boolean above = function.applyAsDouble(start) > 0;
        int near = start;
        int far = start;
        while ((function.applyAsDouble(far) > 0) == above) {
            if (far == end(direction)) {
                return direction > 0 ? Double.POSITIVE_INFINITY : 0;
            }
            near = far;
            far = clamp(far + direction * COARSE);
        }
        while (Math.abs(far - near) > COARSE / 16) {
            int middle = (near + far) / 2;
            if ((function.applyAsDouble(middle) > 0) == above) {
                near = middle;
            } else {
                far = middle;
            }
        }
        double atNear = function.applyAsDouble(near);
        return fbar(near + (far - near) * atNear / (atNear - function.applyAsDouble(far)));
    }

    private double yieldAt(int place) {
        return at(fbar(place)).yield();
    }

    private static double fbar(double place) {
        return Math.exp(place * TICK);
    }

    private static int end(int direction) {
        return direction > 0 ? HIGHEST : LOWEST;
    }

    private static int clamp(int place) {
        return Math.max(LOWEST, Math.min(HIGHEST, place));
    }

    private double statistic(double[] values) {
        return quantile.isPresent()
                ? Quantiles.of(values, quantile.getAsDouble())
                : Arrays.stream(values).average().orElseThrow();
    }
}
