package sam.api.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.stream.Stream;
import sam.api.settings.Units;

/** Puts an advice sheet's numbers in a style's units, and rounds them. A number that is not finite gives none. */
record Rounding(AdviceStyle style, Optional<Units> units) {
    /** More digits than any row shows, and fewer than a target is met to, so that an F of 0.2 is not taken for 0.1999. */
    private static final MathContext EXACT = new MathContext(7);

    /** How one column gives its weights or numbers of fish. */
    interface Amounts {
        Optional<BigDecimal> of(double value);
    }

    /** The ICES rule for F and percentages: three significant figures if the first is 1, otherwise two. */
    Optional<BigDecimal> rate(double value) {
        if (!Double.isFinite(value) || value == 0 || style == AdviceStyle.ICES_UNROUNDED) {
            return fixed(value, 0, 0);
        }
        BigDecimal exact = new BigDecimal(value).round(EXACT);
        int figures = exact.unscaledValue().abs().toString().charAt(0) == '1' ? 3 : 2;
        return Optional.of(exact.setScale(figures - exact.precision() + exact.scale(), RoundingMode.HALF_UP));
    }

    /** With units, every tonne is shown. */
    Amounts weights(Stream<Estimate> column) {
        return amounts(column, toTonnes(), units.map(Units::biomassExponent).orElse(0) - toTonnes());
    }

    Amounts numbers(Stream<Estimate> column) {
        return amounts(column, converted().map(own -> own.numbersExponent() - 3).orElse(0), 0);
    }

    /** A reference point with the digits that it was given. */
    BigDecimal given(double value, boolean isWeight) {
        return BigDecimal.valueOf(value)
                .scaleByPowerOfTen(isWeight ? toTonnes() : 0)
                .stripTrailingZeros();
    }

    private int toTonnes() {
        return converted().map(Units::biomassExponent).orElse(0);
    }

    private Optional<Units> converted() {
        return units.filter(own -> style != AdviceStyle.ROUNDED);
    }

    /** Enough decimals for four figures in the middle one of a column's positive values. */
    private Amounts amounts(Stream<Estimate> column, int exponent, int leastDecimals) {
        double[] values = column.mapToDouble(Estimate::value)
                .filter(value -> value > 0)
                .sorted()
                .toArray();
        int needed = values.length == 0 ? 0 : 3 - exponent - (int) Math.floor(Math.log10(values[values.length / 2]));
        return value -> fixed(value, exponent, Math.max(leastDecimals, Math.max(0, needed)));
    }

    private Optional<BigDecimal> fixed(double value, int exponent, int decimals) {
        if (!Double.isFinite(value)) {
            return Optional.empty();
        }
        return Optional.of(
                style == AdviceStyle.ICES_UNROUNDED
                        ? BigDecimal.valueOf(value).scaleByPowerOfTen(exponent)
                        : new BigDecimal(value).scaleByPowerOfTen(exponent).setScale(decimals, RoundingMode.HALF_UP));
    }
}
