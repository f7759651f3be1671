package sam.autodiff.internal.sparse;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** The entries of H⁻¹ on the pattern of its factor, by the recurrences of Takahashi et al. (1973). */
public final class SelectedInverse {
    private static final int SIDE = Blocks.SIDE;
    private static final int AREA = Blocks.AREA;
    /** A sum below this share of its terms' sizes has lost too many digits. */
    private static final double CANCELLED = 1e-4;

    private final Pattern pattern;
    /** The inverse's blocks, their transposes, and one column of the factor divided by its diagonal block. */
    private final double[] blocks;

    private final double[] column;
    private final double[] work = new double[2 * AREA + SIDE];

    public SelectedInverse(Pattern pattern) {
        this.pattern = pattern;
        int longest = IntStream.range(0, pattern.columns())
                .map(j -> pattern.starts[j + 1] - pattern.starts[j])
                .max()
                .orElse(0);
        blocks = new double[AREA * (2 * pattern.blockRows.length + longest)];
        column = new double[AREA * longest];
    }

    /** The selected inverse of the matrix with this factor. */
    public static SelectedInverse of(Cholesky cholesky) {
        SelectedInverse inverse = new SelectedInverse(cholesky.pattern);
        inverse.invert(cholesky, column -> {});
        return inverse;
    }

    /**
     * b' H⁻¹ b, for a vector that is zero except at these variables. It is NaN if that needs an entry outside the
     * pattern, or if its terms nearly cancel.
     */
    public double quadraticForm(int[] variables, double[] b) {
        double sum = 0;
        double size = 0;
        for (int i = 0; i < variables.length; i++) {
            for (int j = 0; j <= i; j++) {
                int offset = pattern.offset(variables[i], variables[j]);
                if (offset < 0) {
                    return Double.NaN;
                }
                double term = (i == j ? 1 : 2) * b[i] * b[j] * blocks[offset];
                sum += term;
                size += Math.abs(term);
            }
        }
        return sum >= CANCELLED * size ? sum : Double.NaN;
    }

    /** The derivative of ½ log det H in each entry of H, where an entry off the diagonal stands for both of its pair. */
    public void halfLogDeterminantSlopes(Cholesky cholesky, double[] into) {
        invert(cholesky, column -> {});
        read(into);
    }

    /**
     * The same for ½ log det H + g' L'⁻¹ z. Reversing the factorisation is Takahashi's recurrence from other starts.
     * The vectors are in the factor's order.
     *
     * @param v L'⁻¹ z
     * @param a L⁻¹ g
     */
    public void slopesThroughFactor(Cholesky cholesky, double[] z, double[] v, double[] a, double[] into) {
        invert(cholesky, j -> start(cholesky.factor, j, z, v, a));
        read(into);
    }

    /** Adds to a block column what comes from the derivative in L, which is -v a'. */
    private void start(double[] factor, int j, double[] z, double[] v, double[] a) {
        int d = AREA * pattern.starts[j];
        int at = SIDE * j;
        double[] x = work;
        for (int i = 0; i < SIDE; i++) {
            double own = v[at + i] / factor[d + (SIDE + 1) * i];
            for (int k = i + 1; k < SIDE; k++) {
                own += factor[d + SIDE * k + i] * v[at + k];
            }
            x[2 * AREA + i] = own;
        }
        for (int i = 0; i < SIDE; i++) {
            for (int k = 0; k < SIDE; k++) {
                x[SIDE * i + k] =
                        -x[2 * AREA + i] * a[at + k] + (i < k ? a[at + k] * z[at + i] - a[at + i] * z[at + k] : 0);
            }
        }
        Blocks.solveUpper(factor, d, x, 0, AREA);
        Blocks.transpose(x, 0, x, AREA);
        System.arraycopy(a, at, x, 2 * AREA, SIDE);
        Blocks.solveUpper(factor, d, x, AREA, 2 * AREA + SIDE);
        for (int k = 0; k < AREA; k++) {
            blocks[d + k] += x[AREA + k];
        }
        for (int b = pattern.starts[j] + 1; b < pattern.starts[j + 1]; b++) {
            for (int k = 0; k < AREA; k++) {
                blocks[AREA * b + k] = -v[SIDE * pattern.blockRows[b] + k / SIDE] * x[2 * AREA + k % SIDE];
            }
        }
    }

    private void read(double[] into) {
        for (int k = 0; k < into.length; k++) {
            into[k] = pattern.shares[k] * blocks[pattern.offsets[k]];
        }
    }

    private void invert(Cholesky cholesky, IntConsumer start) {
        int transposed = AREA * pattern.blockRows.length;
        double[] z = blocks;
        for (int j = pattern.columns() - 1; j >= 0; j--) {
            int first = pattern.starts[j];
            int d = AREA * first;
            int length = AREA * (pattern.starts[j + 1] - first - 1);
            System.arraycopy(cholesky.factor, d + AREA, column, 0, length);
            Blocks.solveUpper(cholesky.factor, d, column, 0, length);
            for (int at = 0; at < length; at += AREA) {
                Blocks.transpose(column, at, z, 2 * transposed + at);
            }
            Arrays.fill(z, d, d + AREA + length, 0);
            for (int i = 0; i < AREA; i += SIDE + 1) {
                z[d + i] = 1;
            }
            Blocks.solveLower(cholesky.factor, d, z, d, d + AREA);
            Blocks.solveUpper(cholesky.factor, d, z, d, d + AREA);
            start.accept(j);
            for (int b = pattern.starts[j + 1] - 1; b >= first; b--) {
                Blocks.subtractProducts(
                        z, AREA * b, pattern.inversePairs, pattern.inverseStarts[b], pattern.inverseStarts[b + 1]);
                Blocks.transpose(z, AREA * b, z, transposed + AREA * b);
            }
            // Rounding leaves the diagonal block slightly skew, which the recurrence would amplify.
            for (int at = d; at < d + AREA; at++) {
                z[at] = (z[at] + z[transposed + at]) / 2;
            }
        }
    }
}
