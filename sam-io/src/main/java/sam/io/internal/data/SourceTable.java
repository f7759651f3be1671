package sam.io.internal.data;

import java.util.List;
import java.util.Optional;
import sam.api.data.Table;
import sam.io.internal.text.TextFile;

/**
 * A table as a file gave it, in any format.
 *
 * @param file the file's name, for messages
 * @param lines the line of each year's row; none if the file is not text
 * @param weights observation weights that the file carries
 * @param fleetName the name that the file gives its fleet
 * @param parts the catch fleets that the table sums
 */
public record SourceTable(
        String file,
        Table table,
        List<Integer> lines,
        Optional<Table> weights,
        Optional<String> fleetName,
        Optional<RAttributes.Parts> parts) {
    /** A table whose file says nothing more of it. */
    public SourceTable(TextFile file, Table table, List<Integer> lines) {
        this(file.name(), table, lines, Optional.empty(), Optional.empty(), Optional.empty());
    }

    /** This table with the weights, the name and the summed fleets that its file's comments give. */
    public SourceTable withCommentsOf(TextFile text) {
        List<RAttributes.Attribute> attributes = RAttributes.find(text);
        return new SourceTable(
                file,
                table,
                lines,
                RAttributes.weights(text, attributes, table),
                FleetNames.declared(text),
                RAttributes.parts(text, attributes));
    }

    /** The values with every negative one missing, as observations have them. */
    public Table observations() {
        return Table.of(
                table.years(),
                table.ages(),
                (year, age) -> table.get(year, age) < 0 ? Double.NaN : table.get(year, age));
    }

    public String place(int year) {
        return lines.isEmpty()
                ? file + " in " + year
                : file + ", line " + lines.get(Math.min(year - table.years().first(), lines.size() - 1));
    }

    /** Other values from the same first year on, from the same lines. */
    public SourceTable with(Table values) {
        return new SourceTable(file, values, lines, weights, fleetName, parts);
    }

    public SourceTable named(String name) {
        return new SourceTable(file, table, lines, weights, Optional.of(name), parts);
    }
}
