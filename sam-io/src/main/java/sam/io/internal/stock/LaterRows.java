package sam.io.internal.stock;

import java.util.List;
import java.util.stream.DoubleStream;
import sam.api.AgeSet;
import sam.api.Range;
import sam.api.data.Table;
import sam.io.internal.data.DataRole;
import sam.io.internal.data.SourceTable;

/** Keeps the rows that a table of biology has after the data's years, which a forecast uses. */
final class LaterRows {
    private LaterRows() {}

    /**
     * The table with its file's later rows. Files fill rows that are not yet known with NA, negative numbers or zeros,
     * so those are missing.
     *
     * @param table checked, and cut to the data's years and ages
     */
    static Table added(Table table, SourceTable source, DataRole role, List<String> warnings) {
        Table given = source.table();
        int end = table.years().last();
        if (given.years().last() <= end) {
            return table;
        }
        Range ages = table.ages();
        Range later = new Range(end + 1, given.years().last());
        boolean zeroIsUnknown = role == DataRole.MATURITY || !role.isFraction();
        List<Integer> zeros = later.toList().stream()
                .filter(year -> zeroIsUnknown
                        && row(given, year, ages).allMatch(value -> value == 0)
                        && row(table, end, ages).anyMatch(value -> value > 0))
                .toList();
        if (!zeros.isEmpty()) {
            warnings.add(source.place(zeros.get(0)) + ": the " + role.label() + " is 0 at every age in "
                    + new AgeSet(zeros) + ", after the data end, so a forecast takes it as not given");
        }
        Table rows = TableChecks.known(
                source,
                role,
                later,
                ages,
                (year, age) -> given.get(year, age) < 0 || zeros.contains(year) ? Double.NaN : given.get(year, age),
                (year, age) -> true);
        int last = later.toList().stream()
                .filter(year -> row(rows, year, ages).anyMatch(Double::isFinite))
                .reduce(end, Math::max);
        return Table.of(
                new Range(table.years().first(), last),
                ages,
                (year, age) -> (year > end ? rows : table).get(year, age));
    }

    private static DoubleStream row(Table table, int year, Range ages) {
        return ages.toList().stream().mapToDouble(age -> table.get(year, age));
    }
}
