package sam.forecast.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sam.api.InputException;
import sam.api.Matrix;
import sam.api.Range;
import sam.api.data.Biology;
import sam.api.data.Fishery;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.plugin.Scale;
import sam.autodiff.Columns;
import sam.autodiff.Var;
import sam.core.internal.model.StockModel;
import sam.core.internal.model.TraitTable;
import sam.core.internal.model.Traits;
import sam.core.internal.model.YearState;

/** The biology of the forecast years: draws of a random field, or a table where it reaches and its mean elsewhere. */
final class FutureBiology {
    private final Range years;
    private final Range ages;
    private final Range averageYears;
    private final Traits fitted;
    private final Stock stock;
    private final IdentityHashMap<TraitTable, Table> known = new IdentityHashMap<>();
    private final IdentityHashMap<TraitTable, List<double[][]>> drawn = new IdentityHashMap<>();
    private final Map<String, Fishery> given = new HashMap<>();

    /** Asks for the fields' values, year by year. */
    FutureBiology(StockModel model, Range years, Range averageYears, JointDraws draws) {
        this.years = years;
        this.averageYears = averageYears;
        ages = model.stock().ages();
        fitted = model.traits();
        stock = extended(model.stock());
        Map<String, TraitTable> traits = new LinkedHashMap<>();
        traits.put("natural mortality", fitted.naturalMortality());
        traits.put("stock weight", fitted.stockWeight());
        traits.put("maturity", fitted.maturity());
        for (Fleet fleet : model.stock().catchFleets()) {
            traits.put("the catch weight of " + fleet.name(), fitted.catchWeight(fleet));
            given.put(fleet.name(), fleet.fishery());
        }
        for (TraitTable trait : traits.values()) {
            if (!trait.isField()) {
                known.put(
                        trait,
                        extended((year, age) ->
                                trait.has(year, age) ? trait.at(year, age).value() : Double.NaN));
            }
        }
        for (int year : years) {
            traits.forEach((name, trait) -> ask(name, trait, year, draws));
        }
    }

    /** The stock, with its fractions and its landing and discard weights reaching the forecast years. */
    Stock stock() {
        return stock;
    }

    /** The traits of one year, with a field's draws as variables of the columns. */
    Traits traits(int year, Columns columns) {
        return fitted.with(trait -> {
            Table table = known.get(trait);
            List<Var> byAge = table != null
                    ? ages.toList().stream()
                            .map(age -> Var.of(table.get(year, age)))
                            .toList()
                    : Stream.of(Objects.requireNonNull(drawn.get(trait)).get(year - years.first()))
                            .map(column -> trait.scale().toNatural(columns.of(column)))
                            .toList();
            return new OneYear(trait, year, ages, byAge, averageYears);
        });
    }

    /**
     * What the landings weigh, for each fish that is caught; the discards are the rest of its catch weight. Where the data
     * give the landing weight as the catch weight, it is the model's.
     */
    Var landedWeight(YearState state, int age, Fleet fleet) {
        Fishery fishery = Objects.requireNonNull(given.get(fleet.name()));
        Var whole = state.catchWeight(age, fleet);
        double landed = landedFraction(state.year(), age, fleet);
        return landed == 0 || landed == 1 || isCatchWeight(fishery.landingWeight(), fishery)
                ? whole.times(landed)
                : whole.min(
                        Var.of(landed * cell(fleet.fishery().landingWeight(), "landing weight", state.year(), age)));
    }

    /** Whether a table repeats the catch weights, as far as it reaches. */
    static boolean isCatchWeight(Table weights, Fishery fishery) {
        return weights.equals(Table.of(weights.years(), weights.ages(), fishery.catchWeight()::get));
    }

    /** A warning for each fleet whose weights of landings and discards are over 5% from its catch weights, at a year's catch numbers. */
    List<String> unbalanced(YearState base) {
        List<String> warnings = new ArrayList<>();
        for (Fleet fleet : stock.catchFleets()) {
            Fishery data = Objects.requireNonNull(given.get(fleet.name()));
            Table whole = extended(data.catchWeight()::get);
            Table landings = isCatchWeight(data.landingWeight(), data)
                    ? whole
                    : fleet.fishery().landingWeight();
            Table discards = isCatchWeight(data.discardWeight(), data)
                    ? whole
                    : fleet.fishery().discardWeight();
            for (int year : years) {
                double caught = 0;
                double parts = 0;
                for (int age : ages) {
                    double numbers = base.catchNumbers(age, fleet).value();
                    double landed = fleet.fishery().landedFraction().get(year, age);
                    caught += numbers * whole.get(year, age);
                    parts += numbers * (landed * landings.get(year, age) + (1 - landed) * discards.get(year, age));
                }
                if (Math.abs(parts - caught) > 0.05 * caught) {
                    warnings.add(
                            "the landing and discard weights of " + fleet.name()
                                    + " are more than 5% from its catch weights in " + year
                                    + ", and the discards are taken as the catch less the landings; see that the three tables agree with the landed fraction");
                    break;
                }
            }
        }
        return warnings;
    }

    double landedFraction(int year, int age, Fleet fleet) {
        return cell(fleet.fishery().landedFraction(), "landed fraction", year, age);
    }

    /** Whether a year's F lowers its own SSB. */
    boolean isFishedBeforeSpawning(int year) {
        return stock.catchFleets().stream()
                .anyMatch(fleet -> ages.toList().stream()
                        .anyMatch(age -> fleet.fishery().fBeforeSpawning().get(year, age) > 0));
    }

    private void ask(String name, TraitTable trait, int year, JointDraws draws) {
        if (!trait.isField()) {
            return;
        }
        if (!trait.years().contains(year)) {
            throw new InputException(
                    "the forecast needs " + name + " in " + year + ", but its random field covers " + trait.years());
        }
        List<double[][]> byYear = drawn.computeIfAbsent(trait, each -> new ArrayList<>());
        if (byYear.size() == year - years.first()) {
            byYear.add(ages.toList().stream()
                    .map(age -> draws.ask(year, name + " at age " + age + " in " + year, trait.working(year, age)))
                    .toArray(double[][]::new));
        }
    }

    private double cell(Table table, String what, int year, int age) {
        if (Double.isNaN(table.get(year, age))) {
            throw missing(what, year, age, averageYears);
        }
        return table.get(year, age);
    }

    private static InputException missing(String what, int year, int age, Range averageYears) {
        return new InputException("the forecast has no " + what + " for age " + age + " in " + year
                + ", since there is none in the years that are averaged, " + averageYears);
    }

    private Stock extended(Stock model) {
        Biology biology = model.biology();
        List<Fleet> fleets = model.catchFleets().stream()
                .map(fleet -> fleet.withFishery(new Fishery(
                        fleet.fishery().catchWeight(),
                        extended(fleet.fishery().landingWeight()::get),
                        extended(fleet.fishery().discardWeight()::get),
                        extended(fleet.fishery().landedFraction()::get),
                        extended(fleet.fishery().fBeforeSpawning()::get))))
                .toList();
        return new Stock(
                model.name(),
                fleets,
                new Biology(
                        biology.naturalMortality(),
                        biology.stockWeight(),
                        biology.maturity(),
                        extended(biology.mBeforeSpawning()::get)));
    }

    private Table extended(Matrix.Entries table) {
        double[] means = ages.toList().stream()
                .mapToDouble(age -> IntStream.rangeClosed(averageYears.first(), averageYears.last())
                        .mapToDouble(year -> table.at(year, age))
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN))
                .toArray();
        return Table.of(
                years,
                ages,
                (year, age) -> Double.isFinite(table.at(year, age)) ? table.at(year, age) : means[age - ages.first()]);
    }

    private record OneYear(TraitTable source, int year, Range ages, List<Var> byAge, Range averageYears)
            implements TraitTable {
        @Override
        public Range years() {
            return Range.of(year);
        }

        @Override
        public boolean isField() {
            return source.isField();
        }

        @Override
        public Scale scale() {
            return source.scale();
        }

        @Override
        public boolean has(int wanted, int age) {
            Var value = byAge.get(age - ages.first());
            return wanted == year && !(value.isConstant() && Double.isNaN(value.value()));
        }

        @Override
        public Var at(int wanted, int age) {
            if (!has(wanted, age)) {
                throw missing("weight, maturity or natural mortality", wanted, age, averageYears);
            }
            return byAge.get(age - ages.first());
        }

        @Override
        public Var working(int wanted, int age) {
            throw new UnsupportedOperationException("a forecast year's biology is used on the natural scale only");
        }
    }
}
