package sam.testkit.internal;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import sam.api.Matrix;
import sam.api.smoothing.Basis;

/** The dense algebra that the checks of a basis need. */
public final class Bases {
    private Bases() {}

    /** The curve of the basis that is nearest to the target, by least squares and without penalties. */
    public static double[] nearest(Basis basis, IntToDoubleFunction targetByRow) {
        int rows = basis.design().rows();
        Matrix wanted = Matrix.of(
                rows, 1, (i, j) -> targetByRow.applyAsDouble(i) - basis.offset().get(i));
        DMatrixRMaj inverse = new DMatrixRMaj(basis.design().columns(), rows);
        if (inverse.numRows > 0) {
            CommonOps_DDRM.pinv(new DMatrixRMaj(basis.design().toArray()), inverse);
        }
        Matrix curve = basis.design()
                .times(Matrix.of(inverse.numRows, rows, inverse::get).times(wanted));
        return IntStream.range(0, rows)
                .mapToDouble(i -> basis.offset().get(i) + curve.get(i, 0))
                .toArray();
    }

    /** The ascending eigenvalues of a symmetric matrix that is scaled to a unit diagonal, and so free of units. */
    public static List<Double> eigenvalues(Matrix symmetric) {
        int size = symmetric.rows();
        if (size == 0) {
            return List.of();
        }
        IntToDoubleFunction unit = i -> symmetric.get(i, i) == 0 ? 1 : Math.sqrt(Math.abs(symmetric.get(i, i)));
        Matrix scaled =
                Matrix.of(size, size, (i, j) -> symmetric.get(i, j) / (unit.applyAsDouble(i) * unit.applyAsDouble(j)));
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, false, true);
        if (!eigen.decompose(new DMatrixRMaj(scaled.toArray()))) {
            throw new IllegalArgumentException("the eigenvalues of " + symmetric + " could not be found");
        }
        return IntStream.range(0, size)
                .mapToObj(i -> eigen.getEigenvalue(i).real)
                .sorted()
                .toList();
    }

    /** X'X plus the penalties: singular if some change in the coefficients moves neither the curve nor a penalty. */
    public static Matrix information(Basis basis) {
        Matrix gram = basis.design().transpose().times(basis.design());
        return Matrix.of(
                gram.rows(),
                gram.rows(),
                (i, j) -> gram.get(i, j)
                        + basis.penalties().stream()
                                .mapToDouble(penalty -> penalty.matrix().get(i, j))
                                .sum());
    }
}
