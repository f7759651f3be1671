package sam.splines;

import java.util.Arrays;
import java.util.stream.IntStream;
import sam.api.Matrix;
import sam.api.numeric.Spectrum;
import sam.api.plugin.Description;
import sam.api.smoothing.AgeSmoother;
import sam.api.smoothing.Basis;

/**
 * The natural cubic spline, given by its values at the knots. Its penalty is the integral of the squared second
 * derivative, plus 0.1 e along the straight line and 0.01 e along the constant, where e is that integral's smallest
 * positive eigenvalue. A large lambda therefore shrinks the curve to a constant.
 */
public final class CubicRegression implements AgeSmoother<SplineOptions> {
    static final String NAME = "cubic-regression";

    private static final double LINE_SHRINKAGE = 0.1;
    private static final double CONSTANT_SHRINKAGE = 0.01;

    @Override
    public Description<SplineOptions> describe() {
        return new Description<>(
                NAME,
                "A penalised natural cubic spline, shrunk towards a constant",
                Splines.CITATION,
                SplineOptions.DEFAULTS);
    }

    @Override
    public Basis basis(SplineOptions options, Context context) {
        return Splines.basis(CubicRegression::raw, options, context);
    }

    private static Splines.Raw raw(double[] x, int size) {
        double[] knots = knots(x, size);
        return new Splines.Raw(design(knots, x), shrunk(roughness(knots), knots), size - 1);
    }

    /** Evenly spaced quantiles of x, which are x itself if there are as many. */
    private static double[] knots(double[] x, int size) {
        return IntStream.range(0, size)
                .mapToDouble(k -> {
                    double position = k * (x.length - 1.0) / (size - 1);
                    int below = Math.min((int) position, x.length - 2);
                    double share = position - below;
                    return (1 - share) * x[below] + share * x[below + 1];
                })
                .toArray();
    }

    /** Maps the values at the knots to those at x, which lie between the outer knots. */
    static Matrix design(double[] knots, double[] x) {
        Matrix curvatures = curvatures(knots);
        int last = knots.length - 1;
        return Matrix.of(x.length, knots.length, (i, j) -> {
            int k = 0;
            while (k < last - 1 && x[i] > knots[k + 1]) {
                k++;
            }
            double width = knots[k + 1] - knots[k];
            double right = (x[i] - knots[k]) / width;
            double left = 1 - right;
            double bend = (k == 0 ? 0 : (left * left * left - left) * curvatures.get(k - 1, j))
                    + (k + 1 == last ? 0 : (right * right * right - right) * curvatures.get(k, j));
            return (j == k ? left : j == k + 1 ? right : 0) + bend * width * width / 6;
        });
    }

    /** The integral of the squared second derivative, as a quadratic form in the values at the knots. */
    static Matrix roughness(double[] knots) {
        return slopeChanges(knots).transpose().times(curvatures(knots));
    }

    /** Maps the values at the knots to the second derivatives at the inner knots. */
    private static Matrix curvatures(double[] knots) {
        int inner = knots.length - 2;
        Matrix band = Matrix.of(inner, inner, (i, j) -> switch (j - i) {
            case -1 -> (knots[i + 1] - knots[i]) / 6;
            case 0 -> (knots[i + 2] - knots[i]) / 3;
            case 1 -> (knots[i + 2] - knots[i + 1]) / 6;
            default -> 0;
        });
        return Algebra.solve(band, slopeChanges(knots));
    }

    private static Matrix slopeChanges(double[] knots) {
        return Matrix.of(knots.length - 2, knots.length, (i, j) -> {
            double before = 1 / (knots[i + 1] - knots[i]);
            double after = 1 / (knots[i + 2] - knots[i + 1]);
            return j == i ? before : j == i + 1 ? -before - after : j == i + 2 ? after : 0;
        });
    }

    private static Matrix shrunk(Matrix roughness, double[] knots) {
        int size = knots.length;
        // The first two eigenvalues are the zeros of the constant and the line.
        double smallest = Spectrum.of(roughness).values().get(2);
        double mean = Arrays.stream(knots).average().orElseThrow();
        double[] line = Arrays.stream(knots).map(knot -> knot - mean).toArray();
        double squared = Math.pow(Algebra.norm(line), 2);
        return Matrix.of(
                size,
                size,
                (i, j) -> roughness.get(i, j)
                        + smallest * (LINE_SHRINKAGE * line[i] * line[j] / squared + CONSTANT_SHRINKAGE / size));
    }
}
