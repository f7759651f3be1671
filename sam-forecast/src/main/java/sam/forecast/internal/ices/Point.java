package sam.forecast.internal.ices;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/**
 * A step of the guidelines. NaN stands for what does not exist.
 *
 * @param fbar the target F; NaN for a point that is a biomass
 * @param ssb that biomass, or the median SSB at the target
 * @param error the Monte Carlo standard error of its {@link #value}, as a share of it
 */
record Point(String name, double fbar, double ssb, double error, String reason) {
    static Point biomass(String name, double ssb, String reason) {
        return new Point(name, Double.NaN, ssb, Double.NaN, reason);
    }

    static Point named(List<Point> points, String name) {
        return points.stream()
                .filter(point -> point.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    static Point absent(String name, String reason) {
        return biomass(name, Double.NaN, reason);
    }

    double value() {
        return Double.isNaN(fbar) ? ssb : fbar;
    }

    Point withError(double share) {
        return new Point(name, fbar, ssb, share, reason);
    }

    /** Three digits, or a whole number, for a reason. */
    static String text(double value) {
        return new BigDecimal(value < 100 ? value : Math.rint(value))
                .round(new MathContext(value < 100 ? 3 : 0))
                .stripTrailingZeros()
                .toPlainString();
    }
}
