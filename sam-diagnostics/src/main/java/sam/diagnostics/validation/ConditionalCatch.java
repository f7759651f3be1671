package sam.diagnostics.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sam.api.data.Fleet;
import sam.api.observation.StockYear;
import sam.api.result.Fit;
import sam.autodiff.Var;
import sam.core.FittedModel;
import sam.core.States;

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

    /** One catch that a fold did not see, with the fold's prediction. */
    record Caught(String fleet, int age, double observed, double predicted) {}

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

    /** The prediction for each of one stock's catches in a fold. */
    static double[] predict(FittedModel fit, String stock, int year, List<Caught> catches, RandomGenerator random) {
        Fit own = fit.stock(stock);
        List<Fleet> fleets = own.stock().catchFleets();
        List<String> names = fleets.stream().map(Fleet::name).toList();
        List<Integer> ages = own.numbers().ages().toList();
        List<Cell> cells = new ArrayList<>();
        for (Caught each : catches) {
            Fleet fleet = fleets.get(names.indexOf(each.fleet()));
            double[] values = fit.values(states -> List.of(
                    states.year(stock, year).catchWeight(each.age(), fleet),
                    states.year(stock, year).catchNumbers(each.age(), fleet)));
            cells.add(new Cell(
                    names.indexOf(each.fleet()),
                    ages.indexOf(each.age()),
                    values[0],
                    each.predicted() / values[1],
                    each.observed()));
        }
        Function<States, List<Var>> logs = states -> {
            StockYear state = states.year(stock, year);
            List<Var> all = new ArrayList<>(
                    ages.stream().map(age -> state.numbers(age).log()).toList());
            fleets.forEach(fleet -> ages.forEach(
                    age -> all.add(state.fishingMortality(age, fleet).log())));
            return all;
        };
        JointNormal normal = new JointNormal(fit.values(logs), fit.covariance(logs));
        int recent = Math.min(RECRUIT_YEARS, year - own.numbers().years().first());
        double[] mortality = fit.values(states -> ages.stream()
                .map(age -> states.naturalMortality(stock, year, age))
                .toList());
        return new ConditionalCatch(cells, mortality).mean(() -> {
            double[] states = Arrays.stream(normal.draw(random)).map(Math::exp).toArray();
            states[0] = own.numbers().get(year - 1 - random.nextInt(recent), ages.get(0));
            return states;
        });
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
