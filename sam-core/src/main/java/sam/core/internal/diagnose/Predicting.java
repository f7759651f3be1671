package sam.core.internal.diagnose;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import sam.api.distribution.NormalMixture;
import sam.api.numeric.RootSearch;
import sam.api.observation.ObservationLaw;
import sam.api.observation.ObservationModel;
import sam.autodiff.Var;
import sam.core.Predictive;
import sam.core.internal.law.FleetLaw;
import sam.core.internal.model.Observed;

/** The predictive distribution of each of a fleet's observations in a year that the fit was not given. */
public final class Predicting {
    private static final double TAIL = 0.025;
    private static final double LIMIT = -PredictedPart.score(TAIL);
    private static final int DRAWS = 1000;
    /** How far from its prediction a limit is looked for, on the log scale. */
    private static final double REACH = 100;

    private Predicting() {}

    /**
     * Takes the year's cells, and the estimate and the standard error of any expression.
     *
     * @param constants the same cells, stated at the estimates
     */
    public static Map<Integer, Predictive> of(
            List<Observed> cells,
            Map<Integer, Double> observed,
            ToDoubleFunction<Var> value,
            ToDoubleFunction<Var> sd,
            Supplier<List<Observed>> constants) {
        List<Integer> indices = IntStream.range(0, cells.size())
                .filter(i -> observed.containsKey(cells.get(i).age()))
                .boxed()
                .toList();
        if (indices.isEmpty()) {
            return Map.of();
        }
        FleetLaw law = cells.get(0).law().orElseThrow();
        // All expressions are written before any is read, so that the graph is evaluated once.
        List<ObservationLaw.Part> parts = law.isComposition()
                ? List.of()
                : indices.stream()
                        .map(i -> law.among(List.of(i))
                                .terms(List.of(law.centre(i)))
                                .get(0)
                                .part())
                        .toList();
        double[] sds = indices.stream().map(law::centre).mapToDouble(sd).toArray();
        double[][] draws =
                law.isComposition() ? draws(constants.get().get(0).law().orElseThrow(), indices, sds) : new double[0][];
        Map<Integer, Predictive> predictions = new HashMap<>();
        for (int k = 0; k < indices.size(); k++) {
            int age = cells.get(indices.get(k)).age();
            double log = Math.log(Objects.requireNonNull(observed.get(age)));
            predictions.put(
                    age,
                    law.isComposition() ? drawn(law, draws[k], log) : single(law, parts.get(k), value, sds[k], log));
        }
        return predictions;
    }

    private static Predictive single(
            FleetLaw law, ObservationLaw.Part part, ToDoubleFunction<Var> value, double sd, double log) {
        PredictedPart predicted = PredictedPart.of(part, value, sd * sd);
        double centre = value.applyAsDouble(part.arguments().get(0));
        if (law.isNormal()) {
            return normal(
                    centre,
                    Math.hypot(sd, Math.exp(value.applyAsDouble(part.arguments().get(1)))),
                    log);
        }
        return law.observing().plugin().call(() -> {
            double[] limits = DoubleStream.of(-LIMIT, LIMIT)
                    .map(z -> new RootSearch(centre, centre - REACH, centre + REACH, 1e-3)
                            .solve(x -> PredictedPart.score(predicted.probability(x)) - z))
                    .toArray();
            double chance = law.isBelowLimit(log)
                    ? predicted.probability(law.observing().logLimit())
                    : predicted.density(log);
            return within(limits[0], limits[1], -Math.log(Math.max(Double.MIN_NORMAL, chance)));
        });
    }

    private static Predictive normal(double mean, double sd, double log) {
        double score = NormalMixture.NORMAL
                        .negativeLogDensity(Var.of((log - mean) / sd))
                        .value()
                + Math.log(sd);
        return new Predictive(sd, score, Math.exp(mean - LIMIT * sd), Math.exp(mean + LIMIT * sd));
    }

    private static Predictive within(double low, double high, double score) {
        return new Predictive(
                Double.isFinite(low) ? (high - low) / (2 * LIMIT) : Double.NaN, score, Math.exp(low), Math.exp(high));
    }

    /** By age, draws of the log observation, each with an error of its prediction. The same draws serve every model. */
    private static double[][] draws(FleetLaw law, List<Integer> indices, double[] sds) {
        RandomGenerator random = new SplittableRandom(law.year().year());
        Function<RandomGenerator, List<Var>> sampler = law.among(indices).sampler(UnaryOperator.identity());
        double[][] draws = new double[indices.size()][DRAWS];
        for (int d = 0; d < DRAWS; d++) {
            List<Var> logs = sampler.apply(random);
            for (int k = 0; k < draws.length; k++) {
                draws[k][d] = logs.get(k).value() + sds[k] * random.nextGaussian();
            }
        }
        return draws;
    }

    /** One age of a composition has no density in closed form, so it is scored by the normal with its mean and sd. */
    private static Predictive drawn(FleetLaw law, double[] logs, double log) {
        Arrays.sort(logs);
        double mean = Arrays.stream(logs).average().orElseThrow();
        double sd = Math.sqrt(
                Arrays.stream(logs).map(each -> (each - mean) * (each - mean)).sum() / (DRAWS - 1));
        int outside = (int) (TAIL * DRAWS);
        boolean counted = law.observing().features().contains(ObservationModel.Feature.SAMPLE_SIZES);
        return within(
                logs[outside],
                logs[DRAWS - 1 - outside],
                counted ? Double.NaN : normal(mean, sd, log).logScore());
    }
}
