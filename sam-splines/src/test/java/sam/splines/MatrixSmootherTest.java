package sam.splines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sam.api.InputException;
import sam.api.Matrix;
import sam.api.smoothing.AgeSmoother;
import sam.api.smoothing.Basis;
import sam.api.smoothing.Penalty;

class MatrixSmootherTest {
    private static final Matrix STEPS = Matrix.of(new double[][] {{1, -1, 0}, {-1, 2, -1}, {0, -1, 1}});
    private static final Matrix THREE = Matrix.identity(3);

    @Test
    void keepsItsMatricesAndFindsEachRank() {
        Basis basis = basis("2-4", THREE, STEPS, THREE);
        assertThat(basis.design()).isEqualTo(THREE);
        assertThat(basis.penalties()).extracting(Penalty::matrix).containsExactly(STEPS, THREE);
        assertThat(basis.penalties())
                .extracting(penalty -> penalty.rank().orElseThrow())
                .containsExactly(2, 3);
        assertThat(basis.isLatent()).isTrue();
    }

    @ParameterizedTest
    @MethodSource("sam.splines.SplinesTest#splines")
    void findsTheRankOfASplinesOwnPenalty(AgeSmoother<SplineOptions> spline) {
        for (String ages : List.of("1-3", "0-8", "3-15")) {
            Basis own = spline.basis(SplineOptions.DEFAULTS, Smoothed.sd(ages));
            Penalty penalty = own.penalties().get(0);
            assertThat(basis(ages, own.design(), penalty.matrix())
                            .penalties()
                            .get(0)
                            .rank())
                    .isEqualTo(penalty.rank());
        }
    }

    @Test
    void aRankThatDependsOnRoundingMustBeStated() {
        Matrix rounded = Algebra.plus(STEPS, THREE.times(1e-8));
        assertRefused("between 2 and 3", THREE, rounded);
        assertThat(withRank(rounded, 2).penalties().get(0).rank()).hasValue(2);
        assertThatThrownBy(() -> withRank(STEPS, 3)).hasMessage("the rank of penalty 1 is 2, not 3");
    }

    @Test
    void aFleetTooSmallForTheDesignIsNotSmoothed() {
        assertThat(basis("1-2", THREE, STEPS).design()).isEqualTo(Matrix.identity(2));
    }

    @Test
    void badMatricesAreRefused() {
        assertRefused("needs a design", null);
        assertRefused("has 4 rows, but needs one for each of the 3 ages 1-3", Matrix.identity(4));
        assertRefused("penalty 2 is 2 by 2", THREE, STEPS, Matrix.identity(2));
        assertRefused("symmetric; see row 1, column 2", THREE, Matrix.of(3, 3, (i, j) -> i <= j ? 1 : 0));
        assertRefused("negative eigenvalue", THREE, STEPS.times(-1));
        assertRefused("is zero", THREE, STEPS.times(0));
        assertRefused("no finite number in row 1, column 1", THREE.times(Double.NaN));
        assertRefused("depend on each other", Matrix.of(3, 2, (i, j) -> 1));
    }

    private static Basis withRank(Matrix penalty, int rank) {
        return new MatrixSmoother()
                .basis(
                        new MatrixSmoother.Options(THREE, List.of(penalty), List.of(rank), 7, false, null),
                        Smoothed.sd("1-3"));
    }

    private static void assertRefused(String cause, Matrix design, Matrix... penalties) {
        assertThatThrownBy(() -> basis("1-3", design, penalties))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    private static Basis basis(String ages, Matrix design, Matrix... penalties) {
        return new MatrixSmoother().basis(MatrixSmoother.Options.of(design, penalties), Smoothed.catchability(ages));
    }
}
