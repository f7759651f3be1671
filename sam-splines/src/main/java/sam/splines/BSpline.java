package sam.splines;

import sam.api.Matrix;
import sam.api.plugin.Description;
import sam.api.smoothing.AgeSmoother;
import sam.api.smoothing.Basis;

/**
 * B-splines on equally spaced knots: cubic, or quadratic if there are at most four. The penalty is the integral of the
 * squared second derivative, so a large lambda shrinks the curve towards two unpenalised directions.
 */
public final class BSpline implements AgeSmoother<SplineOptions> {
    private static final double WIDENING = 0.001;

    @Override
    public Description<SplineOptions> describe() {
        return new Description<>(
                "b-spline", "A penalised B-spline on equally spaced knots", Splines.CITATION, SplineOptions.DEFAULTS);
    }

    @Override
    public Basis basis(SplineOptions options, Context context) {
        return Splines.basis(BSpline::raw, options, context);
    }

    static Splines.Raw raw(double[] x, int size) {
        int degree = size <= 4 ? 2 : 3;
        int intervals = size - degree;
        double range = x[x.length - 1] - x[0];
        double from = x[0] - WIDENING * range;
        double spacing = range * (1 + 2 * WIDENING) / intervals;
        Matrix design = Matrix.of(x.length, size, (i, j) -> cardinal(degree, (x[i] - from) / spacing + degree - j));

        // Second derivatives are at most linear in an interval, so two Gauss points there integrate their products
        // exactly.
        Matrix curvatures = Matrix.of(2 * intervals, size, (point, j) -> {
            int interval = point / 2;
            double t = interval + 0.5 + (point % 2 - 0.5) / Math.sqrt(3) + degree - j;
            return (cardinal(degree - 2, t) - 2 * cardinal(degree - 2, t - 1) + cardinal(degree - 2, t - 2))
                    / (spacing * spacing);
        });
        return new Splines.Raw(design, curvatures.transpose().times(curvatures).times(spacing / 2), size - 2);
    }

    /** The B-spline with knots at 0, 1, ..., degree + 1. */
    private static double cardinal(int degree, double t) {
        if (degree == 0) {
            return t >= 0 && t < 1 ? 1 : 0;
        }
        return (t * cardinal(degree - 1, t) + (degree + 1 - t) * cardinal(degree - 1, t - 1)) / degree;
    }
}
