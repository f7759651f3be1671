package sam.diagnostics;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import sam.api.InputException;
import sam.api.result.ByStock;
import sam.core.FittedModel;
import sam.diagnostics.internal.Preconditions;
import sam.diagnostics.internal.Statistics;
import sam.diagnostics.internal.StockGroup;

/** Simulates from one model, and fits it and others to the same data sets (Breivik et al. 2021). */
public final class CrossTest {
    /**
     * How well a model recovers the log of a quantity, on average over the years that all the models have, and the runs in
     * which all have limits for the stock.
     *
     * @param bias the mean of estimate minus truth
     * @param biasSe its standard error between the runs
     * @param absoluteError the mean size of that difference
     * @param sd the mean of the standard errors that the fits give
     * @param coverage the share of the limits that hold the truth
     */
    public record Accuracy(int runs, double bias, double biasSe, double absoluteError, double sd, double coverage) {}

    private final Map<String, SelfTestErrors> tests;

    private CrossTest(Map<String, SelfTestErrors> tests) {
        this.tests = tests;
    }

    /**
     * Simulates and refits. The first model's part is its {@link SelfTest} with that seed.
     *
     * @param models fits to the real data, by name. The first simulates, and the others may use only data that it uses
     * @param keepStates whether only the observations are simulated, or N and F too
     * @throws InputException if a fit did not converge, or has data that the first does not simulate
     */
    public static ByStock<CrossTest> of(
            Map<String, FittedModel> models, int runs, long seed, boolean keepStates, Batch batch) {
        Preconditions.atLeast(2, models.size(), "models");
        String first = models.keySet().iterator().next();
        FittedModel source = Objects.requireNonNull(models.get(first));
        Preconditions.converged(source);
        models.entrySet().stream().skip(1).forEach(other -> {
            try {
                new Transplant(source, other.getValue()).of(source.simulate(true, Batch.random(seed, 0)));
            } catch (InputException e) {
                throw new InputException(other.getKey() + " cannot be cross-tested: " + e.getMessage(), e);
            }
        });
        Map<String, ByStock<SelfTestErrors>> all = new LinkedHashMap<>();
        models.forEach((name, fit) -> all.put(
                name,
                SelfTestErrors.of(
                        "Simulated fits of " + name,
                        source,
                        name.equals(first) ? Optional.empty() : Optional.of(fit),
                        runs,
                        seed,
                        keepStates,
                        batch)));
        return StockGroup.of(source).map((group, place) -> {
            Map<String, SelfTestErrors> own = new LinkedHashMap<>();
            all.forEach((name, test) -> own.put(name, test.parts().get(place)));
            return new CrossTest(own);
        });
    }

    /** Each model's results over all its runs, in order. Only the first has parameters. */
    public Map<String, SelfTest> tests() {
        return Collections.unmodifiableMap(tests);
    }

    public Accuracy accuracy(String model, Quantity quantity) {
        SelfTestErrors test = Objects.requireNonNull(tests.get(model), model);
        List<List<SelfTest.Run>> verdicts =
                tests.values().stream().map(SelfTest::runs).toList();
        int[] runs = IntStream.range(0, verdicts.get(0).size())
                .filter(run -> verdicts.stream().allMatch(own -> own.get(run).stockLimits()))
                .toArray();
        double[] bias = means(test, quantity, runs, (error, margin) -> error);
        return new Accuracy(
                runs.length,
                Statistics.mean(bias),
                Statistics.standardError(bias),
                Statistics.mean(means(test, quantity, runs, (error, margin) -> Math.abs(error))),
                Statistics.mean(means(test, quantity, runs, (error, margin) -> margin / 2)),
                Statistics.mean(means(test, quantity, runs, SelfTestErrors::covered)));
    }

    /** For each run, the mean over the years of a function of the error and the margin. F has neither in a closed year. */
    private double[] means(SelfTestErrors test, Quantity quantity, int[] runs, DoubleBinaryOperator value) {
        List<Integer> years = test.years().toList().stream()
                .filter(year ->
                        tests.values().stream().allMatch(each -> each.years().contains(year)))
                .toList();
        return IntStream.of(runs)
                .mapToDouble(run -> Statistics.mean(years.stream()
                        .filter(year -> Double.isFinite(test.error(run, quantity, year)))
                        .mapToDouble(year ->
                                value.applyAsDouble(test.error(run, quantity, year), test.margin(run, quantity, year)))
                        .toArray()))
                .toArray();
    }
}
