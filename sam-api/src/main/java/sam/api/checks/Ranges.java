package sam.api.checks;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import sam.api.InputException;
import sam.api.data.Fishery;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.settings.ModelSettings;

/** Refuses the values that no stock can have. */
public final class Ranges {
    private Ranges() {}

    /**
     * Refuses a table unless each value is a finite number from 0 up, and at most 1 for a fraction.
     *
     * @param name what the message calls the table
     * @param place where a year's row is; empty if that is not known
     */
    public static void check(
            Table table,
            String name,
            boolean isFraction,
            BiPredicate<Integer, Integer> mayBeMissing,
            IntFunction<String> place) {
        int faults = 0;
        int firstYear = 0;
        String first = "";
        for (int year = table.years().first(); year <= table.years().last(); year++) {
            for (int age = table.ages().first(); age <= table.ages().last(); age++) {
                double value = table.get(year, age);
                boolean wrong = Double.isNaN(value)
                        ? !mayBeMissing.test(year, age)
                        : value < 0 || value > (isFraction ? 1 : Double.MAX_VALUE);
                if (wrong && faults++ == 0) {
                    firstYear = year;
                    first = name + " " + Wording.cell(List.of(year), age) + " is " + fault(value);
                }
            }
        }
        if (faults > 0) {
            throw InputException.at(
                    place.apply(firstYear),
                    first + (faults > 1 ? " (" + faults + " values in the table are at fault)" : ""));
        }
    }

    /** Refuses a weight of 0 for one of the fleet's observations. */
    public static void checkWeights(Table weights, Fleet fleet, IntFunction<String> place) {
        for (int year : fleet.years()) {
            for (int age : fleet.ages()) {
                if (weights.get(year, age) == 0 && fleet.isObserved(year, age)) {
                    throw InputException.at(
                            place.apply(year),
                            "an observation of " + year + " has a weight of 0; write NA for no weight, or make the"
                                    + " observation itself missing to leave it out");
                }
            }
        }
    }

    /** Checks every table of a stock, wherever it came from, in the years and ages that its fleets cover. */
    public static void check(Stock stock, ModelSettings settings) {
        for (Sheet sheet : Sheet.of(stock, stock.years(), 0)) {
            Sheet given = sheet.quantity().isObservation() ? sheet.without((y, a) -> sheet.get(y, a) < 0) : sheet;
            check(
                    given.table(),
                    sheet.name(),
                    sheet.quantity().isFraction(),
                    (year, age) -> mayBeMissing(sheet, stock, settings, year, age),
                    _year -> "");
        }
        for (Fleet fleet : stock.fleets()) {
            fleet.weights()
                    .ifPresent(
                            weights -> checkWeights(weights, fleet, _year -> "fleet " + Wording.quote(fleet.name())));
        }
    }

    private static boolean mayBeMissing(Sheet sheet, Stock stock, ModelSettings settings, int year, int age) {
        return switch (sheet.quantity()) {
            case CATCH, INDEX -> true;
            case STOCK_WEIGHT -> settings.stockWeightField().isPresent();
            case MATURITY -> settings.maturityField().isPresent();
            case NATURAL_MORTALITY -> settings.naturalMortalityField().isPresent();
            case CATCH_WEIGHT ->
                settings.fleet(sheet.fleet()).catchWeightField().isPresent();
            case LANDING_WEIGHT, DISCARD_WEIGHT -> {
                Fishery fishery = stock.fleet(sheet.fleet()).orElseThrow().fishery();
                yield Double.isNaN(fishery.catchWeight().get(year, age))
                        || fishery.landedFraction().get(year, age)
                                == (sheet.quantity() == Quantity.LANDING_WEIGHT ? 0 : 1);
            }
            case LANDED_FRACTION, F_BEFORE_SPAWNING, M_BEFORE_SPAWNING -> false;
        };
    }

    private static String fault(double value) {
        if (Double.isNaN(value)) {
            return "missing, but the model needs a number";
        }
        if (Double.isInfinite(value)) {
            return "infinite";
        }
        return Wording.rounded(value, 15)
                + (value < 0 ? ", but cannot be negative" : ", but must be a proportion from 0 to 1, not a percentage");
    }
}
