package sam.io.internal.data;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import sam.api.InputException;
import sam.io.internal.text.TextFile;
import sam.io.internal.text.TextFile.Line;

/**
 * A table with a line that names its columns, as spreadsheets, R and pandas save it. The header shows what separates
 * the cells. Row names and a title are dropped.
 */
final class HeadedTable {
    private static final int LONGEST_TITLE = 10;
    private static final char SPACE = ' ';

    /** One row, with a cell for each column. */
    record Row(int line, List<String> cells) {}

    private final TextFile file;
    private final NumberReader numbers;
    private final int headerLine;
    private final List<String> header;
    private final List<Row> rows = new ArrayList<>();

    /** Reads the table under the header, which is known by the name of one of its columns. */
    HeadedTable(TextFile file, String key) {
        this.file = file;
        this.numbers = new NumberReader(file);
        List<Line> lines = file.lines().stream()
                .filter(line -> !Cells.isBlank(Cells.content(line.text()))
                        && !line.text().strip().startsWith("\"#"))
                .toList();
        if (lines.isEmpty()) {
            throw file.error("the file is empty");
        }
        int start = headerIndex(lines, key);
        headerLine = lines.get(start).number();
        char delimiter = delimiter(withoutComment(lines.get(start).text()));
        List<String> names = names(lines.get(start));
        if (names.size() > Limits.CELLS_IN_A_LINE || (long) names.size() * lines.size() > Limits.VALUES) {
            throw headerError("the table is beyond the limits of " + Limits.CELLS_IN_A_LINE + " columns and "
                    + Limits.VALUES + " values");
        }
        boolean labelled = !names.isEmpty() && names.get(0).isEmpty();
        header = names.stream()
                .skip(labelled ? 1 : 0)
                .map(name -> name.replace("\"\"", "\""))
                .toList();
        List<Line> body = lines.subList(start + 1, lines.size());
        // R's write.table gives the row names no place in the header. It quotes them, or else they count from 1.
        int labels =
                labelled || IntStream.range(0, body.size()).allMatch(i -> hasRowName(body.get(i), i + 1, delimiter))
                        ? 1
                        : 0;
        for (Line line : body) {
            List<String> cells = cells(line, delimiter, header.size() + labels);
            if (cells.size() != header.size() + labels) {
                throw file.error(
                        line.number(),
                        "the row has " + cells.size() + " cells, but the header has " + (header.size() + labels)
                                + (cells.size() < header.size() + labels
                                        ? "; write NA for a missing value"
                                        : "; write numbers with decimal points and without thousands separators"));
            }
            rows.add(new Row(line.number(), cells.subList(labels, cells.size())));
        }
    }

    List<String> header() {
        return header;
    }

    /** The rows under the header, of which there must be some. */
    List<Row> rows() {
        if (rows.isEmpty()) {
            throw headerError("there are no rows under the header");
        }
        return rows;
    }

    /**
     * The index of a column. Letter case counts only in a name of one letter.
     *
     * @param expected what the header should be, for the message
     */
    int column(String name, String expected) {
        int[] found = IntStream.range(0, header.size())
                .filter(j -> name.length() == 1
                        ? header.get(j).equals(name)
                        : header.get(j).equalsIgnoreCase(name))
                .toArray();
        if (found.length != 1) {
            throw headerError("there is " + (found.length == 0 ? "no column " : "more than one column ")
                    + TextFile.quote(name) + "; a line above the values must name the columns: " + expected);
        }
        return found[0];
    }

    /** The cell's value, NaN for a missing one. It holds only once {@link #finish} has passed. */
    double number(Row row, int column) {
        return numbers.read(row.cells().get(column), row.line());
    }

    /** A cell that holds a year, an age or a code. */
    int whole(Row row, int column) {
        String cell = row.cells().get(column).replaceFirst("(?<=\\d)(?:\\+|,0{1,2})$", "");
        if (!Cells.isWhole(cell) || Cells.whole(cell) < 0 || Cells.whole(cell) > Limits.LAST_YEAR) {
            throw file.error(
                    row.line(),
                    "the column " + TextFile.quote(header.get(column)) + " needs a whole number from 0 to "
                            + Limits.LAST_YEAR + ", but has " + TextFile.quote(cell));
        }
        return (int) Cells.whole(cell);
    }

    /** Refuses a file whose numbers can be read in two ways. */
    void finish() {
        numbers.finish();
    }

    InputException headerError(String cause) {
        return file.error(headerLine, cause);
    }

    /** The last line before the values that has the key, which a title may mention too; failing that, the first. */
    private static int headerIndex(List<Line> lines, String key) {
        int found = -1;
        for (int i = 0; i < Math.min(lines.size(), LONGEST_TITLE); i++) {
            List<String> cells = names(lines.get(i));
            if (cells.stream().anyMatch(key::equalsIgnoreCase)) {
                found = i;
            } else if (cells.stream().filter(Cells::isNumber).count()
                    >= (found < 0 ? Math.max(2, cells.size() / 2) : 1)) {
                break;
            }
        }
        return Math.max(found, 0);
    }

    private static List<String> names(Line line) {
        String text = withoutComment(line.text());
        char delimiter = delimiter(text);
        return trimmed(delimiter == SPACE ? Cells.words(text, " \u00A0") : Cells.fields(text, delimiter), 0);
    }

    private boolean hasRowName(Line line, int number, char delimiter) {
        List<String> cells = cells(line, delimiter, header.size());
        String text = line.text().strip();
        boolean aloneInQuotes =
                text.startsWith("\"") && text.chars().filter(c -> c == '"').count() == 2;
        return cells.size() == header.size() + 1
                && (aloneInQuotes || cells.get(0).equals(Integer.toString(number)));
    }

    private static List<String> cells(Line line, char delimiter, int expected) {
        String content = Cells.content(line.text());
        if (delimiter == SPACE) {
            return Cells.words(content, " \t");
        }
        List<String> cells = trimmed(Cells.fields(content, delimiter), expected);
        if (delimiter == '\t' && cells.size() != expected) {
            // Tabs may pad a row, or be mixed with spaces.
            List<String> words = Cells.words(content, " \t");
            return words.size() == expected ? words : cells;
        }
        return cells;
    }

    /** Without the empty cells at the end, beyond those that are expected. */
    private static List<String> trimmed(List<String> cells, int expected) {
        int end = cells.size();
        while (end > expected && cells.get(end - 1).isEmpty()) {
            end--;
        }
        return cells.subList(0, end);
    }

    private static char delimiter(String header) {
        for (char delimiter : new char[] {';', '\t', ','}) {
            if (trimmed(Cells.fields(header, delimiter), 0).size() > 1) {
                return delimiter;
            }
        }
        return SPACE;
    }

    /** In the header, a # belongs to a name unless it follows a space outside quotes. */
    private static String withoutComment(String header) {
        boolean quoted = false;
        for (int i = 0; i < header.length(); i++) {
            quoted ^= header.charAt(i) == '"';
            if (!quoted && i > 0 && header.charAt(i) == '#' && Character.isWhitespace(header.charAt(i - 1))) {
                return header.substring(0, i);
            }
        }
        return header;
    }
}
