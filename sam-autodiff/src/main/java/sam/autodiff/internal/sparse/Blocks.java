package sam.autodiff.internal.sparse;

/** Arithmetic on 4 by 4 blocks that lie row by row in one flat array. It is written out, to stay in registers. */
final class Blocks {
    static final int SIDE = 4;
    static final int AREA = SIDE * SIDE;

    private Blocks() {}

    /** Subtracts A B' from the target, for each pair of offsets of A and B from {@code from} up to {@code to}. */
    static void subtractProducts(double[] x, int target, int[] pairs, int from, int to) {
        for (int half = 0; half < AREA; half += 2 * SIDE) {
            int t = target + half;
            double c0 = x[t];
            double c1 = x[t + 1];
            double c2 = x[t + 2];
            double c3 = x[t + 3];
            double c4 = x[t + 4];
            double c5 = x[t + 5];
            double c6 = x[t + 6];
            double c7 = x[t + 7];
            for (int k = from; k < to; k += 2) {
                int a = pairs[k] + half;
                int b = pairs[k + 1];
                double a7 = x[a + 7];
                double a0 = x[a];
                double a1 = x[a + 1];
                double a2 = x[a + 2];
                double a3 = x[a + 3];
                double a4 = x[a + 4];
                double a5 = x[a + 5];
                double a6 = x[a + 6];
                c3 -= (a3 * x[b + 15] + a2 * x[b + 14]) + (a1 * x[b + 13] + a0 * x[b + 12]);
                c7 -= (a7 * x[b + 15] + a6 * x[b + 14]) + (a5 * x[b + 13] + a4 * x[b + 12]);
                c0 -= (a0 * x[b] + a1 * x[b + 1]) + (a2 * x[b + 2] + a3 * x[b + 3]);
                c4 -= (a4 * x[b] + a5 * x[b + 1]) + (a6 * x[b + 2] + a7 * x[b + 3]);
                c1 -= (a0 * x[b + 4] + a1 * x[b + 5]) + (a2 * x[b + 6] + a3 * x[b + 7]);
                c5 -= (a4 * x[b + 4] + a5 * x[b + 5]) + (a6 * x[b + 6] + a7 * x[b + 7]);
                c2 -= (a0 * x[b + 8] + a1 * x[b + 9]) + (a2 * x[b + 10] + a3 * x[b + 11]);
                c6 -= (a4 * x[b + 8] + a5 * x[b + 9]) + (a6 * x[b + 10] + a7 * x[b + 11]);
            }
            x[t] = c0;
            x[t + 1] = c1;
            x[t + 2] = c2;
            x[t + 3] = c3;
            x[t + 4] = c4;
            x[t + 5] = c5;
            x[t + 6] = c6;
            x[t + 7] = c7;
        }
    }

    /**
     * Replaces the lower triangle of a symmetric block by its Cholesky factor, whose diagonal is stored inverted.
     *
     * @return the row whose pivot is not positive, or -1
     */
    static int factorise(double[] x, int d) {
        for (int j = 0; j < SIDE; j++) {
            int row = d + SIDE * j;
            double pivot = x[row + j];
            for (int k = 0; k < j; k++) {
                pivot -= x[row + k] * x[row + k];
            }
            if (!(pivot > 0 && pivot < Double.POSITIVE_INFINITY)) {
                return j;
            }
            x[row + j] = 1 / Math.sqrt(pivot);
            for (int below = row + SIDE; below < d + AREA; below += SIDE) {
                double entry = x[below + j];
                for (int k = 0; k < j; k++) {
                    entry -= x[below + k] * x[row + k];
                }
                x[below + j] = entry * x[row + j];
            }
        }
        return -1;
    }

    /** Replaces each run of four in y, from {@code from} up to {@code to}, by L⁻¹ times it, for the factor at d. */
    static void solveLower(double[] x, int d, double[] y, int from, int to) {
        for (int at = from; at < to; at += SIDE) {
            double y0 = y[at] * x[d];
            double y1 = (y[at + 1] - x[d + 4] * y0) * x[d + 5];
            double y2 = (y[at + 2] - x[d + 8] * y0 - x[d + 9] * y1) * x[d + 10];
            y[at + 3] = (y[at + 3] - x[d + 12] * y0 - x[d + 13] * y1 - x[d + 14] * y2) * x[d + 15];
            y[at] = y0;
            y[at + 1] = y1;
            y[at + 2] = y2;
        }
    }

    /** As {@link #solveLower}, with the transpose of L. */
    static void solveUpper(double[] x, int d, double[] y, int from, int to) {
        for (int at = from; at < to; at += SIDE) {
            double y3 = y[at + 3] * x[d + 15];
            double y2 = (y[at + 2] - x[d + 14] * y3) * x[d + 10];
            double y1 = (y[at + 1] - x[d + 13] * y3 - x[d + 9] * y2) * x[d + 5];
            y[at] = (y[at] - x[d + 12] * y3 - x[d + 8] * y2 - x[d + 4] * y1) * x[d];
            y[at + 1] = y1;
            y[at + 2] = y2;
            y[at + 3] = y3;
        }
    }

    /** Writes a block's transpose to another place. */
    static void transpose(double[] from, int source, double[] to, int target) {
        for (int i = 0; i < SIDE; i++) {
            to[target + i] = from[source + SIDE * i];
            to[target + i + 4] = from[source + SIDE * i + 1];
            to[target + i + 8] = from[source + SIDE * i + 2];
            to[target + i + 12] = from[source + SIDE * i + 3];
        }
    }
}
