package sam.splines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sam.api.Matrix;
import sam.api.Range;
import sam.api.smoothing.AgeSmoother;
import sam.api.smoothing.Basis;
import sam.api.smoothing.Penalty;

class ShapesTest {
    @ParameterizedTest
    @MethodSource("sam.splines.SplinesTest#splines")
    void curvesAreOrthonormalSpanTheBasisAndStartWithTheLevel(AgeSmoother<SplineOptions> spline) {
        for (int most : new int[] {3, 4, 6, 13}) {
            Basis basis = spline.basis(SplineOptions.DEFAULTS.withBasisFunctions(most), Smoothed.sd("3-15"));
            Shapes shapes = Shapes.of(basis);
            Matrix curves = shapes.curves();
            Smoothed.assertClose(curves.transpose().times(curves), Matrix.identity(curves.columns()), 1e-6);
            Smoothed.assertClose(curves.times(curves.transpose()).times(basis.design()), basis.design(), 1e-4);
            assertThat(curves.transpose().toArray()[0]).containsOnly(new double[] {1 / Math.sqrt(13)}, within(1e-6));
            assertThat(shapes.orders()).isEqualTo(new Range(1, curves.columns() - 1).toList());
        }
    }

    @Test
    void underARandomWalksPenaltyTheCurvesAreCosines() {
        Matrix steps = Matrix.of(4, 5, (i, j) -> j == i ? -1 : j == i + 1 ? 1 : 0);
        Matrix curves = Shapes.of(Basis.of(Matrix.identity(5))
                        .withPenalty(Penalty.fixed(steps.transpose().times(steps))))
                .curves();
        Smoothed.assertClose(
                curves,
                Matrix.of(
                        5,
                        5,
                        (i, k) -> Math.copySign(Math.sqrt(k == 0 ? 0.2 : 0.4), curves.get(0, k))
                                * Math.cos(Math.PI * k * (i + 0.5) / 5)),
                1e-12);
    }

    @Test
    void withoutAPenaltyNoCurveIsSmootherThanAnother() {
        assertThat(Shapes.of(Basis.of(Matrix.identity(4))).orders()).containsExactly(1, 1, 1);
    }

    @Test
    void aBasisWithNoLevelIsRefused() {
        assertThatThrownBy(() -> Shapes.of(Basis.of(Matrix.of(3, 0, (i, j) -> 0))))
                .hasMessageContaining("no coefficients");
        assertThatThrownBy(() -> Shapes.of(Basis.of(Matrix.of(3, 1, (i, j) -> i - 1))))
                .hasMessageContaining("no level");
    }
}
