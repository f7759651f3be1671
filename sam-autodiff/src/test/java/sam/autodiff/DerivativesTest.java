package sam.autodiff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DerivativesTest {
    /** Each keeps its argument inside its domain and its result of moderate size. */
    private static final List<UnaryOperator<Var>> UNARY = List.of(
            Var::negate,
            Var::softplus,
            Var::logistic,
            Var::normalProbability,
            x -> x.logistic().times(9).minus(6).logNormalProbability().times(0.2),
            x -> x.logStudentProbability(4.5),
            x -> x.logistic().exp(),
            x -> x.logistic().square(),
            x -> x.square().plus(1).log(),
            x -> x.square().plus(1).sqrt(),
            x -> x.square().plus(1).reciprocal(),
            x -> x.softplus().plus(0.7).logGamma(),
            x -> x.logistic().times(0.8).plus(0.1).normalQuantile(),
            x -> x.times(0.37).plus(0.2));

    private static final List<BinaryOperator<Var>> BINARY = List.of(
            Var::plus,
            Var::minus,
            Var::logPlus,
            (x, y) -> x.times(y.logistic()),
            (x, y) -> x.times(y).times(0.2),
            (x, y) -> x.dividedBy(y.square().plus(1)),
            (x, y) -> x.logistic().plus(0.5).pow(y.logistic()));

    @Property(tries = 300, seed = "20260101")
    void randomExpressionsAgreeWithFiniteDifferences(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int latents = random.nextInt(0, 9);
        double[] at = random.doubles(latents + random.nextInt(1, 4), -1, 1).toArray();
        Derivatives.check(arguments -> randomExpression(arguments, random), latents, at);
    }

    /** The values are R's. */
    @Test
    void logProbabilitiesKeepTheirPrecisionInBothTails() {
        Map<Var, Double> expected = Map.ofEntries(
                Map.entry(Var.of(-40).logNormalProbability(), -804.6084420137538),
                Map.entry(Var.of(-2).logNormalProbability(), -3.783184333682032),
                Map.entry(Var.of(9).logNormalProbability(), -1.128588405953841e-19),
                Map.entry(Var.of(-300).logStudentProbability(4.5), -24.00904157089883),
                Map.entry(Var.of(-1.5).logStudentProbability(4.5), -2.301490264257041),
                Map.entry(Var.of(0).logStudentProbability(4.5), -0.6931471805599453),
                Map.entry(Var.of(2).logStudentProbability(4.5), -0.05564903379969684),
                Map.entry(Var.of(50).logStudentProbability(4.5), -1.183697467841174e-07),
                Map.entry(Var.logBetaProbability(-3, 0.2, 3), -0.3478129104063863),
                Map.entry(Var.logBetaProbability(-0.4, 40, 50), -1.579738166183448),
                Map.entry(Var.logBetaProbability(-0.39, 4000, 6000), -0.2533686025516427));
        expected.forEach((log, value) -> assertThat(log.value()).isCloseTo(value, within(-1e-10 * value)));
    }

    @Test
    void aLongSumUnderALogIsCutIntoPieces() {
        double[] at = new SplittableRandom(3).doubles(81, -1, 1).toArray();
        Derivatives.check(
                x -> Var.sum(x.stream().map(each -> each.times(x.get(80)).exp()).toList())
                        .log()
                        .square(),
                80,
                at);
    }

    @Test
    void branchesFollowTheSideThatHolds() {
        Derivatives.check(
                x -> x.get(0)
                        .exp()
                        .max(x.get(1).square())
                        .times(x.get(2).abs())
                        .min(x.get(1).exp()),
                2,
                0.3,
                2,
                -0.4);
    }

    @Test
    void aKinkIsReported() {
        assertThatThrownBy(() -> Derivatives.check(x -> x.get(0).abs(), 1, 1e-4))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("first derivative in argument 1");
    }

    @Test
    void specialFunctionsHaveTheirKnownValues() {
        assertThat(Var.of(0.5).logGamma().value()).isCloseTo(Math.log(Math.PI) / 2, within(1e-14));
        assertThat(Var.of(21).logGamma().value()).isCloseTo(Math.log(2432902008176640000.0), within(1e-13));
        assertThat(Var.of(1).normalProbability().value()).isCloseTo(0.8413447460685429, within(1e-15));
        assertThat(Var.of(-3).normalProbability().value()).isCloseTo(0.0013498980316300946, within(1e-17));
        assertThat(Var.of(-10).normalProbability().value()).isCloseTo(7.619853024160527e-24, within(1e-37));
        assertThat(Var.of(0.975).normalQuantile().value()).isCloseTo(1.959963984540054, within(1e-14));
    }

    private static Var randomExpression(List<Var> arguments, SplittableRandom random) {
        List<Var> pool = new ArrayList<>(arguments);
        for (int steps = random.nextInt(1, 40); steps > 0; steps--) {
            Var x = pool.get(random.nextInt(pool.size()));
            Var y = pool.get(random.nextInt(pool.size()));
            pool.add(
                    random.nextInt(3) == 0
                            ? UNARY.get(random.nextInt(UNARY.size())).apply(x)
                            : BINARY.get(random.nextInt(BINARY.size())).apply(x, y));
        }
        return Var.sum(pool.subList(pool.size() / 2, pool.size()));
    }
}
