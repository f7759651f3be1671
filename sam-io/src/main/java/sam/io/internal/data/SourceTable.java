package sam.io.internal.data;

import java.util.List;
import java.util.Optional;
import sam.api.data.Table;

/**
 * A table as a file gave it, in any format.
 *
 * @param file the file's name, for messages
 * @param lines the line of each year's row
 * @param weights observation weights that the file carries
 * @param fleetName the name that the file gives its fleet
 * @param parts the catch fleets that the table sums
 */
record SourceTable(
        String file,
        Table table,
        List<Integer> lines,
        Optional<Table> weights,
        Optional<String> fleetName,
        Optional<RAttributes.Parts> parts) {
    String place(int year) {
        return file + ", line " + lines.get(Math.min(year - table.years().first(), lines.size() - 1));
    }

    /** Other values from the same first year on, from the same lines. */
    SourceTable with(Table values) {
        return new SourceTable(file, values, lines, weights, fleetName, parts);
    }

    SourceTable named(String name) {
        return new SourceTable(file, table, lines, weights, Optional.of(name), parts);
    }
}
