package sam.autodiff.internal.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

class CholeskyTest {
    @Property(tries = 60, seed = "7")
    void agreesWithDenseAlgebra(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int size = random.nextInt(1, 60);
        DMatrixRMaj dense = new DMatrixRMaj(size, size);
        List<int[]> cells = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                if (i == j || random.nextInt(size) < 2) {
                    double value = i == j ? 8 + random.nextDouble() : random.nextDouble(-1, 1);
                    dense.set(i, j, value);
                    dense.set(j, i, value);
                    cells.add(new int[] {i, j});
                }
            }
        }
        int[] rows = cells.stream().mapToInt(cell -> cell[0]).toArray();
        int[] columns = cells.stream().mapToInt(cell -> cell[1]).toArray();
        double[] positions =
                random.doubles(size).map(x -> x < 0.1 ? Double.NaN : x).toArray();
        Pattern pattern = new Pattern(Ordering.places(positions, rows, columns), rows, columns);
        Cholesky cholesky = new Cholesky(pattern);
        double[] entries =
                cells.stream().mapToDouble(cell -> dense.get(cell[0], cell[1])).toArray();

        assertThat(cholesky.factorise(entries, -20)).isNotNegative();
        assertThat(cholesky.factorise(entries, 0)).isEqualTo(-1);
        assertThat(cholesky.logDeterminant()).isCloseTo(Math.log(CommonOps_DDRM.det(dense)), within(1e-10));
        CommonOps_DDRM.invert(dense);
        new SelectedInverse(pattern).halfLogDeterminantSlopes(cholesky, entries);
        for (int k = 0; k < entries.length; k++) {
            assertThat(entries[k])
                    .isCloseTo(dense.get(rows[k], columns[k]) / (rows[k] == columns[k] ? 2 : 1), within(1e-13));
        }
        SelectedInverse inverse = SelectedInverse.of(cholesky);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                double form = inverse.quadraticForm(new int[] {i, j}, new double[] {2, -3});
                if (pattern.offset(i, j) < 0) {
                    assertThat(form).isNaN();
                } else {
                    assertThat(form)
                            .isCloseTo(4 * dense.get(i, i) - 12 * dense.get(i, j) + 9 * dense.get(j, j), within(1e-13));
                }
            }
        }
        double[] b = random.doubles(size).toArray();
        double[] expected = CommonOps_DDRM.mult(dense, new DMatrixRMaj(b), null).data;
        cholesky.solve(b, b, cholesky.newScratch());
        assertThat(b).containsExactly(expected, within(1e-13));
    }

    @Test
    void givesNoQuadraticFormWhoseTermsCancel() {
        Cholesky tied = new Cholesky(new Pattern(new int[] {0, 1}, new int[] {0, 1, 1}, new int[] {0, 0, 1}));
        tied.factorise(new double[] {1e8 + 1, -1e8, 1e8 + 1}, 0);
        SelectedInverse inverse = SelectedInverse.of(tied);

        assertThat(inverse.quadraticForm(new int[] {0, 1}, new double[] {1, 1})).isCloseTo(2, within(1e-6));
        assertThat(inverse.quadraticForm(new int[] {0, 1}, new double[] {1, -1}))
                .isNaN();
    }
}
