package sam.splines;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import sam.api.Matrix;

/** The dense algebra that {@link Matrix} lacks. */
final class Algebra {
    private Algebra() {}

    /** The factors that give a symmetric matrix a unit diagonal, as a diagonal matrix; 1 where it has a zero. */
    static Matrix equilibration(Matrix symmetric) {
        return Matrix.of(symmetric.rows(), symmetric.rows(), (i, j) -> {
            double diagonal = Math.abs(symmetric.get(i, i));
            return i != j ? 0 : diagonal == 0 ? 1 : 1 / Math.sqrt(diagonal);
        });
    }

    /** Orthonormal columns at right angles to c: the Householder matrix of c + |c| e1, less its first column. */
    static Matrix complement(double[] c) {
        double[] v = c.clone();
        v[0] += Math.copySign(norm(c), c[0]);
        double squared = Math.pow(norm(v), 2);
        return Matrix.of(c.length, c.length - 1, (i, j) -> (i == j + 1 ? 1 : 0) - 2 * v[i] * v[j + 1] / squared);
    }

    /** The solution X of A X = B, for a well-conditioned A. */
    static Matrix solve(Matrix a, Matrix b) {
        DMatrixRMaj x = new DMatrixRMaj(a.columns(), b.columns());
        if (!CommonOps_DDRM.solve(new DMatrixRMaj(a.toArray()), new DMatrixRMaj(b.toArray()), x)) {
            throw new IllegalArgumentException("a matrix is singular");
        }
        return Matrix.of(x.numRows, x.numCols, x::get);
    }

    static Matrix plus(Matrix left, Matrix right) {
        return Matrix.of(left.rows(), left.columns(), (i, j) -> left.get(i, j) + right.get(i, j));
    }

    /** The sum of square matrices of one size, each divided by its trace so that none swamps the others. */
    static Matrix balancedSum(int size, List<Matrix> matrices) {
        Matrix sum = Matrix.of(size, size, (i, j) -> 0);
        for (Matrix matrix : matrices) {
            double trace =
                    IntStream.range(0, size).mapToDouble(i -> matrix.get(i, i)).sum();
            sum = trace > 0 ? plus(sum, matrix.times(1 / trace)) : sum;
        }
        return sum;
    }

    static double norm(double[] vector) {
        return Math.sqrt(Arrays.stream(vector).map(value -> value * value).sum());
    }
}
