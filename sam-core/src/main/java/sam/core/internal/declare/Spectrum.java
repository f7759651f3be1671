package sam.core.internal.declare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import sam.api.Matrix;

/** The eigenvalues of a small symmetric matrix that are clearly above zero, with their unit vectors. */
public final class Spectrum {
    private static final double NEGLIGIBLE = 1e-12;

    private final int size;
    private final List<Double> values = new ArrayList<>();
    private final List<double[]> vectors = new ArrayList<>();
    private boolean nonNegative = true;

    private Spectrum(int size) {
        this.size = size;
    }

    public static Spectrum of(Matrix matrix) {
        Spectrum spectrum = new Spectrum(matrix.rows());
        if (matrix.rows() == 0) {
            return spectrum;
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(matrix.rows(), true, true);
        if (!eigen.decompose(new DMatrixRMaj(matrix.toArray()))) {
            throw new ArithmeticException("the eigenvalues of a symmetric matrix were not found");
        }
        double largest = IntStream.range(0, matrix.rows())
                .mapToDouble(k -> Math.abs(eigen.getEigenvalue(k).real))
                .max()
                .orElseThrow();
        for (int k = 0; k < matrix.rows(); k++) {
            double value = eigen.getEigenvalue(k).real;
            spectrum.nonNegative &= value >= -1e-7 * largest;
            if (value > NEGLIGIBLE * largest) {
                spectrum.values.add(value);
                spectrum.vectors.add(eigen.getEigenVector(k).data);
            }
        }
        return spectrum;
    }

    public boolean isNonNegative() {
        return nonNegative;
    }

    public int rank() {
        return values.size();
    }

    public double value(int k) {
        return values.get(k);
    }

    /** The unit vectors, as columns. */
    public Matrix vectors() {
        return Matrix.of(size, rank(), (i, k) -> vectors.get(k)[i]);
    }

    /** The shortest solution of A x = b. */
    public double[] solve(double[] b) {
        double[] x = new double[size];
        for (int k = 0; k < rank(); k++) {
            double[] vector = vectors.get(k);
            double length =
                    IntStream.range(0, size).mapToDouble(i -> vector[i] * b[i]).sum() / value(k);
            Arrays.setAll(x, i -> x[i] + length * vector[i]);
        }
        return x;
    }
}
