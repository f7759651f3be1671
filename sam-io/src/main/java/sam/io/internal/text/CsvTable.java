package sam.io.internal.text;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sam.api.result.Estimate;
import sam.api.result.ResultTable;

/** A CSV table, filled cell by cell. Numbers are exact, and a spreadsheet takes no text for a formula. */
public final class CsvTable {
    private final List<List<String>> rows = new ArrayList<>();
    private List<String> row = new ArrayList<>();

    public CsvTable(String... header) {
        rows.add(Stream.of(header).map(CsvText::guarded).toList());
    }

    public static CsvTable of(ResultTable table) {
        List<ResultTable.Column> columns = table.columns();
        CsvTable csv =
                new CsvTable(columns.stream().map(ResultTable.Column::name).toArray(String[]::new));
        for (ResultTable.Row row : table.rows()) {
            List<String> cells = row.texts();
            csv.rows.add(IntStream.range(0, cells.size())
                    .mapToObj(i -> columns.get(i).type() == ResultTable.Type.TEXT
                            ? CsvText.guarded(cells.get(i))
                            : cells.get(i))
                    .toList());
        }
        return csv;
    }

    /** Starts a row. */
    public CsvTable row() {
        row = new ArrayList<>();
        rows.add(row);
        return this;
    }

    public CsvTable text(String text) {
        row.add(CsvText.guarded(text));
        return this;
    }

    public CsvTable truth(boolean value) {
        row.add(Boolean.toString(value));
        return this;
    }

    public CsvTable whole(int value) {
        row.add(Integer.toString(value));
        return this;
    }

    /** With all its digits, trailing zeros too. */
    public CsvTable decimal(BigDecimal value) {
        row.add(value.toPlainString());
        return this;
    }

    /** NaN gives an empty cell. Infinity is spelt as R and pandas read it. */
    public CsvTable number(double value) {
        row.add(Double.isNaN(value) ? "" : NumberText.of(value).replace("Infinity", "Inf"));
        return this;
    }

    /** Three cells: the value and its limits. */
    public CsvTable estimate(Estimate estimate) {
        return number(estimate.value()).number(estimate.low()).number(estimate.high());
    }

    public void write(Path file) throws IOException {
        Files.write(file, content().getBytes(StandardCharsets.UTF_8));
    }

    public String content() {
        StringWriter buffer = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(buffer)) {
            rows.forEach(csv::writeRecord);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return CsvText.marked(buffer.toString());
    }
}
