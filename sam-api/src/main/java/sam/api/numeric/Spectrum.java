package sam.api.numeric;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import sam.api.Matrix;

/**
 * The eigenvalues of a small symmetric matrix.
 *
 * @param values in ascending order
 * @param vectors their unit vectors, as columns
 */
public record Spectrum(List<Double> values, Matrix vectors) {
    private static final double NEGLIGIBLE = 1e-12;

    public Spectrum {
        values = List.copyOf(values);
    }

    /** That of a matrix that is symmetric but for rounding. */
    public static Spectrum of(Matrix matrix) {
        int size = matrix.rows();
        if (size == 0) {
            return new Spectrum(List.of(), matrix);
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
        Matrix symmetric = Matrix.of(size, size, (i, j) -> (matrix.get(i, j) + matrix.get(j, i)) / 2);
        if (!eigen.decompose(new DMatrixRMaj(symmetric.toArray()))) {
            throw new IllegalArgumentException("the eigenvalues of a matrix could not be found");
        }
        List<Integer> order = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> eigen.getEigenvalue(j).real))
                .toList();
        return new Spectrum(
                order.stream().map(j -> eigen.getEigenvalue(j).real).toList(),
                Matrix.of(
                        size, size, (i, j) -> eigen.getEigenVector(order.get(j)).get(i)));
    }

    public double largest() {
        return values.get(values.size() - 1);
    }

    /** Whether no value is below zero by more than rounding. */
    public boolean isNonNegative() {
        return values.isEmpty() || values.get(0) >= -1e-7 * magnitude();
    }

    /** How many values are clearly above zero. */
    public int rank() {
        double least = NEGLIGIBLE * magnitude();
        return (int) values.stream().filter(value -> value > least).count();
    }

    /** Those values alone, with their vectors. */
    public Spectrum positive() {
        int first = values.size() - rank();
        return new Spectrum(
                values.subList(first, values.size()),
                Matrix.of(vectors.rows(), values.size() - first, (i, k) -> vectors.get(i, first + k)));
    }

    /** The shortest solution of A x = b, for a matrix with no negative value. */
    public double[] solve(double[] b) {
        double[] x = new double[b.length];
        IntStream.range(values.size() - rank(), values.size()).forEach(k -> {
            double length = IntStream.range(0, b.length)
                            .mapToDouble(i -> vectors.get(i, k) * b[i])
                            .sum()
                    / values.get(k);
            Arrays.setAll(x, i -> x[i] + length * vectors.get(i, k));
        });
        return x;
    }

    private double magnitude() {
        return values.stream().mapToDouble(Math::abs).max().orElse(0);
    }
}
