package sam.integration.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import sam.api.distribution.Correlation;
import sam.api.distribution.MultivariateNormal;
import sam.autodiff.Model;
import sam.autodiff.Var;
import sam.core.internal.law.CountLaw;
import sam.core.internal.law.Law;
import sam.core.internal.law.NormalLaw;
import sam.core.internal.law.TruncatedLaw;
import sam.core.observation.LogisticNormal;

/** Each law's density against a value worked by hand, and its draws against its known moments. */
class LawsTest {
    private static final int DRAWS = 20_000;

    @Test
    void heavyTailsMixEachInnovation() {
        Law law = new NormalLaw(new MultivariateNormal(vars(1, 2), vars(0.5, 2), Correlation.ar1(2, Var.of(0.6))), 0.3);
        // The residuals are 2 and -1.2 sds, so the innovations are 2 and (-1.2 - 0.6 × 2) / 0.8.
        assertThat(Terms.of(law, 2, -0.4))
                .isCloseTo(-Math.log(mixture(2) * mixture(-3) / (0.5 * 2 * 0.8)), within(1e-12));
    }

    @Test
    void heavyTailsAreDrawnInTheirShare() {
        // Beyond 3 on either side lie 0.27% of the normal and 5.767% of t(3).
        assertThat(mean(NormalLaw.of(Var.ONE, Var.of(2), 0.3), x -> Math.abs(x[0] - 1) > 6 ? 1 : 0))
                .isCloseTo(0.7 * 0.0027 + 0.3 * 0.05767, within(0.003));
    }

    @Test
    void countsAreNegativeBinomial() {
        // A mean of 6 and a variance of 18 are the failures before 3 successes of chance 1/3.
        Law law = new CountLaw(Var.of(6), Var.of(2));
        assertThat(Math.exp(-Terms.of(law, 0))).isCloseTo(1 / 27.0, within(1e-12));
        assertThat(Math.exp(-Terms.of(law, 2))).isCloseTo(6 / 27.0 * 4 / 9, within(1e-12));
        assertThat(mean(law, x -> x[0] == 0 ? 1 : 0)).isCloseTo(1 / 27.0, within(0.005));
        assertThat(mean(law, x -> x[0])).isCloseTo(6, within(0.1));
        assertThat(mean(law, x -> Math.pow(x[0] - 6, 2))).isCloseTo(18, within(0.9));
    }

    @Test
    void aCountIsDrawnWhereTheChanceOfZeroUnderflows() {
        assertThat(new CountLaw(Var.of(10_000), Var.ONE)
                        .draw(new Random(1))
                        .get(0)
                        .value())
                .isCloseTo(10_000, within(600.0));
    }

    @Test
    void theLogisticNormalHasNormalRatiosAndALognormalTotal() {
        MultivariateNormal normal = new MultivariateNormal(
                vars(Math.log(8), Math.log(4), Math.log(2)), vars(0.3, 0.5, 9), Correlation.ar1(3, Var.of(0.4)));
        Law law = FleetLaws.of(new LogisticNormal(), normal, 0, 0.2);
        double ratios = Terms.normal(Math.log(9.0 / 4), Math.log(5.0 / 2), 0.09, 0.25, 0.06);
        assertThat(Terms.of(law, Math.log(9), Math.log(5), 0))
                .isCloseTo(ratios + Terms.normal(Math.log(15.0 / 14), 0.2), within(1e-10));
        assertThat(mean(law, x -> (x[0] - x[2] - Math.log(4)) * (x[1] - x[2] - Math.log(2))))
                .isCloseTo(0.06, within(0.004));
        assertThat(mean(
                        law,
                        x -> Math.pow(Math.log(Arrays.stream(x).map(Math::exp).sum() / 14), 2)))
                .isCloseTo(0.04, within(0.002));
    }

    @Test
    void aBoundedErrorIsIntegratedOutInItsStandardNormal() {
        Model direct = new Model();
        Var error = direct.latent("e", 0);
        new TruncatedLaw(Var.ZERO, direct.parameter("sd", 0.3), 0.2).addDensity(List.of(error), direct);
        direct.addNormal(error.minus(0.15).dividedBy(0.1), Var.of(Math.log(0.1)));

        Model standard = new Model();
        Var z = standard.latent("z", 0);
        Var sd = standard.parameter("sd", 0.3);
        Var tail = Var.of(-0.2).dividedBy(sd).normalProbability();
        Var mapped = tail.plus(Var.ONE.minus(tail.times(2)).times(z.normalProbability()))
                .normalQuantile()
                .times(sd);
        standard.addNormal(z, Var.ZERO);
        standard.addNormal(mapped.minus(0.15).dividedBy(0.1), Var.of(Math.log(0.1)));

        assertThat(direct.compile().evaluate().objective())
                .isCloseTo(standard.compile().evaluate().objective(), within(1e-7));
    }

    @Test
    void aBoundedErrorIsDrawnWithinItsLimit() {
        Law law = new TruncatedLaw(Var.of(5), Var.ONE, 1);
        assertThat(mean(law, x -> Math.abs(x[0] - 5) > 1 ? 1 : 0)).isZero();
        // The variance is 1 - 2 phi(1) / (2 Phi(1) - 1).
        assertThat(mean(law, x -> Math.pow(x[0] - 5, 2))).isCloseTo(0.2911, within(0.007));
    }

    private static double mixture(double z) {
        return 0.7 * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI)
                + 0.3 * 6 * Math.sqrt(3) / (Math.PI * Math.pow(3 + z * z, 2));
    }

    private static double mean(Law law, ToDoubleFunction<double[]> of) {
        Random random = new Random(1);
        return Stream.generate(
                        () -> law.draw(random).stream().mapToDouble(Var::value).toArray())
                .limit(DRAWS)
                .mapToDouble(of)
                .average()
                .orElseThrow();
    }

    private static List<Var> vars(double... values) {
        return Arrays.stream(values).mapToObj(Var::of).toList();
    }
}
