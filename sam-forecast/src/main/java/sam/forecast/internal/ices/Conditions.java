package sam.forecast.internal.ices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.settings.IcesKeys;
import sam.autodiff.Var;
import sam.core.FittedModel;
import sam.core.States;

/** The years of biology and of selectivity that a run draws from, as the fit has them. Every array is by age. */
final class Conditions {
    final List<Life> lives = new ArrayList<>();
    final List<Pattern> patterns = new ArrayList<>();

    /** The yield of a fish that is caught, by life and pattern. */
    final double[][][] yieldWeights;

    private final Study study;
    private final Stock stock;
    private final String name;
    private final Map<String, Table> fishing = new HashMap<>();

    /**
     * A year of biology: M, maturity times stock weight, and the share that survives M until spawning.
     */
    static final class Life {
        final double[] mortality;
        final double[] spawning;
        final double[] survival;

        Life(double[] mortality, double[] spawning, double[] survival) {
            this.mortality = mortality;
            this.spawning = spawning;
            this.survival = survival;
        }
    }

    /** A year of selectivity: F at an Fbar of 1, and the part of it that comes before spawning. */
    static final class Pattern {
        final double[] whole;
        final double[] early;

        Pattern(double[] whole, double[] early) {
            this.whole = whole;
            this.early = early;
        }
    }

    @FunctionalInterface
    private interface Quantity {
        Var at(States states, int year, int age);
    }

    Conditions(Study study) {
        this.study = study;
        stock = study.fit().stock();
        name = study.averaging().stock();
        Range average = study.averaging().averageYears();
        Range selectivity = study.averaging().selectivityYears();
        boolean yearly = study.get(IcesKeys.RESAMPLE_SELECTIVITY);
        List<Range> lifeYears = periods(average, study.get(IcesKeys.RESAMPLE_BIOLOGY));
        List<Range> patternYears = periods(selectivity, yearly).stream()
                .filter(years -> fbar(years) > 0)
                .toList();
        if (patternYears.isEmpty()) {
            throw Study.mistake("there is no fishing at the ages of Fbar in the selectivityYears, " + selectivity);
        }
        addLives(average, lifeYears);
        // A year's selectivity goes with its own discarding. The mean one is that of the deterministic points.
        for (Range years : patternYears) {
            patterns.add(new Pattern(
                    overFleets(years, (fleet, age) -> 1),
                    overFleets(
                            years,
                            (fleet, age) -> known(
                                    fleet.fishery().fBeforeSpawning(),
                                    yearly ? selectivity : average,
                                    age,
                                    "fraction of F before spawning"))));
        }
        Map<String, Table> weights = new HashMap<>();
        stock.catchFleets().forEach(fleet -> weights.put(fleet.name(), yieldWeight(fleet, average)));
        yieldWeights = new double[lives.size()][patterns.size()][];
        for (int b = 0; b < lives.size(); b++) {
            for (int s = 0; s < patterns.size(); s++) {
                Range life = lifeYears.get(b);
                Range discarding = yearly ? patternYears.get(s) : average;
                double[] whole = patterns.get(s).whole;
                double[] weighed = overFleets(
                        patternYears.get(s),
                        (fleet, age) -> landed(fleet, discarding, age)
                                * known(
                                        Objects.requireNonNull(weights.get(fleet.name())),
                                        life,
                                        age,
                                        "weight in the yield"));
                Arrays.setAll(weighed, a -> whole[a] > 0 ? weighed[a] / whole[a] : 0);
                yieldWeights[b][s] = weighed;
            }
        }
    }

    boolean isConstant() {
        return lives.size() == 1 && patterns.size() == 1;
    }

    boolean fishesBeforeSpawning() {
        return patterns.stream()
                .flatMapToDouble(each -> Arrays.stream(each.early))
                .anyMatch(f -> f > 0);
    }

    private void addLives(Range average, List<Range> periods) {
        Table mortality = read(average, (states, year, age) -> states.naturalMortality(name, year, age));
        Table maturity = read(average, (states, year, age) -> states.maturity(name, year, age));
        Table weight = filled(
                read(average, (states, year, age) -> states.year(name, year).stockWeight(age)), average);
        Table early = stock.biology().mBeforeSpawning();
        for (Range years : periods) {
            lives.add(new Life(
                    byAge(age -> mortality.mean(years, age)),
                    byAge(age -> maturity.mean(years, age) * weight.mean(years, age)),
                    byAge(age -> Math.exp(-mortality.mean(years, age) * early.mean(average, age)))));
        }
    }

    /** A year that has no catches has no weights, and so takes the mean of the others. */
    private Table yieldWeight(Fleet fleet, Range average) {
        Range caught = average.intersection(stock.catchYears())
                .orElseThrow(() -> Study.mistake("the averageYears, " + average + ", have no catch weights"));
        Table fished = fished(fleet);
        return filled(
                study.averaging().landings()
                        ? fleet.fishery().landingWeight()
                        : read(
                                caught,
                                (states, year, age) -> fished.mean(fished.years(), age) > 0
                                        ? states.year(name, year).catchWeight(age, fleet)
                                        : Var.ZERO),
                average);
    }

    private double landed(Fleet fleet, Range years, int age) {
        if (!study.averaging().landings()) {
            return 1;
        }
        Table fraction = fleet.fishery().landedFraction();
        Range had = Double.isNaN(fraction.mean(years, age)) ? study.averaging().selectivityYears() : years;
        return known(fraction, had, age, "landed fraction");
    }

    /** Weights for drawing: one that is 0 or missing in a year becomes the mean of the other years'. */
    private Table filled(Table weights, Range years) {
        if (!study.get(IcesKeys.RESAMPLE_BIOLOGY)) {
            return weights;
        }
        return Table.of(
                years,
                stock.ages(),
                (year, age) -> weights.get(year, age) > 0
                        ? weights.get(year, age)
                        : years.toList().stream()
                                .mapToDouble(other -> weights.get(other, age))
                                .filter(weight -> weight >= 0)
                                .filter(weight -> weight > 0 || weights.mean(years, age) == 0)
                                .average()
                                .orElse(Double.NaN));
    }

    /** The sum over the fleets of their F in some years, for an Fbar of 1, each times a factor. */
    private double[] overFleets(Range years, ToDoubleBiFunction<Fleet, Integer> factor) {
        double fbar = fbar(years);
        return byAge(age -> stock.catchFleets().stream()
                .mapToDouble(fleet -> {
                    double f = fished(fleet).mean(years, age);
                    return f > 0 ? f / fbar * factor.applyAsDouble(fleet, age) : 0;
                })
                .sum());
    }

    private Table fished(Fleet fleet) {
        return fishing.computeIfAbsent(fleet.name(), key -> study.fit().fishingMortality(fleet));
    }

    private double fbar(Range years) {
        return study.fit().fbarAges().toList().stream()
                .mapToDouble(age -> stock.catchFleets().stream()
                        .mapToDouble(fleet -> fished(fleet).mean(years, age))
                        .sum())
                .average()
                .orElseThrow();
    }

    private Table read(Range years, Quantity quantity) {
        Range ages = stock.ages();
        double[] values = FittedModel.of(study.fit())
                .values(states -> years.toList().stream()
                        .flatMap(year -> ages.toList().stream().map(age -> quantity.at(states, year, age)))
                        .toList());
        return Table.of(years, ages, (year, age) -> values[(year - years.first()) * ages.size() + age - ages.first()]);
    }

    private double[] byAge(IntToDoubleFunction value) {
        return stock.ages().toList().stream().mapToDouble(value::applyAsDouble).toArray();
    }

    private static double known(Table table, Range years, int age, String what) {
        double mean = table.mean(years, age);
        if (Double.isNaN(mean)) {
            throw Study.mistake("there is no " + what + " for age " + age + " in " + years);
        }
        return mean;
    }

    private static List<Range> periods(Range years, boolean each) {
        return each ? years.toList().stream().map(Range::of).toList() : List.of(years);
    }
}
