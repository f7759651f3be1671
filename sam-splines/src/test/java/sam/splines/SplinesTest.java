package sam.splines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import sam.api.Matrix;
import sam.api.data.Fleet;
import sam.api.numeric.Spectrum;
import sam.api.plugin.Scale;
import sam.api.smoothing.AgeSmoother;
import sam.api.smoothing.Basis;
import sam.api.smoothing.Penalty;

class SplinesTest {
    private static final int POINTS = 4001;

    static List<AgeSmoother<SplineOptions>> splines() {
        return List.of(new CubicRegression(), new BSpline());
    }

    @Test
    void cubicRoughnessIsTheIntegralOfTheSquaredSecondDerivative() {
        double[] knots = {0, 0.7, 1.1, 1.4, 2.5};
        assertIsIntegral(CubicRegression.roughness(knots), CubicRegression.design(knots, grid(2.5)), 2.5, 1e-4);
        Smoothed.assertClose(CubicRegression.design(knots, knots), Matrix.identity(5), 1e-14);
    }

    @Test
    void cubicOnThreeKnotsByHand() {
        // Values 0, 1, 0 at 0, 1, 2 give 1.5 x - 0.5 x^3 on the first half, so the integral is twice that of 9 x^2.
        double[] knots = {0, 1, 2};
        assertThat(CubicRegression.roughness(knots).get(1, 1)).isCloseTo(6, within(1e-12));
        assertThat(CubicRegression.design(knots, new double[] {0.5}).get(0, 1)).isCloseTo(0.6875, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5, 8})
    void bSplineRoughnessIsTheIntegralOfTheSquaredSecondDerivative(int size) {
        Splines.Raw raw = BSpline.raw(grid(2), size);
        // The grid misses the widened ends, which are 0.2% of the range.
        assertIsIntegral(raw.penalty(), raw.design(), 2, 1e-2);
        Smoothed.assertClose(
                raw.design().times(Matrix.of(size, 1, (i, j) -> 1)), Matrix.of(POINTS, 1, (i, j) -> 1), 1e-13);
    }

    @ParameterizedTest
    @MethodSource("splines")
    void statedRanksAreTrueAndColumnsAreCentred(AgeSmoother<SplineOptions> spline) {
        for (String ages : List.of("1-3", "0-3", "1-5", "0-8", "3-15", "1 and 3-4 and 7-9")) {
            for (int most : new int[] {3, 4, 5, 99}) {
                Smoothed context = Smoothed.sd(ages);
                Basis basis = spline.basis(SplineOptions.DEFAULTS.withBasisFunctions(most), context);
                int count = context.ages().size();
                int size = Math.min(most, count);
                Matrix means = Matrix.of(1, count, (i, j) -> 1.0 / count).times(basis.design());
                Smoothed.assertClose(means, Matrix.of(1, size, (i, j) -> j == 0 ? 1 : 0), 1e-13);
                Penalty penalty = basis.penalties().get(0);
                Spectrum spectrum = Spectrum.of(penalty.matrix());
                assertThat(spectrum.values())
                        .filteredOn(value -> value > 1e-12 * spectrum.largest())
                        .hasSize(penalty.rank().orElseThrow());
            }
        }
    }

    @ParameterizedTest
    @EnumSource(AgeTransform.class)
    void aLineAlongTheTransformedAgeCostsTheBSplineNothing(AgeTransform transform) {
        Basis basis = new BSpline().basis(new SplineOptions(5, transform, 0, 7, false, null), Smoothed.sd("0-9"));
        Matrix line = Matrix.of(10, 1, (age, j) -> switch (transform) {
            case LOG -> Math.log(age + 1);
            case SQRT -> Math.pow(age, 0.5);
            case IDENTITY -> age;
        });
        Matrix x = basis.design();
        Matrix beta = Algebra.solve(x.transpose().times(x), x.transpose().times(line));
        Smoothed.assertClose(x.times(beta), line, 1e-9);
        assertThat(beta.transpose()
                        .times(basis.penalties().get(0).matrix())
                        .times(beta)
                        .get(0, 0))
                .isCloseTo(0, within(1e-9));
    }

    @ParameterizedTest
    @MethodSource("splines")
    void downweightingScalesTheYoungestCoefficients(AgeSmoother<SplineOptions> spline) {
        Matrix even = spline.basis(new SplineOptions(null, AgeTransform.LOG, 0, 7, false, null), Smoothed.sd("1-6"))
                .penalties()
                .get(0)
                .matrix();
        Matrix paper = spline.basis(SplineOptions.DEFAULTS, Smoothed.sd("1-6"))
                .penalties()
                .get(0)
                .matrix();
        double[] d = {0, Math.exp(-3), Math.exp(-2), Math.exp(-1), 1, 1};
        Smoothed.assertClose(paper, Matrix.of(6, 6, (i, j) -> d[i] * d[j] * even.get(i, j)), 1e-14);
    }

    @ParameterizedTest
    @MethodSource("splines")
    void onlyCatchabilityIsLatentUnlessChosen(AgeSmoother<SplineOptions> spline) {
        for (String ages : List.of("1", "1-2", "1-6")) {
            assertThat(spline.basis(SplineOptions.DEFAULTS, Smoothed.catchability(ages))
                            .isLatent())
                    .isTrue();
            assertThat(spline.basis(SplineOptions.DEFAULTS, Smoothed.sd(ages)).isLatent())
                    .isFalse();
            assertThat(spline.basis(
                                    new SplineOptions(null, AgeTransform.LOG, 3, 7, false, false),
                                    Smoothed.catchability(ages))
                            .isLatent())
                    .isFalse();
        }
        Basis chosen = spline.basis(new SplineOptions(null, AgeTransform.LOG, 3, 5, true, true), Smoothed.sd("1-6"));
        assertThat(chosen.isLatent()).isTrue();
        assertThat(chosen.penalties().get(0).logLambdaCap()).isEqualTo(5);
        assertThat(chosen.penalties().get(0).hasLambdaPerFleet()).isTrue();
    }

    @ParameterizedTest
    @MethodSource("splines")
    void fewerThanThreeAgesAreNotSmoothed(AgeSmoother<SplineOptions> spline) {
        for (List<Integer> ages : List.of(List.of(Fleet.NO_AGE), List.of(2, 3))) {
            Basis basis = spline.basis(SplineOptions.DEFAULTS, new Smoothed(ages, "catchability", Scale.POSITIVE));
            assertThat(basis.design()).isEqualTo(Matrix.identity(ages.size()));
            assertThat(basis.penalties()).isEmpty();
            assertThat(basis.isLatent()).isTrue();
        }
    }

    @Test
    void badOptionsAreRefusedByName() {
        assertThatThrownBy(() -> SplineOptions.DEFAULTS.withBasisFunctions(2)).hasMessageContaining("basisFunctions");
        assertThatThrownBy(() -> new SplineOptions(null, AgeTransform.LOG, -1, 7, false, null))
                .hasMessageContaining("downweight");
        assertThatThrownBy(() -> new SplineOptions(null, AgeTransform.LOG, 3, Double.NaN, false, null))
                .hasMessageContaining("logLambdaCap");
    }

    private static double[] grid(double end) {
        return IntStream.range(0, POINTS)
                .mapToDouble(i -> end * i / (POINTS - 1))
                .toArray();
    }

    private static void assertIsIntegral(Matrix penalty, Matrix onGrid, double end, double relative) {
        double step = end / (POINTS - 1);
        Matrix second = Matrix.of(
                POINTS - 2,
                onGrid.columns(),
                (i, j) -> (onGrid.get(i, j) - 2 * onGrid.get(i + 1, j) + onGrid.get(i + 2, j)) / (step * step));
        double largest = IntStream.range(0, penalty.rows())
                .mapToDouble(i -> penalty.get(i, i))
                .max()
                .orElseThrow();
        Smoothed.assertClose(penalty, second.transpose().times(second).times(step), relative * largest);
    }
}
