package sam.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers for reading on a screen, the same in every locale. A dash stands for one that does not exist. */
final class Numbers {
    private static final MathContext THREE_DIGITS = new MathContext(3);

    private Numbers() {}

    /** Whole numbers from 100 up, three significant digits below that, and an exponent at the extremes. */
    static String brief(double value) {
        if (!Double.isFinite(value) || value == 0) {
            return fixed(value, 0);
        }
        BigDecimal rounded = new BigDecimal(value).round(THREE_DIGITS);
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent < -3 || exponent >= 12) {
            return fixed(rounded.scaleByPowerOfTen(-exponent).doubleValue(), 2) + "e" + exponent;
        }
        return fixed(value, Math.max(0, 2 - exponent));
    }

    static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "-" : Double.toString(value);
        }
        return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
    }

    /** A fraction as a percentage with one decimal. */
    static String percent(double fraction) {
        return Double.isNaN(fraction) ? "-" : fixed(100 * fraction, 1) + "%";
    }
}
