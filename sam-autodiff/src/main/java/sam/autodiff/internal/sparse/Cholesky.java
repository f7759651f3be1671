package sam.autodiff.internal.sparse;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The factor L of a sparse positive definite matrix H = L L'. It changes only in {@link #factorise}. */
public final class Cholesky {
    private static final int SIDE = Blocks.SIDE;
    private static final int AREA = Blocks.AREA;

    final Pattern pattern;
    final double[] factor;
    private double logDeterminant;

    public Cholesky(Pattern pattern) {
        this.pattern = pattern;
        factor = new double[AREA * pattern.blockRows.length];
    }

    public Cholesky copy() {
        Cholesky copy = new Cholesky(pattern);
        System.arraycopy(factor, 0, copy.factor, 0, factor.length);
        copy.logDeterminant = logDeterminant;
        return copy;
    }

    /**
     * Factorises the matrix with these entries, with a shift added to its diagonal.
     *
     * @return the variable at which it proved not to be positive definite, or -1 if it is
     */
    public int factorise(double[] entries, double shift) {
        double[] x = factor;
        Arrays.fill(x, 0);
        for (int k = 0; k < entries.length; k++) {
            x[pattern.offsets[k]] = entries[k];
        }
        logDeterminant = 0;
        for (int j = 0; j < pattern.columns(); j++) {
            int d = AREA * pattern.starts[j];
            for (int i = 0; i < SIDE; i++) {
                x[d + (SIDE + 1) * i] += SIDE * j + i < pattern.places.length ? shift : 1;
            }
            for (int b = pattern.starts[j]; b < pattern.starts[j + 1]; b++) {
                Blocks.subtractProducts(
                        x, AREA * b, pattern.factorPairs, pattern.factorStarts[b], pattern.factorStarts[b + 1]);
            }
            int failed = Blocks.factorise(x, d);
            if (failed >= 0) {
                return variableAt(SIDE * j + failed);
            }
            Blocks.solveLower(x, d, x, d + AREA, AREA * pattern.starts[j + 1]);
            logDeterminant -= 2 * Math.log(x[d] * x[d + 5] * x[d + 10] * x[d + 15]);
        }
        return -1;
    }

    public double logDeterminant() {
        return logDeterminant;
    }

    /** A vector for the other methods to work in. */
    public double[] newScratch() {
        return new double[SIDE * pattern.columns()];
    }

    /** Writes H⁻¹ b into x, which may be b. */
    public void solve(double[] b, double[] x, double[] scratch) {
        whiten(b, scratch);
        colour(scratch, x);
    }

    /** Writes L⁻¹ b into the scratch vector, whose squared length is then b' H⁻¹ b. */
    public void whiten(double[] b, double[] scratch) {
        double[] x = factor;
        double[] y = scratch;
        Arrays.fill(y, b.length, y.length, 0);
        for (int i = 0; i < b.length; i++) {
            y[pattern.places[i]] = b[i];
        }
        for (int j = 0; j < pattern.columns(); j++) {
            int at = SIDE * j;
            if (y[at] == 0 && y[at + 1] == 0 && y[at + 2] == 0 && y[at + 3] == 0) {
                continue;
            }
            Blocks.solveLower(x, AREA * pattern.starts[j], y, at, at + SIDE);
            double y0 = y[at];
            double y1 = y[at + 1];
            double y2 = y[at + 2];
            double y3 = y[at + 3];
            for (int block = pattern.starts[j] + 1; block < pattern.starts[j + 1]; block++) {
                int row = SIDE * pattern.blockRows[block];
                int l = AREA * block;
                y[row + 3] -= x[l + 15] * y3 + x[l + 14] * y2 + (x[l + 13] * y1 + x[l + 12] * y0);
                y[row] -= x[l] * y0 + x[l + 1] * y1 + (x[l + 2] * y2 + x[l + 3] * y3);
                y[row + 1] -= x[l + 4] * y0 + x[l + 5] * y1 + (x[l + 6] * y2 + x[l + 7] * y3);
                y[row + 2] -= x[l + 8] * y0 + x[l + 9] * y1 + (x[l + 10] * y2 + x[l + 11] * y3);
            }
        }
    }

    /** Uses up the scratch vector z, and writes L'⁻¹ z. Standard normal z give a draw with covariance H⁻¹. */
    public void colour(double[] scratch, double[] into) {
        double[] x = factor;
        double[] y = scratch;
        for (int j = pattern.columns() - 1; j >= 0; j--) {
            int at = SIDE * j;
            double y0 = y[at];
            double y1 = y[at + 1];
            double y2 = y[at + 2];
            double y3 = y[at + 3];
            for (int block = pattern.starts[j + 1] - 1; block > pattern.starts[j]; block--) {
                int row = SIDE * pattern.blockRows[block];
                int l = AREA * block;
                y3 -= x[l + 15] * y[row + 3] + x[l + 11] * y[row + 2] + (x[l + 7] * y[row + 1] + x[l + 3] * y[row]);
                y0 -= x[l] * y[row] + x[l + 4] * y[row + 1] + (x[l + 8] * y[row + 2] + x[l + 12] * y[row + 3]);
                y1 -= x[l + 1] * y[row] + x[l + 5] * y[row + 1] + (x[l + 9] * y[row + 2] + x[l + 13] * y[row + 3]);
                y2 -= x[l + 2] * y[row] + x[l + 6] * y[row + 1] + (x[l + 10] * y[row + 2] + x[l + 14] * y[row + 3]);
            }
            y[at] = y0;
            y[at + 1] = y1;
            y[at + 2] = y2;
            y[at + 3] = y3;
            Blocks.solveUpper(x, AREA * pattern.starts[j], y, at, at + SIDE);
        }
        for (int i = 0; i < into.length; i++) {
            into[i] = y[pattern.places[i]];
        }
    }

    private int variableAt(int place) {
        return IntStream.range(0, pattern.places.length)
                .filter(i -> pattern.places[i] == place)
                .findFirst()
                .orElse(0);
    }
}
