package sam.integration.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static sam.integration.model.Stocks.AGES;
import static sam.integration.model.Stocks.TRUTH;
import static sam.integration.model.Stocks.curve;
import static sam.integration.model.Stocks.fit;
import static sam.integration.model.Stocks.own;
import static sam.integration.model.Stocks.rules;
import static sam.integration.model.Stocks.scale;
import static sam.integration.model.Stocks.settings;
import static sam.integration.model.Stocks.simulated;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import sam.api.Assessment;
import sam.api.Matrix;
import sam.api.data.Stock;
import sam.api.result.Fit;
import sam.api.settings.Choice;
import sam.splines.MatrixSmoother;

/** The penalties on a curve, and its effective degrees of freedom. */
class PenaltiesTest {
    private static final Stock STOCK = simulated();
    private static final Matrix SLOPES = Matrix.of(4, 5, (i, j) -> j == i ? -1 : j == i + 1 ? 1 : 0);
    private static final Matrix FIRST = SLOPES.transpose().times(SLOPES);
    private static final String LAMBDA = "lambda.catchability.matrix";
    private static final String OTHERS = TRUTH.replace("catchability.Spring.1-5=0.01 ", "");

    @Test
    void severalPenaltiesShareOnePseudoDeterminant() {
        // The first differences have eigenvalues 2 - 2 cos(k pi / 5), and their square has the same eigenvectors.
        String values = LAMBDA + ".1=3 " + LAMBDA + ".2=0.5";
        double[] logQ = {-4, -5, -3, -3, -6};
        for (int age : AGES) {
            values += " catchability.Spring.b" + age + "=" + Math.exp(logQ[age - 1]);
        }
        double logDeterminant = IntStream.rangeClosed(1, 4)
                .mapToDouble(k -> 2 - 2 * Math.cos(k * Math.PI / 5))
                .map(e -> Math.log(3 * e + 0.5 * e * e))
                .sum();
        // The differences are -1, 2, 0, -3, and the first matrix times the curve is 1, -3, 2, 3, -3.
        double expected = -logDeterminant / 2 + 3 * (14 + 1e-7) / 2 + 0.5 * (32 + 1e-7) / 2;
        assertThat(new Terms(smoothed(STOCK, values, FIRST, FIRST.times(FIRST))).added())
                .isCloseTo(expected, within(1e-9));
    }

    @Test
    void degreesOfFreedomRunFromTheCoefficientsToTheNullSpace() {
        assertThat(degrees(fit(smoothed(STOCK, LAMBDA + "=1e-6", FIRST)))).isCloseTo(5, within(1e-4));
        assertThat(degrees(fit(smoothed(STOCK, LAMBDA + "=1e8", FIRST)))).isCloseTo(1, within(1e-4));
        assertThat(degrees(fit(smoothed(STOCK, LAMBDA + "=1e-6 catchability.Spring.b1=0.01", FIRST))))
                .isCloseTo(4, within(1e-4));
    }

    /** They are the trace of the matrix that takes the data's curve to the fitted one. */
    @Test
    void degreesOfFreedomAreHowFarTheCurveFollowsTheData() {
        String lambdas = LAMBDA + ".1=100 " + LAMBDA + ".2=40";
        Matrix second = FIRST.times(FIRST);
        Fit fit = fit(smoothed(STOCK, lambdas, FIRST, second));
        double trace = 0;
        for (int moved : AGES) {
            Stock stock = scale(STOCK, "Spring", (year, age) -> age == moved ? Math.exp(1e-3) : 1);
            trace += Math.log(curve(fit(smoothed(stock, lambdas, FIRST, second)), "catchability", 2)
                                    .get(moved - 1)
                            / curve(fit, "catchability", 2).get(moved - 1))
                    / 1e-3;
        }
        assertThat(degrees(fit)).isCloseTo(trace, within(1e-3)).isBetween(2.0, 4.5);
        assertThat(fit.aic()).isEmpty();
    }

    @Test
    void anEstimatedLambdaGivesTheDegreesOfFreedomOfOneFixedThere() {
        Stock stock = scale(STOCK, "Spring", (year, age) -> Math.exp(0.15 * Math.sin(age)));
        Fit estimated = fit(smoothed(stock, "", FIRST));
        double lambda = estimated.smoothers().get(0).lambdas().get(0);
        assertThat(lambda).isBetween(10.0, 500.0);
        assertThat(degrees(estimated))
                .isCloseTo(degrees(fit(smoothed(stock, LAMBDA + "=" + lambda, FIRST))), within(1e-5));
    }

    private static double degrees(Fit fit) {
        return fit.smoothers().get(0).degreesOfFreedom();
    }

    private static Assessment smoothed(Stock stock, String values, Matrix... penalties) {
        Choice matrix = Choice.of("matrix", MatrixSmoother.Options.of(Matrix.identity(5), penalties));
        return new Assessment(
                stock,
                settings("Spring", own().catchability(matrix))
                        .parameterRules(rules(OTHERS + " " + values))
                        .build());
    }
}
