package sam.diagnostics.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.result.Fit;
import sam.autodiff.Optimum;
import sam.autodiff.Var;
import sam.core.internal.fit.StockFit;
import sam.core.internal.model.Observed;
import sam.core.internal.model.YearState;

/**
 * The mean forecast of a year's catch at age, with F scaled in each draw so that the observed catch weight is taken.
 * Both the target and the forecast weight are sums over the cells that were observed.
 */
final class ConditionalCatch {
    private static final int DRAWS = 1000;
    private static final int RECRUIT_YEARS = 10;
    private static final int MOST_STEPS = 100;

    /**
     * One observed catch.
     *
     * @param reported the reported share of the true catch
     */
    record Cell(int fleet, int age, double weight, double reported, double observed) {}

    private final List<Cell> cells;
    private final double[] naturalMortality;
    private final double target;

    /** Fleets and ages count from 0. */
    ConditionalCatch(List<Cell> cells, double[] naturalMortality) {
        this.cells = cells;
        this.naturalMortality = naturalMortality;
        target = cells.stream()
                .mapToDouble(cell -> cell.observed() * cell.weight())
                .sum();
    }

    /** The prediction for each of a fold's catches that is among the keys, which map to what was observed. */
    static Map<Observed, Double> predict(Fit fit, int year, Map<Observed, Double> observed, RandomGenerator random) {
        StockFit.Source source = StockFit.of(fit).source();
        Optimum optimum = source.optimum();
        List<Fleet> fleets = source.model().stock().catchFleets();
        List<String> names = fleets.stream().map(Fleet::name).toList();
        List<Observed> catches = observed.keySet().stream()
                .filter(each -> names.contains(each.fleet()))
                .toList();
        if (catches.isEmpty()) {
            return Map.of();
        }
        Range years = fit.numbers().years();
        YearState state = source.model().years().get(year - years.first());
        List<Integer> ages = state.ages().toList();
        List<Cell> cells = new ArrayList<>();
        for (Observed each : catches) {
            Fleet fleet = fleets.get(names.indexOf(each.fleet()));
            cells.add(new Cell(
                    names.indexOf(each.fleet()),
                    ages.indexOf(each.age()),
                    optimum.value(state.catchWeight(each.age(), fleet)),
                    optimum.value(each.logPrediction().exp().dividedBy(state.catchNumbers(each.age(), fleet))),
                    Objects.requireNonNull(observed.get(each))));
        }
        List<Var> logs = new ArrayList<>(ages.stream().map(state::logNumbers).toList());
        fleets.forEach(fleet ->
                ages.forEach(age -> logs.add(state.fishingMortality(age, fleet).log())));
        JointNormal normal =
                new JointNormal(logs.stream().mapToDouble(optimum::value).toArray(), optimum.covariance(logs));
        int recent = Math.min(RECRUIT_YEARS, year - years.first());
        double[] means = new ConditionalCatch(
                        cells,
                        ages.stream()
                                .map(state::naturalMortality)
                                .mapToDouble(optimum::value)
                                .toArray())
                .mean(() -> {
                    double[] states =
                            Arrays.stream(normal.draw(random)).map(Math::exp).toArray();
                    states[0] = fit.numbers().get(year - 1 - random.nextInt(recent), ages.get(0));
                    return states;
                });
        return IntStream.range(0, means.length).boxed().collect(Collectors.toMap(catches::get, i -> means[i]));
    }

    /**
     * The mean over draws of N at age followed by each fleet's F at age. A stock too small to give the catch is ruled out
     * by that catch. If most are, the mean would rest on the tail, and is NaN.
     */
    double[] mean(Supplier<double[]> draws) {
        List<double[]> taken = Stream.generate(draws)
                .limit(DRAWS)
                .map(this::take)
                .flatMap(Optional::stream)
                .toList();
        return IntStream.range(0, cells.size())
                .mapToDouble(i -> 2 * taken.size() < DRAWS
                        ? Double.NaN
                        : taken.stream().mapToDouble(each -> each[i]).sum() / taken.size())
                .toArray();
    }

    /** The catch weight is concave and rising in the factor on F, so Newton's steps from zero cannot overshoot. */
    private Optional<double[]> take(double[] states) {
        int ages = naturalMortality.length;
        double[] totalF = new double[ages];
        for (int i = ages; i < states.length; i++) {
            totalF[i % ages] += states[i];
        }
        double[] catches = new double[cells.size()];
        double factor = 0;
        for (int step = 0; step < MOST_STEPS && Double.isFinite(factor); step++) {
            double weight = 0;
            double slope = 0;
            for (int i = 0; i < catches.length; i++) {
                Cell cell = cells.get(i);
                double f = factor * totalF[cell.age()];
                double z = f + naturalMortality[cell.age()];
                double dying = z == 0 ? 1 : -Math.expm1(-z) / z;
                double exposed = cell.reported() * states[cell.age()] * states[ages * (cell.fleet() + 1) + cell.age()];
                catches[i] = exposed * factor * dying;
                weight += cell.weight() * catches[i];
                slope += cell.weight() * exposed * (z == 0 ? 1 : dying + f * (Math.exp(-z) - dying) / z);
            }
            if (Math.abs(target - weight) < 1e-10 * target) {
                return Optional.of(catches);
            }
            factor += (target - weight) / Math.max(0, slope);
        }
        return Optional.empty();
    }
}
