package sam.core.internal.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import sam.api.InputException;
import sam.api.distribution.Correlation;
import sam.api.distribution.MultivariateNormal;
import sam.api.distribution.Normal;
import sam.api.plugin.Scale;
import sam.autodiff.Var;
import sam.core.internal.declare.Parameters;
import sam.core.internal.law.NormalLaw;
import sam.multistock.settings.Composition;
import sam.multistock.settings.Fish;

/** The density of a fish's measurements in each group: normal, with the group's own means and sds, and one correlation for all. */
final class Measurements {
    private static final int FEWEST = 3;
    private static final double LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

    /** The largest partial correlation that a start takes. */
    private static final double NEARLY_ONE = 0.999;

    private final Map<String, MultivariateNormal> groups = new HashMap<>();

    /** Declares the parameters. */
    Measurements(Composition samples, GroupTraits traits) {
        List<String> names = samples.measurements();
        Map<String, List<Var>> means = new HashMap<>();
        Map<String, List<Var>> sds = new HashMap<>();
        List<double[]> scores = new ArrayList<>();
        samples.baseline().forEach((group, fish) -> {
            double[][] own = new double[fish.size()][names.size()];
            for (int k = 0; k < names.size(); k++) {
                int column = k;
                double[] values = fish.stream()
                        .mapToDouble(each -> each.measurements().get(column))
                        .filter(value -> !Double.isNaN(value))
                        .toArray();
                double mean = Arrays.stream(values).average().orElse(0);
                double sd = Math.sqrt(Arrays.stream(values)
                        .map(value -> (value - mean) * (value - mean))
                        .average()
                        .orElse(0));
                if (values.length < FEWEST || !(sd > 0)) {
                    throw InputException.at(
                            samples.place(),
                            "the baseline group " + group + " needs " + FEWEST + " or more values of " + names.get(k)
                                    + ", not all equal");
                }
                double error = 1 / Math.sqrt(values.length);
                means.computeIfAbsent(group, none -> new ArrayList<>())
                        .add(traits.declare(
                                Parameters.name("measurement-mean", group, names.get(k)),
                                Scale.REAL,
                                mean,
                                sd * error));
                sds.computeIfAbsent(group, none -> new ArrayList<>())
                        .add(traits.declare(
                                Parameters.name("measurement-sd", group, names.get(k)), Scale.POSITIVE, sd, error));
                IntStream.range(0, fish.size())
                        .forEach(i ->
                                own[i][column] = (fish.get(i).measurements().get(column) - mean) / sd);
            }
            scores.addAll(List.of(own));
        });
        double[][] partials = partials(scores, samples);
        Correlation correlation = Partials.correlation(
                names.size(),
                (i, j) -> traits.declare(
                        Parameters.name("measurement-correlation", names.get(j), names.get(i)),
                        Scale.CORRELATION,
                        partials[i][j],
                        1 / Math.sqrt(scores.size())));
        samples.baseline()
                .keySet()
                .forEach(group -> groups.put(
                        group,
                        new MultivariateNormal(
                                means.getOrDefault(group, List.of()),
                                sds.getOrDefault(group, List.of()),
                                correlation)));
    }

    Var logDensity(String group, Fish fish) {
        MultivariateNormal normal = Objects.requireNonNull(groups.get(group));
        List<Integer> present = IntStream.range(0, normal.size())
                .filter(k -> !Double.isNaN(fish.measurements().get(k)))
                .boxed()
                .toList();
        if (present.isEmpty()) {
            return Var.ZERO;
        }
        Correlation correlation = normal.correlation().among(present);
        List<Var> earlier = new ArrayList<>();
        Var sum = Var.of(LOG_ROOT_TWO_PI * present.size());
        for (int k : present) {
            Var standardised = Var.of(fish.measurements().get(k))
                    .minus(normal.means().get(k))
                    .dividedBy(normal.sds().get(k));
            Normal next = correlation.next(earlier);
            sum = sum.plus(standardised
                            .minus(next.mean())
                            .dividedBy(next.sd())
                            .square()
                            .times(0.5))
                    .plus(normal.sds().get(k).times(next.sd()).log());
            earlier.add(standardised);
        }
        return sum.negate();
    }

    /** Random measurements of a group, where this fish has them. */
    List<Double> draw(String group, Fish fish, RandomGenerator random) {
        List<Var> drawn = new NormalLaw(Objects.requireNonNull(groups.get(group)), 0).draw(random);
        return IntStream.range(0, drawn.size())
                .mapToObj(k -> Double.isNaN(fish.measurements().get(k))
                        ? Double.NaN
                        : drawn.get(k).value())
                .toList();
    }

    /** The partial correlations of the baseline's standardised values, each pair from the fish that have both. */
    private static double[][] partials(List<double[]> scores, Composition samples) {
        List<String> names = samples.measurements();
        double[][] factor = new double[names.size()][names.size()];
        double[][] partials = new double[names.size()][names.size()];
        for (int i = 0; i < names.size(); i++) {
            double rest = 1;
            for (int j = 0; j < i; j++) {
                double left = meanProduct(scores, i, j);
                for (int k = 0; k < j; k++) {
                    left -= factor[i][k] * factor[j][k];
                }
                partials[i][j] = left / factor[j][j] / rest;
                if (!(Math.abs(partials[i][j]) < NEARLY_ONE)) {
                    throw InputException.at(
                            samples.place(),
                            "the baseline gives no correlation of " + names.get(i) + " with " + names.get(j)
                                    + ": too few fish have both, or one follows from the other measurements");
                }
                factor[i][j] = partials[i][j] * rest;
                rest *= Math.sqrt(1 - partials[i][j] * partials[i][j]);
            }
            factor[i][i] = rest;
        }
        return partials;
    }

    private static double meanProduct(List<double[]> scores, int i, int j) {
        return scores.stream()
                .mapToDouble(row -> row[i] * row[j])
                .filter(product -> !Double.isNaN(product))
                .average()
                .orElse(Double.NaN);
    }
}
