package sam.diagnostics.residuals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import sam.autodiff.Var;

/** Tests whether each fleet's residuals look like independent normal noise. The probabilities are asymptotic. */
final class WhiteNoiseTests {
    /** With fewer values or pairs than this, a test has no probability. */
    private static final int FEWEST = 8;

    private WhiteNoiseTests() {}

    static List<ResidualTest> test(List<Residual> residuals) {
        List<ResidualTest> tests = new ArrayList<>();
        residuals.stream()
                .filter(each -> !Double.isNaN(each.value()))
                .collect(Collectors.groupingBy(Residual::fleet, TreeMap::new, Collectors.toList()))
                .forEach((fleet, own) -> {
                    double[] values =
                            own.stream().mapToDouble(Residual::value).sorted().toArray();
                    List<double[]> years = neighbours(own, 1, 0);
                    List<double[]> ages = neighbours(own, 0, 1);
                    tests.add(bias(fleet, values));
                    tests.add(normality(fleet, values));
                    if (!years.isEmpty()) {
                        tests.add(runs(fleet, years));
                        tests.add(correlation(fleet, ResidualTest.Kind.TIME_CORRELATION, years));
                    }
                    if (!ages.isEmpty()) {
                        tests.add(correlation(fleet, ResidualTest.Kind.AGE_CORRELATION, ages));
                    }
                });
        return tests;
    }

    /** Pairs of residuals so many years and ages apart. A cell with several, as tags have, is in no pair. */
    private static List<double[]> neighbours(List<Residual> residuals, int years, int ages) {
        Map<List<Integer>, List<Residual>> cells =
                residuals.stream().collect(Collectors.groupingBy(each -> List.of(each.year(), each.age())));
        List<double[]> pairs = new ArrayList<>();
        for (Residual each : residuals) {
            List<Residual> next = cells.getOrDefault(List.of(each.year() + years, each.age() + ages), List.of());
            if (next.size() == 1
                    && cells.getOrDefault(List.of(each.year(), each.age()), List.of())
                                    .size()
                            == 1) {
                pairs.add(new double[] {each.value(), next.get(0).value()});
            }
        }
        return pairs;
    }

    private static ResidualTest bias(int fleet, double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        return result(fleet, ResidualTest.Kind.BIAS, values.length, mean, twoSided(mean * Math.sqrt(values.length)));
    }

    /** The probability is the approximation of D'Agostino and Stephens (1986, table 4.9). */
    private static ResidualTest normality(int fleet, double[] sorted) {
        int n = sorted.length;
        double mean = Arrays.stream(sorted).average().orElseThrow();
        double sd = Math.sqrt(
                Arrays.stream(sorted).map(x -> (x - mean) * (x - mean)).sum() / (n - 1));
        double sum = 0;
        for (int i = 0; i < n; i++) {
            sum += (2 * i + 1) * Math.log(below((sorted[i] - mean) / sd) * below((mean - sorted[n - 1 - i]) / sd));
        }
        double statistic = -n - sum / n;
        double a = Math.min(10, statistic * (1 + 0.75 / n + 2.25 / n / n));
        double probability = a < 0.2
                ? 1 - Math.exp(-13.436 + 101.14 * a - 223.73 * a * a)
                : a < 0.34
                        ? 1 - Math.exp(-8.318 + 42.796 * a - 59.938 * a * a)
                        : a < 0.6
                                ? Math.exp(0.9177 - 4.279 * a - 1.38 * a * a)
                                : Math.exp(1.2937 - 5.709 * a + 0.0186 * a * a);
        return result(fleet, ResidualTest.Kind.NORMALITY, n, statistic, probability);
    }

    /** Each pair changes sign with probability one half, independently of the others. */
    private static ResidualTest runs(int fleet, List<double[]> pairs) {
        double share =
                2.0 * pairs.stream().filter(pair -> pair[0] * pair[1] < 0).count() / pairs.size();
        double beyond = Math.max(0, Math.abs(share - 1) - 1.0 / pairs.size());
        return result(fleet, ResidualTest.Kind.RUNS, pairs.size(), share, twoSided(beyond * Math.sqrt(pairs.size())));
    }

    private static ResidualTest correlation(int fleet, ResidualTest.Kind kind, List<double[]> pairs) {
        BiFunction<Integer, Integer, Double> moment =
                (i, j) -> pairs.stream().mapToDouble(pair -> pair[i] * pair[j]).sum();
        double correlation = moment.apply(0, 1) / Math.sqrt(moment.apply(0, 0) * moment.apply(1, 1));
        return result(fleet, kind, pairs.size(), correlation, twoSided(correlation * Math.sqrt(pairs.size())));
    }

    private static ResidualTest result(
            int fleet, ResidualTest.Kind kind, int count, double statistic, double probability) {
        return new ResidualTest(fleet, kind, count, statistic, count < FEWEST ? Double.NaN : probability);
    }

    private static double twoSided(double z) {
        return 2 * below(-Math.abs(z));
    }

    private static double below(double z) {
        return Var.of(z).normalProbability().value();
    }
}
