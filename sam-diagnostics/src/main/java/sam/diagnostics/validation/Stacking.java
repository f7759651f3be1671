package sam.diagnostics.validation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Mixes the predictions of several models, and finds the weights under which the mixture predicts best. */
final class Stacking {
    private static final int MOST_STEPS = 20_000;
    private static final double Z_95 = 1.959963984540054;

    private Stacking() {}

    /**
     * The weights that maximise the mixture's log predictive density, which is concave in them, by expectation maximisation.
     * They are empty if no observation has a score from every model.
     *
     * @param years for each year, the models' folds
     */
    static Optional<List<Double>> weights(List<List<Fold>> years) {
        List<double[]> densities = years.stream()
                .flatMap(folds -> matched(folds).stream())
                .map(each -> each.stream().mapToDouble(Prediction::logScore).toArray())
                .filter(scores -> Arrays.stream(scores).allMatch(Double::isFinite))
                .map(scores -> {
                    double best = Arrays.stream(scores).min().orElseThrow();
                    return Arrays.stream(scores)
                            .map(score -> Math.exp(best - score))
                            .toArray();
                })
                .toList();
        if (densities.isEmpty()) {
            return Optional.empty();
        }
        double[] weights = new double[densities.get(0).length];
        Arrays.fill(weights, 1.0 / weights.length);
        double change = 1;
        for (int step = 0; step < MOST_STEPS && change > 1e-9; step++) {
            double[] next = new double[weights.length];
            for (double[] density : densities) {
                double mixed = 0;
                for (int k = 0; k < next.length; k++) {
                    mixed += weights[k] * density[k];
                }
                for (int k = 0; k < next.length; k++) {
                    next[k] += weights[k] * density[k] / mixed / densities.size();
                }
            }
            change = 0;
            for (int k = 0; k < next.length; k++) {
                change += Math.abs(next[k] - weights[k]);
                weights[k] = next[k];
            }
        }
        // A weight only approaches zero.
        return Optional.of(Arrays.stream(weights)
                .map(weight -> weight < 1e-4 ? 0 : weight)
                .boxed()
                .toList());
    }

    /** One year of the mixture, whose weights add up to 1. It fails if a model that has a weight does. */
    static Fold mix(List<Fold> folds, List<Double> weights) {
        int[] used =
                IntStream.range(0, folds.size()).filter(k -> weights.get(k) > 0).toArray();
        List<Fold> mixed = Arrays.stream(used).mapToObj(folds::get).toList();
        double[] shares = Arrays.stream(used).mapToDouble(weights::get).toArray();
        return new Fold(
                folds.get(0).year(),
                mixed.stream()
                        .flatMap(fold -> fold.failure().stream())
                        .findFirst()
                        .map(why -> "one of its models failed: " + why),
                matched(mixed).stream().map(each -> mix(each, shares)).toList(),
                List.of());
    }

    private static Prediction mix(List<Prediction> each, double[] shares) {
        double centre = mean(each, shares, own -> Math.log(own.predicted()));
        double sd = Math.sqrt(mean(
                each, shares, own -> Math.pow(own.sd(), 2) + Math.pow(Math.log(own.predicted()) - centre, 2)));
        double best = each.stream().mapToDouble(Prediction::logScore).min().orElseThrow();
        Prediction first = each.get(0);
        return new Prediction(
                first.year(),
                first.fleet(),
                first.fleetName(),
                first.isCatch(),
                first.age(),
                first.observed(),
                Math.exp(centre),
                sd,
                best - Math.log(mean(each, shares, own -> Math.exp(best - own.logScore()))),
                mean(each, shares, Prediction::conditional),
                first.lastYear(),
                Math.exp(centre - Z_95 * sd),
                Math.exp(centre + Z_95 * sd));
    }

    private static double mean(List<Prediction> each, double[] shares, ToDoubleFunction<Prediction> value) {
        return IntStream.range(0, shares.length)
                .mapToDouble(k -> shares[k] * value.applyAsDouble(each.get(k)))
                .sum();
    }

    /** The models' predictions of each observation that all of them have. */
    private static List<List<Prediction>> matched(List<Fold> folds) {
        Map<Prediction.Subject, List<Prediction>> bySubject = folds.stream()
                .flatMap(fold -> fold.predictions().stream())
                .collect(Collectors.groupingBy(Prediction::subject));
        return folds.get(0).predictions().stream()
                .map(each -> Objects.requireNonNull(bySubject.get(each.subject())))
                .filter(all -> all.size() == folds.size())
                .toList();
    }
}
