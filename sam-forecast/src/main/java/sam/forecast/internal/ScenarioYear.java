package sam.forecast.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.numeric.Quantiles;
import sam.api.observation.StockYear;
import sam.autodiff.Var;
import sam.core.projection.ProjectedYear;

/** One stock's year in one scenario: the projected year, and how far each fleet's F has been scaled. */
final class ScenarioYear {
    /** All of a catch, or one of its parts. */
    enum Part {
        CATCH,
        LANDINGS,
        DISCARDS
    }

    /** What one catch fleet brings into a year. */
    static final class Scaling {
        /** In each draw, the log of the factor on the F of its process, as it last was when the fleet fished. */
        private final double[] offset;

        /** Whether its own target last stopped it. */
        final boolean closed;

        /** The year before's median of its level of F; NaN in the base year. */
        final double level;

        private Scaling(double[] offset, boolean closed, double level) {
            this.offset = offset;
            this.closed = closed;
            this.level = level;
        }
    }

    private final ForecastStock stock;
    private final ProjectedYear projected;
    private final List<Scaling> before;
    private final double levelBefore;
    private final double[][] logFactors;
    private final boolean[] closed;

    /** The base year, before its F is scaled. */
    ScenarioYear(ForecastStock stock) {
        this(
                stock,
                stock.projection().begin(),
                Collections.nCopies(
                        stock.fleets().size(),
                        new Scaling(new double[stock.plan().draws().count()], false, Double.NaN)),
                Double.NaN);
    }

    /** Starts with each fleet's factor as it last was, and at zero for a closed fleet. */
    private ScenarioYear(ForecastStock stock, ProjectedYear projected, List<Scaling> before, double levelBefore) {
        this.stock = stock;
        this.projected = projected;
        this.before = before;
        this.levelBefore = levelBefore;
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

    /** The year before's median of all the fleets' level of F; NaN in the base year. */
    double levelBefore() {
        return levelBefore;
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
        Range fbarAges = stock.plan().fit().fbarAges();
        boolean inFbar = fleets.stream()
                .anyMatch(fleet -> fbarAges.toList().stream().anyMatch(age -> state().fishes(age, fleet)));
        return projected.values(fishing(fleets, inFbar ? fbarAges : state().ages(), Part.CATCH));
    }

    /** The fleets' mean F over some ages. */
    Var fishing(List<Fleet> fleets, Range ages, Part part) {
        return sum(fleets, ages, fleet -> age -> {
                    double landed = part == Part.CATCH ? 1 : new Landings(stock).fraction(projected.year(), age, fleet);
                    return state().fishingMortality(age, fleet).times(part == Part.DISCARDS ? 1 - landed : landed);
                })
                .dividedBy(ages.size());
    }

    /** The weight that the fleets take. */
    Var weight(List<Fleet> fleets, Part part) {
        return sum(fleets, state().ages(), fleet -> {
            IntFunction<Var> whole = age -> state().catchWeight(age, fleet);
            IntFunction<Var> landed = part == Part.CATCH ? whole : new Landings(stock).weight(state(), fleet);
            return age -> state().catchNumbers(age, fleet)
                    .times(part == Part.DISCARDS ? whole.apply(age).minus(landed.apply(age)) : landed.apply(age));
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
                        Quantiles.median(levels(List.of(stock.fleets().get(fleet))))))
                .toList();
        return new ScenarioYear(stock, projected.next(), fleets, Quantiles.median(levels(stock.fleets())));
    }

    private Var sum(List<Fleet> fleets, Range ages, Function<Fleet, IntFunction<Var>> terms) {
        Var sum = Var.ZERO;
        for (Fleet fleet : fleets) {
            IntFunction<Var> term = terms.apply(fleet);
            for (int age : ages) {
                sum = state().fishes(age, fleet) ? sum.plus(term.apply(age)) : sum;
            }
        }
        return sum;
    }
}
