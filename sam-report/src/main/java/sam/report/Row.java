package sam.report;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A row of one of a result's tables. */
record Row(List<String> header, List<String> cells) {
    static List<Row> parse(String csv) {
        List<List<String>> lines =
                CsvReader.builder().ofCsvRecord(csv.startsWith("\uFEFF") ? csv.substring(1) : csv).stream()
                        .map(CsvRecord::getFields)
                        .toList();
        return lines.stream().skip(1).map(cells -> new Row(lines.get(0), cells)).toList();
    }

    /** The items with each key, in the order in which the keys first appear. */
    static <T> Map<String, List<T>> groups(List<T> items, Function<T, String> key) {
        return items.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    /** Without the apostrophe that guards it from spreadsheets; empty if the table has no such column. */
    String text(String column) {
        String cell = cell(column);
        return cell.startsWith("'") ? cell.replaceFirst("^'(?=\\s*[=+\\-@])", "") : cell;
    }

    /** NaN if there is none. */
    double number(String column) {
        String cell = cell(column);
        return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell.replace("Inf", "Infinity"));
    }

    boolean has(String column) {
        return Double.isFinite(number(column));
    }

    boolean is(String column, String text) {
        return text(column).equals(text);
    }

    boolean converged() {
        return is("converged", "true");
    }

    int year() {
        return (int) number("year");
    }

    private String cell(String column) {
        int index = header.indexOf(column);
        return index < 0 ? "" : cells.get(index);
    }
}
