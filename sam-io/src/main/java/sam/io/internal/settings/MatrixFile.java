package sam.io.internal.settings;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sam.api.InputException;
import sam.api.Matrix;
import sam.io.internal.data.Limits;
import sam.io.internal.text.TextFile;
import sam.io.internal.tree.Numerals;

/**
 * Reads a matrix from a CSV file. Lines of words above the numbers are titles and headers. A first column holds row
 * names if its header is empty, as R and pandas write it, or if it holds only words.
 */
final class MatrixFile {
    private static final Pattern SEPARATOR = Pattern.compile("[;,\\s]");

    /** A line's cells, and whether empty ones after them were left off. */
    private record Row(String place, List<String> cells, boolean endsEmpty) {}

    private MatrixFile() {}

    static Matrix read(Path path) {
        TextFile file = TextFile.read(path);
        List<TextFile.Line> lines = file.lines().stream()
                .filter(line -> !line.text().isBlank() && !line.text().strip().startsWith("#"))
                .toList();
        if (lines.size() > Limits.CELLS_IN_A_LINE) {
            throw file.error("a matrix has more rows than the limit of " + Limits.CELLS_IN_A_LINE);
        }
        char separator = separator(lines);
        List<Row> rows = new ArrayList<>();
        Row header = null;
        for (TextFile.Line line : lines) {
            Row row = split(line.text(), separator, file.place(line.number()));
            if (row.cells.isEmpty()) {
                continue;
            }
            if (rows.isEmpty() && isHeader(row)) {
                header = row;
            } else {
                rows.add(row);
            }
        }
        if (rows.isEmpty()) {
            throw new InputException(file.name() + ": there are no numbers in this file");
        }
        if (header != null && rows.get(0).cells.size() < header.cells.size()) {
            throw InputException.at(
                    rows.get(0).place,
                    "this row has " + rows.get(0).cells.size() + " cells, but the header has " + header.cells.size());
        }
        int width = rows.get(0).cells.size();
        if (rows.stream().allMatch(Row::endsEmpty) && (header == null || header.cells.size() < width)) {
            throw InputException.at(
                    rows.get(0).place,
                    "column " + (width + 1)
                            + " is empty in every row. Fill it in, or remove the separator at the end of each line");
        }
        refuseThousands(rows);
        return numbers(rows, hasRowNames(header, rows) ? 1 : 0);
    }

    /** The first of semicolon, tab, comma and space that the last line with several cells holds. */
    private static char separator(List<TextFile.Line> lines) {
        String last = lines.stream()
                .map(line -> line.text().strip())
                .filter(text -> SEPARATOR.matcher(text).find())
                .reduce("", (earlier, later) -> later);
        return (char)
                ";\t,".chars().filter(c -> last.indexOf(c) >= 0).findFirst().orElse(' ');
    }

    private static Row split(String line, char separator, String place) {
        String text = separator == ' ' ? line.strip().replaceAll("\\s+", " ") : line;
        if (text.chars().filter(c -> c == separator).count() >= Limits.CELLS_IN_A_LINE) {
            throw InputException.at(place, "this row has more cells than the limit of " + Limits.CELLS_IN_A_LINE);
        }
        List<String> cells = new ArrayList<>();
        try (CsvReader<CsvRecord> reader =
                CsvReader.builder().fieldSeparator(separator).ofCsvRecord(text)) {
            reader.forEach(row -> row.getFields().forEach(cell -> cells.add(cell.strip())));
        } catch (IOException | CsvParseException e) {
            throw InputException.at(place, "this line is not valid CSV; check its quotes");
        }
        int count = cells.size();
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return new Row(place, cells, cells.size() < count);
    }

    private static boolean isHeader(Row row) {
        List<String> cells = row.cells;
        if (cells.stream().noneMatch(cell -> number(cell).isPresent() || cell.equals("NA"))) {
            return true;
        }
        // Columns that are numbered 0, 1, 2 or 1, 2, 3, beside the empty corner above the row names.
        int first = cells.size() > 2 ? Numerals.integer(cells.get(1)).orElse(-1) : -1;
        return cells.get(0).isEmpty()
                && (first == 0 || first == 1)
                && IntStream.range(1, cells.size()).allMatch(j -> cells.get(j).equals(Integer.toString(first + j - 1)));
    }

    private static boolean hasRowNames(@Nullable Row header, List<Row> rows) {
        int width = rows.get(0).cells.size();
        if (width > 1 && rows.stream().allMatch(row -> isName(row.cells.get(0)))) {
            return true;
        }
        if (header == null) {
            return false;
        }
        String corner = header.cells.get(0);
        if (header.cells.size() == width && corner.isEmpty()) {
            return true;
        }
        boolean oneShort = header.cells.size() == width - 1 && width > 2;
        if (oneShort || (width > 1 && header.cells.size() == width && corner.matches("(?i)ages?"))) {
            throw InputException.at(
                    header.place,
                    "it is not clear whether the first column names the rows or belongs to the matrix."
                            + " Give it an empty header if it names them, or one such as x1 if it belongs");
        }
        return false;
    }

    /** A comma is a decimal mark, unless every one of them could as well mark thousands. */
    private static void refuseThousands(List<Row> rows) {
        List<String> commas = rows.stream()
                .flatMap(row -> row.cells.stream())
                .filter(cell -> cell.contains(","))
                .toList();
        if (!commas.isEmpty() && commas.stream().allMatch(cell -> cell.matches("-?[1-9]\\d{0,2},\\d{3}"))) {
            Row first = rows.stream()
                    .filter(row -> row.cells.contains(commas.get(0)))
                    .findFirst()
                    .orElseThrow();
            throw InputException.at(
                    first.place,
                    "the comma in '" + commas.get(0)
                            + "' could mark decimals or thousands; write a decimal point, or no mark");
        }
    }

    private static boolean isName(String cell) {
        return number(cell).isEmpty()
                && !cell.matches("NA|NaN|-?Inf")
                && cell.chars().anyMatch(Character::isLetter);
    }

    private static Matrix numbers(List<Row> rows, int skipped) {
        int width = rows.get(0).cells.size();
        boolean points =
                rows.stream().flatMap(row -> row.cells.stream().skip(skipped)).anyMatch(c -> c.contains("."));
        double[][] values = new double[rows.size()][width - skipped];
        for (int i = 0; i < values.length; i++) {
            Row row = rows.get(i);
            if (row.cells.size() != width) {
                throw InputException.at(
                        row.place, "this row has " + row.cells.size() + " cells, but the first has " + width);
            }
            for (int j = skipped; j < width; j++) {
                String cell = row.cells.get(j);
                OptionalDouble value = number(cell);
                if (value.isEmpty()) {
                    throw InputException.at(row.place, "'" + cell + "' in column " + (j + 1) + " is not a number");
                }
                if (points && cell.contains(",")) {
                    throw InputException.at(
                            row.place, "'" + cell + "' has a comma, but other numbers here have decimal points");
                }
                values[i][j - skipped] = value.getAsDouble();
            }
        }
        return Matrix.of(values);
    }

    private static OptionalDouble number(String cell) {
        return Numerals.number(cell.replace(',', '.'));
    }
}
