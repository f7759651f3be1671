package sam.io.internal.result;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import sam.api.result.Estimate;
import sam.io.internal.text.CsvText;
import sam.io.internal.text.NumberText;

/** A CSV table, filled cell by cell. Numbers are exact, and a spreadsheet takes no text for a formula. */
final class CsvTable {
    private final List<List<String>> rows = new ArrayList<>();
    private List<String> row = new ArrayList<>();

    CsvTable(String... header) {
        rows.add(List.of(header));
    }

    /** Starts a row. */
    CsvTable row() {
        row = new ArrayList<>();
        rows.add(row);
        return this;
    }

    CsvTable text(String text) {
        String visible = text.stripLeading();
        boolean formula = !visible.isEmpty() && "=+-@".indexOf(visible.charAt(0)) >= 0;
        row.add(formula ? "'" + text : text);
        return this;
    }

    CsvTable whole(int value) {
        row.add(Integer.toString(value));
        return this;
    }

    /** NaN gives an empty cell. Infinity is spelt as R and pandas read it. */
    CsvTable number(double value) {
        row.add(Double.isNaN(value) ? "" : NumberText.of(value).replace("Infinity", "Inf"));
        return this;
    }

    /** Three cells: the value and its limits. */
    CsvTable estimate(Estimate estimate) {
        return number(estimate.value()).number(estimate.low()).number(estimate.high());
    }

    void write(Path file) throws IOException {
        StringWriter buffer = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(buffer)) {
            rows.forEach(csv::writeRecord);
        }
        Files.write(file, CsvText.marked(buffer.toString()).getBytes(StandardCharsets.UTF_8));
    }
}
