package sam.api.smoothing;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import sam.api.Matrix;

/**
 * A penalty lambda/2 beta' S beta on a basis's coefficients.
 *
 * <p>An estimated lambda follows Vandeskog et al.: it serves this penalty in every fleet that has the same smoother
 * on the same quantity. With r the sum of their ranks, the objective gains
 *
 * <pre>-r/2 log(lambda) + lambda/2 1e-7 + log(1 + exp(100 (log(lambda) - cap)))</pre>
 *
 * With several penalties on one basis, the first term is minus half the log pseudo-determinant of their weighted sum.
 */
public final class Penalty {
    private static final double DEFAULT_CAP = 7;
    private static final double ASYMMETRY = 1e-8;

    private final Matrix matrix;
    private final boolean estimated;
    private final double logLambdaCap;
    private final boolean perFleet;
    private final int rank;

    private Penalty(Matrix matrix, boolean estimated, double logLambdaCap, boolean perFleet, int rank) {
        this.matrix = matrix;
        this.estimated = estimated;
        this.logLambdaCap = logLambdaCap;
        this.perFleet = perFleet;
        this.rank = rank;
    }

    /** A penalty whose lambda is 1. S must be symmetric and non-negative definite. */
    public static Penalty fixed(Matrix matrix) {
        return new Penalty(symmetric(matrix), false, DEFAULT_CAP, false, -1);
    }

    /** A penalty whose lambda is estimated. S must be symmetric and non-negative definite. */
    public static Penalty estimated(Matrix matrix) {
        return new Penalty(symmetric(matrix), true, DEFAULT_CAP, false, -1);
    }

    /** Sets the soft upper limit on log lambda, which is 7 by default. */
    public Penalty withLogLambdaCap(double cap) {
        return new Penalty(matrix, estimated, cap, perFleet, rank);
    }

    /** Gives each fleet a lambda of its own. */
    public Penalty withLambdaPerFleet(boolean perFleet) {
        return new Penalty(matrix, estimated, logLambdaCap, perFleet, rank);
    }

    /** States the rank of S, which is otherwise found from its eigenvalues. */
    public Penalty withRank(int rank) {
        if (rank < 0 || rank > matrix.rows()) {
            throw new IllegalArgumentException("a penalty with " + matrix.rows() + " rows cannot have rank " + rank);
        }
        return new Penalty(matrix, estimated, logLambdaCap, perFleet, rank);
    }

    public Matrix matrix() {
        return matrix;
    }

    public boolean isEstimated() {
        return estimated;
    }

    public double logLambdaCap() {
        return logLambdaCap;
    }

    public boolean hasLambdaPerFleet() {
        return perFleet;
    }

    public OptionalInt rank() {
        return rank < 0 ? OptionalInt.empty() : OptionalInt.of(rank);
    }

    private static Matrix symmetric(Matrix matrix) {
        int size = matrix.rows();
        if (matrix.columns() != size) {
            throw new IllegalArgumentException("a penalty must be square, not " + size + " by " + matrix.columns());
        }
        double largest = IntStream.range(0, size)
                .mapToDouble(i -> Math.abs(matrix.get(i, i)))
                .max()
                .orElse(0);
        return Matrix.of(size, size, (i, j) -> {
            if (!(Math.abs(matrix.get(i, j) - matrix.get(j, i)) <= ASYMMETRY * largest)) {
                throw new IllegalArgumentException(
                        "a penalty must be finite and symmetric; see row " + (i + 1) + ", column " + (j + 1));
            }
            return (matrix.get(i, j) + matrix.get(j, i)) / 2;
        });
    }
}
