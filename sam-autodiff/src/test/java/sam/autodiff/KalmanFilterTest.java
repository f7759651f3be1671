package sam.autodiff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

/** For a linear Gaussian model the Laplace approximation is exact, so it must equal the Kalman filter. */
class KalmanFilterTest {
    private static final int LENGTH = 150;

    private final double[] data = simulate(1);
    private final Model model = new Model();
    private final Var phi = model.parameter("phi", 0.3);
    private final Var logProcessSd = model.parameter("process", 0);
    private final Var logNoiseSd = model.parameter("noise", 0);
    private final List<Var> parameters = List.of(phi, logProcessSd, logNoiseSd);
    private final List<Var> observations = new ArrayList<>();
    private final List<Var> states = new ArrayList<>();
    private final Var last = write();
    private final Objective objective = model.compile();

    @Test
    void valueAndGradientEqualTheFilters() {
        double[] at = {0.3, 0, 0};
        Evaluation evaluation = objective.evaluate();
        assertThat(evaluation.objective()).isCloseTo(filter(data, at)[0], within(1e-9));
        for (int k = 0; k < at.length; k++) {
            assertThat(evaluation.slope(parameters.get(k))).isCloseTo(slope(at, k, 0), within(1e-5));
        }
    }

    @Test
    void newDataNeedNoCompiling() {
        double[] other = simulate(2);
        Map<Var, Double> inputs = new HashMap<>();
        IntStream.range(0, LENGTH).forEach(t -> inputs.put(observations.get(t), other[t]));
        assertThat(objective.with(inputs).evaluate().objective())
                .isCloseTo(filter(other, new double[] {0.3, 0, 0})[0], within(1e-9));
    }

    @Test
    void optimumAndUncertaintyEqualTheFilters() {
        Optimum optimum = objective.minimise(1);
        assertThat(optimum.failure()).isEmpty();
        double[] at = parameters.stream().mapToDouble(optimum::value).toArray();
        DMatrixRMaj covariance = new DMatrixRMaj(3, 3);
        for (int i = 0; i < 3; i++) {
            assertThat(slope(at, i, 0)).isCloseTo(0, within(1e-4));
            for (int j = 0; j < 3; j++) {
                covariance.set(i, j, (slope(moved(at, i, 1e-3), j, 0) - slope(moved(at, i, -1e-3), j, 0)) / 2e-3);
            }
        }
        CommonOps_DDRM.invert(covariance);
        double variance = filter(data, at)[2];
        for (int i = 0; i < 3; i++) {
            assertThat(optimum.sd(parameters.get(i)))
                    .isCloseTo(Math.sqrt(covariance.get(i, i)), withinPercentage(0.05));
            for (int j = 0; j < 3; j++) {
                variance += slope(at, i, 1) * covariance.get(i, j) * slope(at, j, 1);
            }
        }
        assertThat(optimum.value(last)).isCloseTo(filter(data, at)[1], within(1e-8));
        assertThat(optimum.sd(last)).isCloseTo(Math.sqrt(variance), withinPercentage(0.01));
    }

    @Test
    void anSdAgreesWithTheCovarianceForStatesNearAndFar() {
        Optimum optimum = objective.minimise(1);
        for (Var state : states) {
            Var quantity = state.times(phi).minus(states.get(70).exp());
            assertThat(optimum.sd(quantity))
                    .isCloseTo(Math.sqrt(optimum.covariance(List.of(quantity))[0][0]), withinPercentage(1e-10));
        }
    }

    @Test
    void anEvaluatorFollowsTheFilter() {
        Evaluator evaluator = objective.evaluator(1e-9);
        evaluator.move(Map.of(phi, 0.6));
        double[] at = {0.6, 0, -0.5};
        assertThat(evaluator.move(Map.of(logNoiseSd, -0.5)).objective()).isCloseTo(filter(data, at)[0], within(1e-9));
        assertThat(evaluator.variance(last)).isCloseTo(filter(data, at)[2], within(1e-12));
        assertThat(evaluator.slopes(last.plus(phi)).applyAsDouble(phi)).isCloseTo(1 + slope(at, 0, 1), within(1e-7));
    }

    @Test
    void drawsHaveTheDeltaMethodsSpread() {
        Optimum optimum = objective.minimise(1);
        Random random = new Random(5);
        List<ToDoubleFunction<Var>> draws =
                Stream.generate(() -> optimum.draw(random)).limit(3000).toList();
        for (Var quantity : List.of(last, phi)) {
            double variance = draws.stream()
                    .mapToDouble(draw -> Math.pow(draw.applyAsDouble(quantity) - optimum.value(quantity), 2))
                    .average()
                    .orElseThrow();
            assertThat(Math.sqrt(variance)).isCloseTo(optimum.sd(quantity), withinPercentage(5));
        }
    }

    private Var write() {
        Var state = Var.ZERO;
        for (int t = 0; t < LENGTH; t++) {
            Var next = model.latent("x" + t, 0, t);
            model.addNormal(next.minus(state.times(phi)).dividedBy(logProcessSd.exp()), logProcessSd);
            observations.add(model.input(data[t]));
            model.addNormal(observations.get(t).minus(next).dividedBy(logNoiseSd.exp()), logNoiseSd);
            states.add(next);
            state = next;
        }
        return state;
    }

    private static double[] simulate(long seed) {
        Random random = new Random(seed);
        double[] data = new double[LENGTH];
        double state = 0;
        for (int t = 0; t < LENGTH; t++) {
            state = 0.8 * state + 0.5 * random.nextGaussian();
            data[t] = state + 0.4 * random.nextGaussian();
        }
        return data;
    }

    /** The negative log likelihood, and the last state's mean and variance. */
    private static double[] filter(double[] data, double[] at) {
        double sum = 0;
        double mean = 0;
        double variance = 0;
        for (double y : data) {
            mean *= at[0];
            variance = at[0] * at[0] * variance + Math.exp(2 * at[1]);
            double total = variance + Math.exp(2 * at[2]);
            sum += (Math.log(2 * Math.PI * total) + (y - mean) * (y - mean) / total) / 2;
            mean += variance / total * (y - mean);
            variance *= 1 - variance / total;
        }
        return new double[] {sum, mean, variance};
    }

    private double slope(double[] at, int k, int result) {
        return (filter(data, moved(at, k, 1e-5))[result] - filter(data, moved(at, k, -1e-5))[result]) / 2e-5;
    }

    private static double[] moved(double[] at, int k, double step) {
        double[] moved = at.clone();
        moved[k] += step;
        return moved;
    }
}
