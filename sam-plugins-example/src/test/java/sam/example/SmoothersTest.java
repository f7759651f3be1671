package sam.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sam.api.Matrix;
import sam.api.Range;
import sam.api.plugin.Scale;
import sam.api.smoothing.AgeSmoother;
import sam.api.smoothing.Basis;

class SmoothersTest {
    private record Ages(List<Integer> ages, String quantity, Scale scale) implements AgeSmoother.Context {
        Ages(Integer... ages) {
            this(List.of(ages), CATCHABILITY, Scale.POSITIVE);
        }
    }

    @Test
    void theDefaultPolynomialIsAldrinsQuadratic() {
        Polynomial polynomial = new Polynomial();
        Basis basis = polynomial.basis(polynomial.describe().defaults(), new Ages(2, 3, 4, 5));
        assertThat(basis.design().toArray())
                .isDeepEqualTo(new double[][] {{1, -1.5, 2.25}, {1, -0.5, 0.25}, {1, 0.5, 0.25}, {1, 1.5, 2.25}});
        assertThat(basis.penalties().get(0).matrix().toArray())
                .isDeepEqualTo(new double[][] {{0, 0, 0}, {0, 2, 0}, {0, 0, 2}});
        assertThat(basis.penalties().get(0).isEstimated()).isFalse();
        assertThat(basis.isLatent()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"2, 1, 1, 0", "2, 2, 2, 0", "0, 2, 1, 0", "0, 5, 1, 0", "4, 6, 5, 1", "2147483647, 4, 4, 1"})
    void thePolynomialHasNoMoreCoefficientsThanAges(int degree, int ages, int columns, int penalties) {
        Basis basis = new Polynomial()
                .basis(
                        new Polynomial.Options(degree, 1),
                        new Ages(new Range(1, ages).toList().toArray(Integer[]::new)));
        assertThat(basis.design().columns()).isEqualTo(columns);
        assertThat(basis.penalties()).hasSize(penalties);
    }

    @Test
    void atFullRankTheStepsOfTheWalkAreIndependentWithUnitVariance() {
        Matrix design = new ReducedRank()
                .basis(new ReducedRank.Options(9), new Ages(2, 3, 4, 5, 6, 7))
                .design();
        Matrix steps = Matrix.of(5, 6, (i, j) -> design.get(i + 1, j) - design.get(i, j));
        Matrix covariance = steps.times(steps.transpose());
        for (int i = 0; i < 5; i++) {
            assertThat(covariance.toArray()[i])
                    .containsExactly(Matrix.identity(5).toArray()[i], within(1e-12));
        }
    }

    @Test
    void aLowerRankKeepsTheSmoothestColumns() {
        Ages ages = new Ages(1, 2, 3, 4, 5, 6);
        Matrix full = new ReducedRank().basis(new ReducedRank.Options(5), ages).design();
        assertThat(new ReducedRank().basis(new ReducedRank.Options(2), ages).design())
                .isEqualTo(Matrix.of(6, 3, full::get));
    }
}
