package sam.core.internal.diagnose;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import sam.api.observation.ObservationLaw;
import sam.autodiff.Var;

/**
 * One part of a fleet's year, whose location is normal with the variance that the data in hand leave in it.
 *
 * @param part with constant arguments
 */
record PredictedPart(ObservationLaw.Part part, double variance) {
    private static final double REACH = 8;
    private static final int FIRST_STEPS = 32;
    private static final int MOST_STEPS = 1 << 14;
    private static final double TOLERANCE = 1e-4;
    private static final double SMALLEST = 1e-15;

    /** Takes the value of each argument. */
    static PredictedPart of(ObservationLaw.Part part, ToDoubleFunction<Var> value, double variance) {
        List<Var> arguments = part.arguments().stream()
                .map(each -> Var.of(value.applyAsDouble(each)))
                .toList();
        return new PredictedPart(new ObservationLaw.Part(part.distribution(), arguments), variance);
    }

    /** The standard normal value that has this probability below it. */
    static double score(double probability) {
        return Var.of(Math.max(SMALLEST, Math.min(1 - SMALLEST, probability)))
                .normalQuantile()
                .value();
    }

    /** That of this value or a lower one. */
    double probability(double value) {
        return average(arguments -> part.distribution().logProbability(Var.of(value), arguments));
    }

    double density(double value) {
        return average(arguments ->
                part.distribution().negativeLogDensity(Var.of(value), arguments).negate());
    }

    /** The quantile residual, which for a count is randomised (Dunn and Smyth 1996). */
    double residual(double value, RandomGenerator random) {
        double upper = probability(value);
        return score(
                part.distribution().isDiscrete()
                        ? upper - random.nextDouble() * (upper - probability(value - 1))
                        : upper);
    }

    /** The trapezoid rule, with its steps halved until it settles. */
    private double average(Function<List<Var>, Var> log) {
        List<Var> arguments = new ArrayList<>(part.arguments());
        double location = arguments.get(0).value();
        double sum = 0;
        double weights = 0;
        double before = Double.NaN;
        for (int steps = FIRST_STEPS; ; steps *= 2) {
            for (int k = 1; k < steps; k += steps == FIRST_STEPS ? 1 : 2) {
                double z = REACH * (2.0 * k / steps - 1);
                arguments.set(0, Var.of(location + z * Math.sqrt(variance)));
                sum += Math.exp(log.apply(arguments).value() - z * z / 2);
                weights += Math.exp(-z * z / 2);
            }
            double mean = sum / weights;
            boolean settled =
                    Math.abs(mean - before) <= TOLERANCE * Math.min(mean, Math.abs(1 - mean) + SMALLEST / TOLERANCE);
            if (settled || Double.isNaN(mean) || steps >= MOST_STEPS) {
                return mean;
            }
            before = mean;
        }
    }
}
