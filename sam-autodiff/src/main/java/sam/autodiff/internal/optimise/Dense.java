package sam.autodiff.internal.optimise;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import sam.autodiff.internal.laplace.Vectors;

/** Small symmetric matrices, as arrays of rows. */
public final class Dense {
    private Dense() {}

    /** The rows and columns with the given indices. */
    static double[][] select(double[][] matrix, int[] indices) {
        double[][] part = new double[indices.length][];
        Arrays.setAll(part, i -> select(matrix[indices[i]], indices));
        return part;
    }

    static double[] select(double[] vector, int[] indices) {
        double[] part = new double[indices.length];
        Arrays.setAll(part, i -> vector[indices[i]]);
        return part;
    }

    /** The reverse of selecting, with zeros elsewhere. */
    static double[] spread(double[] part, int[] indices, int size) {
        double[] vector = new double[size];
        for (int i = 0; i < indices.length; i++) {
            vector[indices[i]] = part[i];
        }
        return vector;
    }

    /** The Cholesky factor of the matrix with a shift added to its diagonal, if that is positive definite. */
    static Optional<DMatrixRMaj> factor(double[][] matrix, double shift) {
        DMatrixRMaj shifted = copy(matrix);
        for (int i = 0; i < matrix.length; i++) {
            shifted.add(i, i, shift);
        }
        boolean definite = new CholeskyDecompositionInner_DDRM(true).decompose(shifted);
        return definite && !MatrixFeatures_DDRM.hasUncountable(shifted) ? Optional.of(shifted) : Optional.empty();
    }

    /** Solves L L' x = b. */
    static double[] solve(DMatrixRMaj factor, double[] b) {
        double[] x = b.clone();
        TriangularSolver_DDRM.solveL(factor.data, x, x.length);
        TriangularSolver_DDRM.solveTranL(factor.data, x, x.length);
        return x;
    }

    /** The eigenvalues, each with its unit vector. */
    static List<Axis> axes(double[][] matrix) {
        if (matrix.length == 0) {
            return List.of();
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(matrix.length, true, true);
        if (!eigen.decompose(copy(matrix))) {
            throw new ArithmeticException("the eigenvalues of a symmetric matrix were not found");
        }
        return IntStream.range(0, matrix.length)
                .mapToObj(k -> new Axis(eigen.getEigenvalue(k).real, eigen.getEigenVector(k).data))
                .toList();
    }

    /** A power of a positive definite matrix. */
    public static double[][] power(double[][] matrix, double exponent) {
        double[][] power = new double[matrix.length][matrix.length];
        axes(matrix)
                .forEach(axis -> addOuter(power, Math.pow(axis.curvature, exponent), axis.direction, axis.direction));
        return power;
    }

    /** A B, for square matrices that need not be symmetric. */
    public static double[][] product(double[][] a, double[][] b) {
        double[][] product = new double[a.length][a.length];
        for (int i = 0; i < a.length; i++) {
            for (int k = 0; k < a.length; k++) {
                Vectors.add(product[i], a[i][k], b[k]);
            }
        }
        return product;
    }

    /** A B A. */
    public static double[][] between(double[][] a, double[][] b) {
        return product(a, product(b, a));
    }

    /** Adds factor × a b'. */
    public static void addOuter(double[][] matrix, double factor, double[] a, double[] b) {
        for (int i = 0; i < matrix.length; i++) {
            Vectors.add(matrix[i], factor * a[i], b);
        }
    }

    private static DMatrixRMaj copy(double[][] matrix) {
        return matrix.length == 0 ? new DMatrixRMaj(0, 0) : new DMatrixRMaj(matrix);
    }

    /** A principal direction of a quadratic, and the curvature along it. */
    static final class Axis {
        final double curvature;
        final double[] direction;

        Axis(double curvature, double[] direction) {
            this.curvature = curvature;
            this.direction = direction;
        }
    }
}
