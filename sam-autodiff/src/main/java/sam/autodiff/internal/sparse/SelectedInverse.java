package sam.autodiff.internal.sparse;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The entries of H⁻¹ on the pattern of its factor, by the recurrences of Takahashi et al. (1973). */
public final class SelectedInverse {
    private static final int AREA = Blocks.AREA;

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

    /** The derivative of ½ log det H in each entry of H, where an entry off the diagonal stands for both of its pair. */
    public void halfLogDeterminantSlopes(Cholesky cholesky, double[] into) {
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
        for (int k = 0; k < into.length; k++) {
            into[k] = pattern.shares[k] * z[pattern.offsets[k]];
        }
    }
}
