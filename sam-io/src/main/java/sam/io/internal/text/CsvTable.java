package sam.io.internal.text;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import sam.api.result.ResultTable;

/** A result's table as CSV. Numbers are exact, and a spreadsheet takes no text for a formula. */
public final class CsvTable {
    private static final Pattern NEGATIVE = Pattern.compile("-\\d++(\\.\\d++)?(E-?\\d++)?");

    private CsvTable() {}

    /** Writes each table under its own name. */
    public static void write(List<ResultTable> tables, Path folder) throws IOException {
        for (ResultTable table : tables) {
            Files.write(folder.resolve(table.fileName()), text(table).getBytes(StandardCharsets.UTF_8));
        }
    }

    public static String text(ResultTable table) {
        List<ResultTable.Column> columns = table.columns();
        StringWriter buffer = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(buffer)) {
            csv.writeRecord(
                    columns.stream().map(column -> guarded(column.name())).toList());
            for (ResultTable.Row row : table.rows()) {
                List<String> cells = row.texts();
                csv.writeRecord(IntStream.range(0, cells.size())
                        .mapToObj(i ->
                                columns.get(i).type() == ResultTable.Type.TEXT ? guarded(cells.get(i)) : cells.get(i))
                        .toList());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return CsvText.marked(buffer.toString());
    }

    /** A negative number among texts, such as a component's option, is no formula. */
    private static String guarded(String text) {
        return NEGATIVE.matcher(text).matches() ? text : CsvText.guarded(text);
    }
}
