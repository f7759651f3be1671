package sam.io.internal.stock;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import sam.api.InputException;
import sam.api.Matrix;
import sam.api.Range;
import sam.api.checks.Ranges;
import sam.api.data.Fleet;
import sam.api.data.Table;
import sam.io.internal.data.DataRole;
import sam.io.internal.data.SourceTable;
import sam.io.internal.text.TextFile;

/** Checks that a table covers what the model needs and makes sense there, and cuts it to that. */
final class TableChecks {
    private TableChecks() {}

    /**
     * Refuses a table that lacks years or ages.
     *
     * @param fleets those that call for the years, of which the message names one
     */
    static void covers(SourceTable source, Range years, Range ages, List<Fleet> fleets) {
        Table table = source.table();
        if (!table.years().contains(years)) {
            throw InputException.at(
                    source.file(),
                    "the table has years " + table.years() + ", but " + years + " are needed"
                            + because(
                                    fleets,
                                    fleet -> !table.years().contains(fleet.years()),
                                    fleet -> "years " + fleet.years())
                            + shifted(table.years(), years)
                            + "; add the rows, or leave those years out with 'years' in model.yaml");
        }
        if (!table.ages().contains(ages)) {
            throw InputException.at(
                    source.file(),
                    "the table has ages " + table.ages() + ", but " + ages + " are needed"
                            + because(
                                    fleets,
                                    fleet -> fleet.kind() != Fleet.Kind.INDEX
                                            && !table.ages().contains(fleet.ages()),
                                    fleet -> "ages " + fleet.ages())
                            + shifted(table.ages(), ages));
        }
    }

    private static String shifted(Range given, Range needed) {
        return given.size() == needed.size() ? "; there are as many of each, so first check both headers" : "";
    }

    /** The table's values in these years and ages, each a number from 0 up, and at most 1 for a fraction. */
    static Table known(
            SourceTable source,
            DataRole role,
            Range years,
            Range ages,
            Matrix.Entries cell,
            BiPredicate<Integer, Integer> mayBeMissing) {
        Table table = Table.of(years, ages, cell);
        Ranges.check(table, "the " + role.label(), role.isFraction(), mayBeMissing, source::place);
        return table;
    }

    /** Checks the numbers of a table when it is not known which years and ages are needed. */
    static void alone(SourceTable source, DataRole role) {
        Table table = source.table();
        if (role.isFraction() || (role.isRequired() && role != DataRole.CATCH)) {
            known(source, role, table.years(), table.ages(), table::get, (year, age) -> true);
        }
    }

    /** Weights for the fleet's years and ages, NaN where there is none. */
    static Table weights(SourceTable source, Table given, Fleet fleet) {
        Table weights = Table.of(
                fleet.years(),
                fleet.ages(),
                (year, age) -> given.get(
                        year, fleet.kind() == Fleet.Kind.INDEX ? given.ages().first() : age));
        Ranges.checkWeights(weights, fleet, source::place);
        return Table.of(
                fleet.years(),
                fleet.ages(),
                (year, age) -> weights.get(year, age) > 0 ? weights.get(year, age) : Double.NaN);
    }

    private static String because(List<Fleet> fleets, Predicate<Fleet> reachesOut, Function<Fleet, String> range) {
        return fleets.stream()
                .filter(reachesOut)
                .findFirst()
                .map(fleet -> ", since fleet " + TextFile.quote(fleet.name()) + " has " + range.apply(fleet))
                .orElse("");
    }
}
