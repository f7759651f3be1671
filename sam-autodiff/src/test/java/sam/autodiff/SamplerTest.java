package sam.autodiff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import sam.autodiff.Sampling.Metric;
import sam.autodiff.internal.sample.Chain;
import sam.autodiff.internal.sample.Density;

/** A random walk with a drift, which is seen with an sd of 1. The Kalman filter gives its posterior. */
class SamplerTest {
    private static final double[] DATA = {0.3, -0.4, 1.1, 0.2, 1.6, 0.7, 2.4, 1.1, 1.9, 3.2, 1.8, 2.9, 2.2, 3.9};
    private static final int BATCHES = 40;

    private final Model model = new Model();
    private final Var drift = model.parameter("drift", 0);
    private final List<Var> levels = new ArrayList<>();

    /** The drift and the first level are standard normal. */
    private Sampler walk(Var logSd) {
        model.addNormal(drift, Var.ZERO);
        for (int t = 0; t < DATA.length; t++) {
            Var level = model.latent("level " + t, 0, t);
            model.addNormal(
                    t == 0 ? level : level.minus(levels.get(t - 1)).minus(drift).dividedBy(logSd.exp()),
                    t == 0 ? Var.ZERO : logSd);
            model.addNormal(level.minus(DATA[t]), Var.ZERO);
            levels.add(level);
        }
        return model.compile().minimise(1).sampler();
    }

    /** Its sd is exponential with a mean of 1, and most likely near zero: a funnel. */
    private Var unknownLogSd() {
        Var logSd = model.parameter("log sd", 0);
        model.add(logSd.exp().minus(logSd));
        return logSd;
    }

    private record Filtered(
            double level, double drift, double levelVariance, double driftVariance, double covariance, double density) {
        static Filtered of(double sd) {
            Filtered now = new Filtered(0, 0, 1, 1, 0, 1).seeing(DATA[0]);
            for (int t = 1; t < DATA.length; t++) {
                now = now.stepping(sd).seeing(DATA[t]);
            }
            return now;
        }

        Filtered stepping(double sd) {
            double variance = levelVariance + 2 * covariance + driftVariance + sd * sd;
            return new Filtered(level + drift, drift, variance, driftVariance, covariance + driftVariance, density);
        }

        Filtered seeing(double value) {
            double total = levelVariance + 1;
            double miss = value - level;
            return new Filtered(
                    level + levelVariance / total * miss,
                    drift + covariance / total * miss,
                    levelVariance / total,
                    driftVariance - covariance * covariance / total,
                    covariance / total,
                    density * Math.exp(-miss * miss / total / 2) / Math.sqrt(2 * Math.PI * total));
        }
    }

    /** Within four Monte Carlo errors, which come from the means of batches and must be small. */
    private static void assertMean(Sample sample, Var expression, double exact) {
        double[] values = sample.values(List.of(expression))[0];
        int size = values.length / BATCHES;
        double[] means = new double[BATCHES];
        Arrays.setAll(
                means, b -> Arrays.stream(values, b * size, (b + 1) * size).sum() / size);
        double mean = Arrays.stream(means).sum() / BATCHES;
        double error =
                Math.sqrt(Arrays.stream(means).map(x -> (x - mean) * (x - mean)).sum() / BATCHES / (BATCHES - 1));
        assertThat(error).isLessThan(0.07 * Math.abs(exact));
        assertThat(mean).isCloseTo(exact, within(4 * error));
    }

    @ParameterizedTest
    @EnumSource(Metric.class)
    void drawsMatchTheExactPosteriorOfALinearGaussianModel(Metric metric) {
        Sample sample = walk(Var.of(Math.log(0.5))).sample(Sampling.DEFAULT.withMetric(metric), 2, done -> {});

        Filtered exact = Filtered.of(0.5);
        Var last = levels.get(DATA.length - 1);
        assertMean(sample, last, exact.level());
        assertMean(sample, drift, exact.drift());
        assertMean(sample, last.minus(exact.level()).square(), exact.levelVariance());
        assertMean(sample, drift.minus(exact.drift()).square(), exact.driftVariance());
        Var sum = last.plus(drift).minus(exact.level() + exact.drift());
        assertMean(sample, sum.square(), exact.levelVariance() + exact.driftVariance() + 2 * exact.covariance());
        assertThat(sample.transitions()).noneMatch(Sample.Transition::divergent);
    }

    @Test
    void theNeckOfAFunnelGetsItsExactShare() {
        Var logSd = unknownLogSd();
        Sample sample = walk(logSd).sample(Sampling.DEFAULT.withLength(200, 4000), 2, done -> {});

        assertMean(sample, logSd, expected(Math::log));
        assertMean(
                sample, logSd.minus(Math.log(0.05)).ifPositive(Var.ZERO, Var.ONE), expected(sd -> sd < 0.05 ? 1 : 0));
        assertMean(
                sample,
                levels.get(DATA.length - 1),
                expected(sd -> Filtered.of(sd).level()));
        assertThat(sample.transitions()).noneMatch(Sample.Transition::divergent);
    }

    private static double expected(DoubleUnaryOperator quantity) {
        double sum = 0;
        double total = 0;
        for (double sd = 0.00025; sd < 5; sd += 0.0005) {
            double weight = Math.exp(-sd) * Filtered.of(sd).density();
            sum += weight * quantity.applyAsDouble(sd);
            total += weight;
        }
        return sum / total;
    }

    @ParameterizedTest
    @EnumSource(Metric.class)
    void theGradientIsThatOfTheDensity(Metric metric) {
        Density density = walk(unknownLogSd()).densities(metric).get();
        double[] x = Chain.normals(density.size(), new SplittableRandom(1));
        double[] gradient = new double[x.length];
        density.at(x, gradient);

        for (int i = 0; i < x.length; i++) {
            double[] moved = x.clone();
            moved[i] += 1e-5;
            double above = density.at(moved, new double[x.length]);
            moved[i] -= 2e-5;
            assertThat(gradient[i]).isCloseTo((above - density.at(moved, new double[x.length])) / 2e-5, within(1e-5));
        }
    }

    @Test
    void aMappedParameterKeepsItsDensityWithinItsBounds() {
        Var uniform = model.mappedParameter("uniform", 0, 2, 5);
        Var above = model.mappedParameter("above", 0, 1, Double.POSITIVE_INFINITY);
        Var below = model.mappedParameter("below", 0, Double.NEGATIVE_INFINITY, -1);
        model.add(above.minus(below.times(2)));
        Sample sample = model.compile().minimise(1).sampler().sample(Sampling.DEFAULT, 1, done -> {});

        assertMean(sample, uniform, 3.5);
        assertMean(sample, uniform.minus(3.5).square(), 0.75);
        assertMean(sample, above.minus(1), 1);
        assertMean(sample, below.plus(1), -0.5);
    }

    @Test
    void aParameterWithBoundsIsRefused() {
        Sampler sampler = walk(model.parameter("log sd", 0, -1, 1));

        assertThatIllegalStateException().isThrownBy(() -> sampler.sample(Sampling.DEFAULT, 1, done -> {}));
    }

    @Test
    void theSeedAloneDecidesTheDraws() {
        Sampler sampler = walk(unknownLogSd());
        Sampling brief = Sampling.DEFAULT.withLength(100, 20);
        List<Integer> told = new ArrayList<>();
        double[][] alone = sampler.sample(brief, 1, done -> {}).values(levels);

        assertThat(sampler.sample(brief, 3, told::add).values(levels)).isDeepEqualTo(alone);
        assertThat(sampler.sample(brief.withSeed(1), 1, done -> {}).values(levels)[0])
                .isNotEqualTo(alone[0]);
        assertThat(told).hasSize(480).isSorted().endsWith(480);
    }

    @Test
    void anExactApproximationHasEqualRatios() {
        Sampler sampler = walk(Var.of(Math.log(0.5)));
        Filtered exact = Filtered.of(0.5);
        double atEstimate = Math.log(exact.density() / Math.sqrt(2 * Math.PI * exact.driftVariance()));

        for (boolean parameters : new boolean[] {false, true}) {
            for (double ratio : sampler.logRatios(10, parameters, 1)) {
                assertThat(ratio).isCloseTo(atEstimate, within(1e-4));
            }
        }
    }
}
