package sam.api.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import sam.api.Range;
import sam.api.data.Biology;
import sam.api.data.Fishery;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;

/**
 * One of a stock's tables, with what it holds.
 *
 * @param fleet the name of the fleet that it belongs to; empty for the biology
 * @param name what messages call it
 */
public record Sheet(Quantity quantity, String fleet, String name, Table table) {
    /** Added to a fraction before its log is taken, so that 0 has one, and a share too small to matter has no say. */
    private static final double SMALL_FRACTION = 0.002;

    /** A value this far below the table's largest row is a 0 that arithmetic has left inexact. */
    private static final double RESIDUE = 1e-15;

    /**
     * All of a stock's tables, in the years and ages where the model needs them.
     *
     * @param ahead how many later rows of the biology and the fisheries to add, where there are any
     */
    static List<Sheet> of(Stock stock, Range years, int ahead) {
        List<Sheet> sheets = new ArrayList<>();
        for (Fleet fleet : stock.fleets()) {
            boolean caught = fleet.kind() == Fleet.Kind.CATCH || fleet.kind() == Fleet.Kind.CATCH_SUM;
            String name = (caught ? "the catch of fleet " : "survey ") + Wording.quote(fleet.name());
            sheets.add(new Sheet(caught ? Quantity.CATCH : Quantity.INDEX, fleet.name(), name, fleet.observations()));
        }
        Range ages = stock.ages();
        Biology biology = stock.biology();
        Range all = new Range(stock.years().first(), stock.years().last() + ahead);
        sheets.add(of(Quantity.STOCK_WEIGHT, biology.stockWeight(), all, ages));
        sheets.add(of(Quantity.MATURITY, biology.maturity(), all, ages));
        sheets.add(of(Quantity.NATURAL_MORTALITY, biology.naturalMortality(), all, ages));
        sheets.add(of(Quantity.M_BEFORE_SPAWNING, biology.mBeforeSpawning(), all, ages));
        for (Fleet fleet : stock.catchFleets()) {
            Fishery fishery = fleet.fishery();
            Range fished =
                    new Range(stock.catchYears().first(), stock.catchYears().last() + ahead);
            Table landed = fishery.landedFraction();
            String owner = stock.catchFleets().size() == 1 ? "" : " of fleet " + Wording.quote(fleet.name());
            Stream.of(
                            of(Quantity.CATCH_WEIGHT, fishery.catchWeight(), fished, ages),
                            of(Quantity.LANDING_WEIGHT, fishery.landingWeight(), fished, ages)
                                    .without((year, age) -> landed.get(year, age) == 0),
                            of(Quantity.DISCARD_WEIGHT, fishery.discardWeight(), fished, ages)
                                    .without((year, age) -> landed.get(year, age) == 1),
                            of(Quantity.LANDED_FRACTION, landed, fished, ages),
                            of(Quantity.F_BEFORE_SPAWNING, fishery.fBeforeSpawning(), all, ages))
                    .forEach(each -> sheets.add(new Sheet(each.quantity, fleet.name(), each.name + owner, each.table)));
        }
        return sheets.stream()
                .flatMap(sheet -> sheet.within(years, sheet.quantity.isObservation() ? 0 : ahead).stream())
                .toList();
    }

    private static Sheet of(Quantity quantity, Table table, Range years, Range ages) {
        return new Sheet(quantity, "", "the " + quantity.label(), Table.of(years, ages, table::get));
    }

    private Optional<Sheet> within(Range years, int ahead) {
        int first = Math.max(years.first(), years().first());
        int last = Math.min(years.last() + ahead, years().last());
        return first > last
                ? Optional.empty()
                : Optional.of(new Sheet(quantity, fleet, name, Table.of(new Range(first, last), ages(), table::get)));
    }

    /** This table with some cells missing. */
    Sheet without(BiPredicate<Integer, Integer> cells) {
        Table rest = Table.of(years(), ages(), (year, age) -> cells.test(year, age) ? Double.NaN : get(year, age));
        return new Sheet(quantity, fleet, name, rest);
    }

    Range years() {
        return table.years();
    }

    Range ages() {
        return table.ages();
    }

    double get(int year, int age) {
        return table.get(year, age);
    }

    /** The ages at which a year's value is above 0. */
    int[] filled(int year) {
        int[] ages = new int[ages().size()];
        int count = 0;
        for (int age = ages().first(); age <= ages().last(); age++) {
            ages[count] = age;
            count += get(year, age) > 0 ? 1 : 0;
        }
        return Arrays.copyOf(ages, count);
    }

    /** The years with a value above 0. */
    List<Integer> filledYears() {
        return years().toList().stream().filter(year -> filled(year).length > 0).toList();
    }

    /** The sum of a year's values above 0. */
    double sum(int year) {
        return Arrays.stream(filled(year)).mapToDouble(age -> get(year, age)).sum();
    }

    /** Whether any two years differ. */
    boolean varies() {
        return Robust.each(ages()).anyMatch(age -> {
            double[] column = Robust.values(years(), year -> get(year, age));
            return Arrays.stream(column).anyMatch(value -> value != column[0]);
        });
    }

    /** The logs of the values, NaN where there is none. */
    Table logs() {
        double zero =
                RESIDUE * Robust.each(years()).mapToDouble(this::sum).max().orElse(0);
        return Table.of(years(), ages(), (year, age) -> {
            double value = get(year, age) + (quantity.isFraction() ? SMALL_FRACTION : 0);
            return value > zero ? Math.log(value) : Double.NaN;
        });
    }

    /** The value that has this among the {@link #logs}. */
    double value(double log) {
        return Math.max(0, Math.exp(log) - (quantity.isFraction() ? SMALL_FRACTION : 0));
    }
}
