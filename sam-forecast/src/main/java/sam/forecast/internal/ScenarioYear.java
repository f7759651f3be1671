package sam.forecast.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.observation.StockYear;
import sam.autodiff.Var;
import sam.core.Totals;
import sam.core.projection.ProjectedYear;

/** One stock's year in one scenario: the projected year, and how far each fleet's F has been scaled. */
final class ScenarioYear {
    /** All of a catch, or one of its parts. */
    enum Part {
        CATCH,
        LANDINGS,
        DISCARDS,
        BELOW_MINIMUM_SIZE,
        INDUSTRIAL_BYCATCH
    }

    /** What one catch fleet brings into a year. */
    static final class Scaling {
        /** In each draw, the log of the factor on the F of its process, as it last was when the fleet fished. */
        private final double[] offset;

        /** Whether its own target last stopped it. */
        final boolean closed;

        /** The year before's level of F in each draw; none in the base year. */
        final double[] levels;

        private Scaling(double[] offset, boolean closed, double[] levels) {
            this.offset = offset;
            this.closed = closed;
            this.levels = levels;
        }
    }

    private final ForecastStock stock;
    private final ProjectedYear projected;
    private final List<Scaling> before;
    private final double[] levelsBefore;
    private final double[][] logFactors;
    private final boolean[] closed;

    /** The base year, before its F is scaled. */
    ScenarioYear(ForecastStock stock) {
        this(
                stock,
                stock.projection().begin(),
                Collections.nCopies(
                        stock.fleets().size(),
                        new Scaling(new double[stock.plan().draws().count()], false, new double[0])),
                new double[0]);
    }

    /** Starts with each fleet's factor as it last was, and at zero for a closed fleet. */
    private ScenarioYear(ForecastStock stock, ProjectedYear projected, List<Scaling> before, double[] levelsBefore) {
        this.stock = stock;
        this.projected = projected;
        this.before = before;
        this.levelsBefore = levelsBefore;
        logFactors = new double[before.size()][stock.plan().draws().count()];
        closed = new boolean[before.size()];
        for (int fleet = 0; fleet < closed.length; fleet++) {
            closed[fleet] = before.get(fleet).closed;
            scale(fleet, new double[] {closed[fleet] ? Double.NEGATIVE_INFINITY : 0});
        }
    }

    ForecastStock stock() {
        return stock;
    }

    ProjectedYear projected() {
        return projected;
    }

    StockYear state() {
        return projected.state();
    }

    Scaling before(int fleet) {
        return before.get(fleet);
    }

    /** The year before's level of all the fleets' F in each draw; none in the base year. */
    double[] levelsBefore() {
        return levelsBefore;
    }

    /** Sets a fleet's factor to the one that it came with, times the exponential of one step for all draws or one for each. */
    void scale(int fleet, double[] steps) {
        double[] offset = before.get(fleet).offset;
        Arrays.setAll(logFactors[fleet], row -> offset[row] + steps[steps.length == 1 ? 0 : row]);
        projected.scale(fleet, logFactors[fleet]);
    }

    /** Says whether a fleet stays stopped under later targets for the total. */
    void setClosed(int fleet, boolean value) {
        closed[fleet] = value;
    }

    /** In each draw, the fleets' F averaged over the ages of Fbar or, if they catch none of those, over all. */
    double[] levels(List<Fleet> fleets) {
        return projected.values(level(state(), fleets));
    }

    /** The same of the F status quo, from the fit's estimates. */
    double statusQuo(List<Fleet> fleets) {
        return stock.plan().statusQuoLevelYears().toList().stream()
                .mapToDouble(year -> stock.projection().fitted(year, fitted -> level(fitted, fleets)))
                .average()
                .orElseThrow();
    }

    private Var level(StockYear year, List<Fleet> fleets) {
        Range fbarAges = stock.plan().fit().fbarAges();
        boolean inFbar = fleets.stream()
                .anyMatch(fleet -> fbarAges.toList().stream().anyMatch(age -> state().fishes(age, fleet)));
        return fishing(year, fleets, inFbar ? fbarAges : year.ages(), Part.CATCH);
    }

    /** The fleets' mean F over some ages. */
    Var fishing(List<Fleet> fleets, Range ages, Part part) {
        return fishing(state(), fleets, ages, part);
    }

    private Var fishing(StockYear year, List<Fleet> fleets, Range ages, Part part) {
        Landings landings = new Landings(stock);
        Function<Fleet, IntFunction<Var>> terms = fleet -> age -> year.fishingMortality(age, fleet)
                .times(landings.part(
                        part, age, fleet, Var.ONE, () -> Var.of(landings.fraction(year.year(), age, fleet))));
        return stock.plan().fit().isFbarByNumbers()
                ? Totals.mean(ages, true, year::numbers, age -> sum(year, fleets, Range.of(age), terms))
                : sum(year, fleets, ages, terms).dividedBy(ages.size());
    }

    /** The weight that the fleets take. */
    Var weight(List<Fleet> fleets, Part part) {
        Landings landings = new Landings(stock);
        return sum(state(), fleets, state().ages(), fleet -> {
            IntFunction<Var> landed = part == Part.CATCH ? age -> Var.ZERO : landings.weight(state(), fleet);
            return age -> state().catchNumbers(age, fleet)
                    .times(landings.part(part, age, fleet, state().catchWeight(age, fleet), () -> landed.apply(age)));
        });
    }

    /** The following year, with the survivors of the factors as they are now. */
    ScenarioYear next() {
        List<Scaling> fleets = IntStream.range(0, closed.length)
                .mapToObj(fleet -> new Scaling(
                        logFactors[fleet][0] > Double.NEGATIVE_INFINITY
                                ? logFactors[fleet].clone()
                                : before.get(fleet).offset,
                        closed[fleet],
                        levels(List.of(stock.fleets().get(fleet))).clone()))
                .toList();
        return new ScenarioYear(
                stock, projected.next(), fleets, levels(stock.fleets()).clone());
    }

    private static Var sum(StockYear year, List<Fleet> fleets, Range ages, Function<Fleet, IntFunction<Var>> terms) {
        Var sum = Var.ZERO;
        for (Fleet fleet : fleets) {
            IntFunction<Var> term = terms.apply(fleet);
            for (int age : ages) {
                sum = year.fishes(age, fleet) ? sum.plus(term.apply(age)) : sum;
            }
        }
        return sum;
    }
}
