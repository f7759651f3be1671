package sam.core.recruitment;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import sam.autodiff.Var;

/**
 * A smooth step from 0 to 1: a Kumaraswamy-normal distribution function (Cordeiro and de Castro 2011). It is a power of the
 * normal one, or the mirror image of that.
 *
 * @param side 1 if its longer tail is to the right, and -1 if to the left
 * @param power at least 1, which is no skew
 */
record SkewStep(double centre, double width, double side, double power) {
    /** Beyond this many widths, the normal tail is lost in rounding. */
    private static final double FAR = 9;

    private static final double NEGLIGIBLE = 1e-13;
    private static final int TERMS = 80;

    /** That of one knot. It spans its neighbours and leans towards the further one; those at the ends lean inwards. */
    static SkewStep at(List<Double> knots, int knot) {
        int middle = Math.max(1, Math.min(knots.size() - 2, knot));
        double left = knots.get(middle) - knots.get(middle - 1);
        double right = knots.get(middle + 1) - knots.get(middle);
        double width = (left + right) / 3;
        double skew = knot == middle ? Math.log(right / left) : (middle - knot) * width;
        return new SkewStep(knots.get(knot), width, skew < 0 ? -1 : 1, 1 + Math.abs(skew));
    }

    Var height(Var x) {
        Var risen = within(standard(x), -FAR, FAR).normalProbability().pow(power);
        return side > 0 ? risen : Var.ONE.minus(risen);
    }

    /** Its slope times its width. */
    Var hump(Var x) {
        Var z = within(standard(x), -FAR, FAR);
        return z.square()
                .times(-0.5)
                .exp()
                .times(z.normalProbability().pow(power - 1))
                .times(power / Math.sqrt(2 * Math.PI));
    }

    /** The integral of its height from its centre. That has no closed form, so the rising part is a Chebyshev series. */
    UnaryOperator<Var> area() {
        double low = Var.of(Math.pow(NEGLIGIBLE, 1 / power)).normalQuantile().value();
        double high = -Var.of(NEGLIGIBLE / power).normalQuantile().value();
        double half = (high - low) / 2;
        double[] heights = IntStream.range(0, TERMS)
                .mapToDouble(node -> low + half * (1 + Math.cos(angle(node))))
                .map(z -> Math.exp(
                        power * Math.log1p(-Var.of(-z).normalProbability().value())))
                .toArray();
        double[] series = IntStream.range(0, TERMS)
                .mapToDouble(
                        k -> k == 0 ? 0 : half * (coefficient(heights, k - 1) - coefficient(heights, k + 1)) / (2 * k))
                .toArray();
        UnaryOperator<Var> integral =
                z -> chebyshev(series, within(z, low, high).minus(low + half).dividedBy(half))
                        .plus(z.minus(high).ifPositive(z.minus(high), Var.ZERO));
        double atCentre = integral.apply(Var.ZERO).value();
        return x -> {
            Var risen = integral.apply(standard(x)).minus(atCentre).times(width);
            return side > 0 ? risen : risen.plus(x.minus(centre));
        };
    }

    private Var standard(Var x) {
        return x.minus(centre).times(side / width);
    }

    private static Var within(Var z, double low, double high) {
        return z.minus(high).ifPositive(Var.of(high), z.minus(low).ifPositive(z, Var.of(low)));
    }

    private static double angle(int node) {
        return Math.PI * (node + 0.5) / TERMS;
    }

    private static double coefficient(double[] values, int k) {
        return IntStream.range(0, TERMS)
                        .mapToDouble(node -> values[node] * Math.cos(k * angle(node)))
                        .sum()
                * 2
                / TERMS;
    }

    /** Clenshaw's recurrence, for a series with no constant term. */
    private static Var chebyshev(double[] series, Var t) {
        Var next = Var.ZERO;
        Var afterNext = Var.ZERO;
        for (int k = series.length - 1; k > 0; k--) {
            Var current = t.times(2).times(next).minus(afterNext).plus(series[k]);
            afterNext = next;
            next = current;
        }
        return t.times(next).minus(afterNext);
    }
}
