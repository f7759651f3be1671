package sam.core.internal.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sam.api.Matrix;
import sam.autodiff.Model;
import sam.autodiff.Var;

class BiologyLawsTest {
    private static final int DRAWS = 40_000;

    /** A triangle. With equal weights w its precision has the eigenvalues 1, 1 + 3w and 1 + 3w. */
    private static FieldLaw triangle(double first, double second, double third) {
        return new FieldLaw(
                List.of(Var.of(1), Var.of(2), Var.of(3)),
                Var.of(0.5),
                List.of(
                        new FieldLaw.Link(0, 1, Var.of(first)),
                        new FieldLaw.Link(1, 2, Var.of(second)),
                        new FieldLaw.Link(0, 2, Var.of(third))));
    }

    private static double negativeLogDensity(Law law, double... values) {
        Model model = new Model();
        model.add(model.parameter("idle", 0).square());
        law.addDensity(Arrays.stream(values).mapToObj(model::input).toList(), model);
        return model.compile().evaluate().objective();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-8, 2, 1e18})
    void theFieldsDeterminantHoldsAtAnyWeight(double weight) {
        double expected = 1.5 * Math.log(2 * Math.PI * 0.25) - Math.log(1 + 3 * weight) + 1.5;

        assertThat(negativeLogDensity(triangle(weight, weight, weight), 1.5, 2.5, 3.5))
                .isCloseTo(expected, within(1e-11));
    }

    @Test
    void theFieldsDrawsHaveTheInverseOfItsPrecision() {
        double[][] precision = {{5.5, -4, -0.5}, {-4, 6, -1}, {-0.5, -1, 2.5}};
        FieldLaw law = triangle(4, 1, 0.5);
        Random random = new Random(1);
        double[][] covariance = new double[3][3];
        for (int k = 0; k < DRAWS; k++) {
            List<Var> draw = law.draw(random);
            for (int i = 0; i < 9; i++) {
                covariance[i / 3][i % 3] += (draw.get(i / 3).value() - 1 - Math.floorDiv(i, 3))
                        * (draw.get(i % 3).value() - 1 - i % 3)
                        / DRAWS
                        / 0.25;
            }
        }
        Matrix product = Matrix.of(precision).times(Matrix.of(covariance));
        for (int i = 0; i < 9; i++) {
            assertThat(product.get(i / 3, i % 3)).isCloseTo(i / 3 == i % 3 ? 1 : 0, within(0.03));
        }
    }

    @Test
    void theBetaDensityIsThatOfItsShapes() {
        BetaLaw twoAndThree = new BetaLaw(Var.of(Math.log(2 / 3.0)), Var.of(5));

        assertThat(negativeLogDensity(twoAndThree, 0.3)).isCloseTo(-Math.log(12 * 0.3 * 0.49), within(1e-10));
    }

    @ParameterizedTest
    @CsvSource({"0.3, 50", "0.9, 2", "0.5, 0.4"})
    void betaDrawsHaveTheirMeanAndVariance(double mean, double precision) {
        BetaLaw law = new BetaLaw(Var.of(Math.log(mean / (1 - mean))), Var.of(precision));
        Random random = new Random(2);
        double[] errors = DoubleStream.generate(() -> law.draw(random).get(0).value() - mean)
                .limit(DRAWS)
                .toArray();
        double variance = mean * (1 - mean) / (1 + precision);

        assertThat(Arrays.stream(errors).sum() / DRAWS).isCloseTo(0, within(4 * Math.sqrt(variance / DRAWS)));
        assertThat(Arrays.stream(errors).map(x -> x * x).sum() / DRAWS).isCloseTo(variance, withinPercentage(5));
    }
}
