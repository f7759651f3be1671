package sam.autodiff.internal.sparse;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The entries of H⁻¹ on the pattern of its factor, by the recurrences of Takahashi et al. (1973). */
public final class SelectedInverse {
    private static final int AREA = Blocks.AREA;
    /** A sum below this share of its terms' sizes has lost too many digits. */
    private static final double CANCELLED = 1e-4;

    private final Pattern pattern;
    /** The inverse's blocks, their transposes, and one column of the factor divided by its diagonal block. */
    private final double[] blocks;

    private final double[] column;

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
        inverse.invert(cholesky);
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
        invert(cholesky);
        for (int k = 0; k < into.length; k++) {
            into[k] = pattern.shares[k] * blocks[pattern.offsets[k]];
        }
    }

    private void invert(Cholesky cholesky) {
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
            for (int i = 0; i < AREA; i += Blocks.SIDE + 1) {
                z[d + i] = 1;
            }
            Blocks.solveLower(cholesky.factor, d, z, d, d + AREA);
            Blocks.solveUpper(cholesky.factor, d, z, d, d + AREA);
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
