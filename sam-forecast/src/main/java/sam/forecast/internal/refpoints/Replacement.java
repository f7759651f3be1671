package sam.forecast.internal.refpoints;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import sam.api.InputException;
import sam.api.numeric.RootSearch;

/**
 * A curve's recruits per unit of SSB, over all SSB that matters. A stock replaces itself where that is the inverse of its
 * SSB per recruit. Everything is on the log scale.
 */
final class Replacement {
    /** About a million times the typical SSB. A stock that still grows there has no limit. */
    private static final double TOP = 14;

    /** Below this, a curve is expected to be smooth, and is followed in long steps towards the origin. */
    private static final double LOW = -10;

    private static final double BOTTOM = -200;
    private static final double STEP = 0.05;
    private static final double FLAT = 1e-7;

    private final RecruitmentCurve curve;

    /** By falling log SSB, and with the highest point among them. */
    private final TreeMap<Double, Double> nodes = new TreeMap<>(Comparator.reverseOrder());

    private final OptionalDouble mostProductive;

    Replacement(RecruitmentCurve curve) {
        this.curve = curve;
        boolean flat = false;
        double before = Double.NaN;
        for (double offset = TOP; offset > BOTTOM && !flat; offset -= offset > LOW ? STEP : 1) {
            double logSsb = curve.typicalLogSsb() + offset;
            double value = productivity(logSsb);
            if (value < Double.POSITIVE_INFINITY) {
                nodes.put(logSsb, value);
            } else if (offset > LOW && !nodes.isEmpty()) {
                throw new InputException("the recruitment curve gives " + value + " as the log recruits of an SSB of "
                        + Math.exp(logSsb));
            }
            flat = offset < LOW - 1 && Math.abs(value - before) < FLAT;
            before = value;
        }
        if (nodes.isEmpty()) {
            throw new InputException("the recruitment curve gives no steady recruitment at any SSB");
        }
        List<Double> places = List.copyOf(nodes.keySet());
        int best = Search.highest(
                nodes.values().stream().mapToDouble(Double::doubleValue).toArray());
        if (best == 0 || best == places.size() - 1) {
            mostProductive = flat && best > 0 ? OptionalDouble.of(places.get(best)) : OptionalDouble.empty();
        } else {
            double peak = Search.peak(this::productivity, places.get(best + 1), places.get(best - 1));
            nodes.put(peak, productivity(peak));
            mostProductive = OptionalDouble.of(peak);
        }
    }

    /** log(R / S) at a log SSB. */
    double productivity(double logSsb) {
        return curve.steadyLogRecruits(logSsb) - logSsb;
    }

    /** The log SSB with the most recruits for its size; empty if they rise without limit as the stock shrinks. */
    OptionalDouble mostProductive() {
        return mostProductive;
    }

    /** The lowest log SSB that was needed to describe the curve. */
    double lowest() {
        return nodes.lastKey();
    }

    /** The log of the largest SSB that replaces itself; minus infinity if none does, and infinity if all large ones grow. */
    double logSsb(double logSsbPerRecruit) {
        double above = Double.POSITIVE_INFINITY;
        for (Map.Entry<Double, Double> node : nodes.entrySet()) {
            if (node.getValue() + logSsbPerRecruit > 0) {
                return Double.isInfinite(above)
                        ? above
                        : RootSearch.lastAbove(logSsb -> productivity(logSsb) + logSsbPerRecruit, node.getKey(), above);
            }
            above = node.getKey();
        }
        return Double.NEGATIVE_INFINITY;
    }
}
