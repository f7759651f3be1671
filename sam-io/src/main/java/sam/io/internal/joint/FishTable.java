package sam.io.internal.joint;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import sam.api.Spelling;
import sam.api.data.Fleet;
import sam.io.internal.data.Problems;
import sam.io.internal.data.headed.HeadedTable;
import sam.io.internal.text.CsvText;
import sam.io.internal.text.TextFile;
import sam.multistock.settings.Fish;

/** A table with a row for each sampled fish. */
final class FishTable {
    static final String AGE = "age";

    private final TextFile file;
    private final HeadedTable table;

    /** Reads the table whose header has a column of this name. */
    FishTable(Path path, String key) {
        file = TextFile.read(path);
        table = HeadedTable.ofWords(file, key);
    }

    HeadedTable table() {
        return table;
    }

    String place(HeadedTable.Row row) {
        return file.place(row.line());
    }

    /** A cell that names a group, a haul or a fleet. */
    String name(HeadedTable.Row row, int column) {
        String name = table.text(row, column);
        if (name.isEmpty() || name.equals("NA")) {
            throw table.error(row, "the " + table.header().get(column) + " is missing; give it, or remove the row");
        }
        return CsvText.unguarded(name);
    }

    /**
     * Hands over each row with its fish, and then reports the mistakes of all.
     *
     * @param advice what to add to the message for a locus that is absent, or a cell that is no genotype
     */
    void each(List<String> loci, List<String> measurements, String advice, BiConsumer<HeadedTable.Row, Fish> action) {
        List<Integer> columns = Problems.map(
                Stream.concat(loci.stream(), measurements.stream()).toList(),
                name -> column(name, loci.contains(name) ? advice : ""));
        int age = table.optionalColumn(AGE);
        Problems.each(table.rows(), row -> {
            List<Fish.Genotype> genotypes = columns.subList(0, loci.size()).stream()
                    .map(column -> genotype(row, column, advice))
                    .toList();
            List<Double> values = columns.subList(loci.size(), columns.size()).stream()
                    .map(column -> table.measured(row, column))
                    .toList();
            action.accept(
                    row,
                    new Fish(
                            age < 0 || table.isMissing(row, age) ? Fleet.NO_AGE : table.whole(row, age),
                            genotypes,
                            values));
        });
        table.finish();
    }

    private int column(String name, String advice) {
        List<String> header = table.header().stream().map(CsvText::unguarded).toList();
        List<String> alike = header.stream().filter(name::equalsIgnoreCase).toList();
        if (!header.contains(name) && alike.size() == 1) {
            return header.indexOf(alike.get(0));
        }
        if (!header.contains(name)) {
            throw table.headerError("there is no column " + TextFile.quote(name)
                    + Spelling.nearest(name, header)
                            .map(nearest -> ". The nearest is " + TextFile.quote(nearest))
                            .orElse("")
                    + advice);
        }
        if (header.indexOf(name) != header.lastIndexOf(name)) {
            throw table.headerError("two columns are named " + TextFile.quote(name));
        }
        return header.indexOf(name);
    }

    private Fish.Genotype genotype(HeadedTable.Row row, int column, String advice) {
        String cell = table.text(row, column);
        return GenotypeText.parse(cell)
                .orElseThrow(() -> table.error(
                        row,
                        "the column " + TextFile.quote(table.header().get(column)) + " has " + TextFile.quote(cell)
                                + ", which is no genotype such as A/G or 120/124, nor NA" + advice));
    }
}
