package sam.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import sam.api.data.Table;
import sam.api.data.Trait;
import sam.api.result.FieldFit;
import sam.io.internal.result.FieldResult;
import sam.io.internal.result.FitTables;
import sam.io.internal.result.Manifest;
import sam.io.internal.result.OutputFolder;
import sam.io.internal.stock.StockReader;
import sam.report.Report;

/** Reads one table of a trait, and writes the random field that was fitted to it alone. */
public final class FieldFiles {
    private FieldFiles() {}

    /**
     * Reads a Lowestoft table, in which values may be missing.
     *
     * @param warnings is given what the user should know about how the file was read
     * @throws sam.api.InputException if the file is no such table, or holds a value that the trait cannot take
     */
    public static Table read(Path file, Trait trait, Consumer<String> warnings) {
        List<String> found = new ArrayList<>();
        Table table = StockReader.readTrait(file, trait, found);
        found.forEach(warnings);
        return table;
    }

    /** As {@link ResultFolder#checkWritable}, for a field's result. */
    public static void checkWritable(Path folder) {
        output(folder).check();
    }

    /**
     * Writes {@code field.json}, {@code fields.csv}, {@code parameters.csv} and the page, whole or not at all.
     *
     * @throws sam.api.InputException if {@link #checkWritable} refuses the folder, or writing fails
     */
    public static void write(FieldFit fit, Path folder) {
        output(folder).replace(empty -> FieldResult.write(fit, empty));
    }

    private static OutputFolder output(Path folder) {
        return new OutputFolder(
                folder, Manifest.FIELD, List.of(FitTables.FIELDS, FitTables.PARAMETERS, Report.FILE_NAME));
    }
}
