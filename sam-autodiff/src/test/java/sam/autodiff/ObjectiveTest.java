package sam.autodiff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ObjectiveTest {
    private final Model model = new Model();

    @Test
    void gradientOfAPoissonMixedModelEqualsDifferences() {
        List<Var> parameters = poisson();
        Objective objective = model.compile();
        for (Var parameter : parameters) {
            DoubleUnaryOperator at = step -> objective
                    .with(Map.of(parameter, model.start(parameter) + step))
                    .evaluate()
                    .objective();
            double difference = (at.applyAsDouble(1e-4) - at.applyAsDouble(-1e-4)) / 2e-4;
            assertThat(objective.evaluate().slope(parameter)).isCloseTo(difference, within(1e-5));
        }
    }

    @Test
    void threadsDoNotChangeTheResult() {
        List<Var> parameters = poisson();
        Objective objective = model.compile();
        Optimum one = objective.minimise(1);
        assertThat(one.failure()).isEmpty();
        assertThat(objective.minimise(3).covariance(parameters)).isDeepEqualTo(one.covariance(parameters));
    }

    @Test
    void aJacobianAtTheModeChangesTheCoordinates() {
        Var mean = model.parameter("mean", 0.4);
        Var z = model.latent("z", 0);
        model.addNormal(z.minus(mean), Var.ZERO);
        model.addNormal(z.exp().minus(2), Var.ZERO);
        Model other = new Model();
        Var otherMean = other.parameter("mean", 0.4);
        Var x = other.latent("x", 1);
        other.addNormal(x.log().minus(otherMean), Var.ZERO);
        other.addNormal(x.minus(2), Var.ZERO);
        other.addAtMode(x.log());
        Evaluation expected = model.compile().evaluate();
        Evaluation actual = other.compile().evaluate();
        assertThat(actual.objective()).isCloseTo(expected.objective(), within(1e-10));
        assertThat(actual.slope(otherMean)).isCloseTo(expected.slope(mean), within(1e-8));
    }

    @Test
    void aSharedExpressionMayComeBeforeALatentVariableThatItMeets() {
        Var a = model.latent("a", 0);
        Var b = model.latent("b", 0);
        Var sum = a.plus(b);
        Var c = model.latent("c", 0);
        List.of(a, sum, c.minus(sum)).forEach(z -> model.addNormal(z, Var.ZERO));
        assertThat(model.compile().evaluate().objective()).isCloseTo(0, within(1e-12));
    }

    @Test
    void aBoundHoldsAParameter() {
        Var x = model.parameter("x", -1.2, -2, 0.5);
        Var y = model.parameter("y", 1);
        model.add(y.minus(x.square()).square().times(100).plus(x.minus(1).square()));
        Optimum optimum = model.compile().minimise(1);
        assertThat(optimum.failure()).isEmpty();
        assertThat(optimum.value(x)).isEqualTo(0.5);
        assertThat(optimum.value(y)).isCloseTo(0.25, within(1e-6));
        assertThat(optimum.isAtBoundary(x)).isTrue();
        assertThat(optimum.isAtBoundary(y)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -7})
    void anSdThatRunsToZeroIsABoundary(double start) {
        Var mean = model.parameter("mean", 0);
        Var logSd = model.parameter("sd", start);
        for (int i = 0; i < 25; i++) {
            Var effect = model.latent("effect" + i, 0);
            model.addNormal(effect.dividedBy(logSd.exp()), logSd);
            model.addNormal(mean.plus(effect).minus(3 + (i - 12) / 20.0), Var.ZERO);
        }
        Optimum optimum = model.compile().minimise(1);
        assertThat(optimum.failure()).isEmpty();
        assertThat(optimum.isAtBoundary(logSd)).isTrue();
        assertThat(optimum.sd(logSd)).isNaN();
        assertThat(optimum.sd(mean)).isCloseTo(0.2, within(1e-4));
    }

    /** The second effects are the first ones times a factor, which says nothing once those have no spread. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aParameterThatOnlyAnSdAtZeroMakesFlatIsNoRidge(boolean withIdle) {
        Var logSd = model.parameter("sd", 0);
        Var factor = model.parameter("factor", 0).logistic();
        for (int i = 0; i < 25; i++) {
            Var effect = model.latent("effect" + i, 0);
            model.addNormal(effect.dividedBy(logSd.exp()), logSd);
            model.addNormal(effect.minus((i - 12) / 20.0), Var.ZERO);
            model.addNormal(effect.times(factor).minus((i - 12) / 20.0), Var.ZERO);
        }
        if (withIdle) {
            model.add(model.parameter("idle", 0).times(1e-9).square());
        }
        Optimum optimum = model.compile().minimise(1);
        assertThat(optimum.failure().map(why -> why.contains("do not determine idle:")))
                .isEqualTo(withIdle ? Optional.of(true) : Optional.empty());
    }

    @Test
    void anSdThatStartsNearZeroComesBack() {
        Var logSd = model.parameter("sd", -9);
        for (int i = 0; i < 20; i++) {
            Var effect = model.latent("effect" + i, 0);
            model.addNormal(effect.dividedBy(logSd.exp()), logSd);
            model.addNormal(effect.minus(i % 2 == 0 ? 2 : -2), Var.ZERO);
        }
        assertThat(model.compile().minimise(1).value(logSd.exp())).isCloseTo(Math.sqrt(3), within(1e-4));
    }

    @Test
    void parametersThatCannotBeToldApartAreNamed() {
        Var a = model.parameter("a", 0);
        Var b = model.parameter("b", 0);
        model.addNormal(a.plus(b).minus(9), Var.ZERO);
        model.addNormal(model.parameter("c", 0).minus(1), Var.ZERO);
        Optimum optimum = model.compile().minimise(1);
        assertThat(optimum.failure().orElseThrow()).contains("the data do not determine a, b: they are confounded");
        assertThat(optimum.sd(a)).isNaN();
    }

    @Test
    void aRidgeThatEndsFarAwayIsNoBoundary() {
        Var a = model.parameter("a", 0);
        Var b = model.parameter("b", 0);
        model.addNormal(a.plus(b).minus(1), Var.ZERO);
        model.add(a.plus(9).times(-8).exp());
        assertThat(model.compile().minimise(1).failure().orElseThrow()).contains("a, b: they are confounded");
    }

    @Test
    void aMinimumOnAKinkIsNotCalledConverged() {
        Var x = model.parameter("x", 1);
        model.add(x.minus(0.3).abs().plus(x.square().times(0.1)));
        Optimum optimum = model.compile().minimise(1);
        assertThat(optimum.failure().orElseThrow()).contains("The nearest kink depends on x.");
        assertThat(optimum.value(x)).isCloseTo(0.3, within(1e-4));
    }

    @Test
    void aSecondStartFindsTheLowerMinimumAndReportsTheOther() {
        Var x = model.parameter("x", 1.1);
        model.secondStart(x, -1.5);
        model.add(x.square()
                .minus(1)
                .square()
                .times(10)
                .plus(x.times(3).minus(x.square().times(x)).times(0.5)));
        Optimum optimum = model.compile().minimise(1);
        assertThat(optimum.objective()).isCloseTo(-1, within(1e-9));
        assertThat(optimum.otherMinimum().orElseThrow()).isCloseTo(1, within(1e-6));
    }

    @Test
    void aSaddleWithOneLevelAxisIsLeft() {
        Var x = model.parameter("x", 0);
        Var y = model.parameter("y", 0);
        model.add(x.times(y).plus(y.square()).plus(x.square().square()));
        assertThat(model.compile().minimise(1).objective()).isCloseTo(-1 / 64.0, within(1e-9));
    }

    @Test
    void aBentRidgeFarFromTheStartIsNoBoundary() {
        Var a = model.parameter("a", 0);
        Var b = model.parameter("b", -12);
        model.addNormal(b.minus(a.minus(6).square().times(0.2)).times(5), Var.ZERO);
        assertThat(model.compile().minimise(1).failure()).isPresent();
    }

    @Test
    void aSaddleIsLeft() {
        Var x = model.parameter("x", 0);
        model.add(x.square().minus(1).square());
        assertThat(Math.abs(model.compile().minimise(1).value(x))).isCloseTo(1, within(1e-6));
    }

    @Test
    void aLatentVariableWithNoModeIsNamed() {
        Var first = model.latent("first", 0);
        Var second = model.latent("second", 0);
        model.addNormal(first.minus(second).minus(model.parameter("gap", 1)), Var.ZERO);
        assertThat(model.compile().minimise(1).failure().orElseThrow()).contains("at the starting values", "second");
    }

    @Test
    void anUnusedParameterIsNotCounted() {
        Var unused = model.parameter("unused", 2);
        model.addNormal(model.parameter("used", 0).minus(1), Var.ZERO);
        Objective objective = model.compile();
        assertThat(objective.parameterCount()).isEqualTo(1);
        assertThat(objective.determines(unused.exp())).isFalse();
        assertThat(objective.minimise(1).sd(unused)).isNaN();
    }

    /** Counts in ten groups over time, with a random walk and one latent variable that touches them all. */
    private List<Var> poisson() {
        Random random = new Random(2);
        List<Var> parameters = new ArrayList<>();
        IntStream.range(0, 11).forEach(k -> parameters.add(model.parameter("p" + k, k == 10 ? -1 : 1)));
        Var shared = model.latent("shared", 0);
        model.addNormal(shared, Var.ZERO);
        Var before = Var.ZERO;
        for (int t = 0; t < 40; t++) {
            Var level = model.latent("level" + t, 0, t);
            model.addNormal(level.minus(before).dividedBy(parameters.get(10).exp()), parameters.get(10));
            for (int group = 0; group < 10; group++) {
                Var logMean = parameters.get(group).plus(level).plus(shared.times(Math.cos(t)));
                model.add(logMean.exp().minus(logMean.times(random.nextInt(4 + group + 8 * (t / 5 % 2)))));
            }
            before = level;
        }
        return parameters;
    }
}
