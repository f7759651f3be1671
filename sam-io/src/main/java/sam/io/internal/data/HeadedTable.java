package sam.io.internal.data;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sam.api.InputException;
import sam.io.internal.text.NumberText;
import sam.io.internal.text.TextFile;
import sam.io.internal.text.TextFile.Line;

/**
 * A table with a line that names its columns, as spreadsheets, R and pandas save it. The header shows what separates
 * the cells. Row names and a title are dropped.
 */
public final class HeadedTable {
    private static final int LONGEST_TITLE = 10;
    private static final char SPACE = ' ';
    private static final char KEPT_HASH = '\uE000';
    private static final Pattern AFTER_WHOLE = Pattern.compile("(?<=\\d)(?:\\+|,0{1,2})$");
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");
    private static final Pattern NUMBER_SIGN = Pattern.compile("(?<=\\p{L} ?)#(?=\\d)");

    /** What climate series and sample sheets have for a missing value, such as -99.9 and -999. */
    private static final Pattern MISSING_CODE = Pattern.compile("-99(?:9++(?:[.,]9*+0*+)?|[.,]9++0*+)");

    /** One row, with a cell for each column. */
    public record Row(int line, List<String> cells) {}

    private final TextFile file;
    private final NumberReader numbers;
    private final int headerLine;
    private final List<String> header;
    /** In a table that was transposed, the line of each column; otherwise empty. */
    private final List<Integer> columnLines;

    private final List<Row> rows = new ArrayList<>();

    /** Reads the table under the header, which is known by the name of one of its columns. */
    public HeadedTable(TextFile file, String key) {
        this(file, withoutNotes(fromHeader(file, key)), false);
    }

    /** The same for a table of words, in which no last line can be told from a row, and so none is taken for a note. */
    public static HeadedTable ofWords(TextFile file, String key) {
        return new HeadedTable(file, fromHeader(file, key), false);
    }

    /**
     * Reads a header and the rows under it.
     *
     * @param keepRowNames whether row names are the first column, whose heading may then be empty or absent
     */
    HeadedTable(TextFile file, List<Line> lines, boolean keepRowNames) {
        this.file = file;
        this.numbers = new NumberReader(file);
        headerLine = lines.get(0).number();
        columnLines = List.of();
        char delimiter = delimiter(withoutComment(lines.get(0).text()));
        List<String> names = new ArrayList<>(names(lines.get(0)));
        if (keepRowNames
                && (Headings.age(names.get(0)).isPresent()
                        || !Headings.year(names.get(0)).isEmpty())) {
            names.add(0, "");
        }
        if (names.size() > Limits.CELLS_IN_A_LINE || (long) names.size() * lines.size() > Limits.CELLS_IN_A_TABLE) {
            throw headerError("the table is beyond the limits of " + Limits.CELLS_IN_A_LINE + " columns and "
                    + Limits.CELLS_IN_A_TABLE + " cells");
        }
        boolean labelled = !keepRowNames && !names.isEmpty() && names.get(0).isEmpty();
        header = names.stream()
                .skip(labelled ? 1 : 0)
                .map(name -> name.replace("\"\"", "\""))
                .toList();
        List<Line> body = lines.subList(1, lines.size());
        // R's write.table gives the row names no place in the header. It quotes them, or else they count from 1.
        int labels = labelled
                        || (!keepRowNames
                                && IntStream.range(0, body.size())
                                        .allMatch(i -> hasRowName(body.get(i), i + 1, delimiter)))
                ? 1
                : 0;
        Problems problems = new Problems();
        for (Line line : body) {
            List<String> cells = cells(line, delimiter, header.size() + labels);
            if (cells.size() != header.size() + labels) {
                problems.add(file.error(
                        line.number(),
                        "the row has " + cells.size() + " cells, but the header has " + (header.size() + labels)
                                + (cells.size() < header.size() + labels
                                        ? "; write NA for a missing value"
                                        : "; write numbers with decimal points and without thousands separators")));
            } else {
                rows.add(new Row(line.number(), cells.subList(labels, cells.size())));
            }
        }
        problems.throwIfAny();
    }

    /** The same cells with rows and columns exchanged. The given column's cells become the headings. */
    private HeadedTable(HeadedTable table, int labels, List<Integer> columns) {
        file = table.file;
        numbers = table.numbers;
        headerLine = table.headerLine;
        header = Stream.concat(Stream.of("year"), table.rows().stream().map(row -> table.text(row, labels)))
                .toList();
        columnLines = Stream.concat(Stream.of(headerLine), table.rows.stream().map(Row::line))
                .toList();
        for (int column : columns) {
            Stream<String> cells = table.rows.stream().map(row -> row.cells().get(column));
            rows.add(new Row(
                    headerLine,
                    Stream.concat(Stream.of(Headings.year(table.header.get(column))), cells)
                            .toList()));
        }
    }

    /** The table with a row for each of these columns of years. */
    HeadedTable transposed(int labels, List<Integer> years) {
        return new HeadedTable(this, labels, years);
    }

    /** The lines of a table, from its header on, without the notes under it. */
    static List<Line> withoutNotes(List<Line> lines) {
        char delimiter = delimiter(withoutComment(lines.get(0).text()));
        int width = names(lines.get(0)).size();
        int end = lines.size();
        while (end > 2 && isNote(lines.get(end - 1), delimiter, width)) {
            end--;
        }
        return lines.subList(0, end);
    }

    /** Whether the line is text from which no value would be lost. It may mention a year. */
    private static boolean isNote(Line line, char delimiter, int width) {
        List<String> cells = cells(line, delimiter, 0).stream()
                .filter(cell -> !cell.isEmpty())
                .toList();
        long words = cells.stream().filter(Cells::isWord).count();
        List<String> values = cells.stream().filter(Cells::isValue).toList();
        if (words == 0 || line.text().contains(TextFile.UNCALCULATED)) {
            // A rule under the table has no letter and no digit.
            return cells.size() == 1 && cells.get(0).matches("\\p{Punct}++");
        }
        boolean onlyYears = values.stream().allMatch(Cells::isYear) && (values.isEmpty() || cells.size() != width);
        return delimiter == SPACE ? onlyYears || words > values.size() + 1 : onlyYears && !Cells.isValue(cells.get(0));
    }

    /** Warns if the lines of a table end before the file's. */
    static void warnOfNotes(TextFile file, List<Line> table, List<String> warnings) {
        int last = table.get(table.size() - 1).number();
        DataLines.filled(file).stream()
                .filter(line -> line.number() > last)
                .findFirst()
                .ifPresent(note -> warnings.add(file.place(note.number())
                        + ": the lines from here on are not rows of the table, and were ignored"));
    }

    /** The line's cells as the header separates them, with nothing taken for a comment. */
    static List<String> uncut(Line line, Line header) {
        return cells(
                        new Line(line.number(), line.text().replace('#', KEPT_HASH)),
                        delimiter(withoutComment(header.text())),
                        names(header).size())
                .stream()
                .map(cell -> cell.replace(KEPT_HASH, '#'))
                .toList();
    }

    /** The line with its first # kept from starting a comment. */
    static Line withHashKept(Line line) {
        return new Line(line.number(), line.text().replaceFirst("#", String.valueOf(KEPT_HASH)));
    }

    /** The lines with NA added to the early rows that lack their oldest ages. */
    static List<Line> withEarlyRowsFilled(TextFile file, List<Line> lines, List<String> warnings) {
        char delimiter = delimiter(withoutComment(lines.get(0).text()));
        List<Line> filled = new ArrayList<>(lines);
        int width = cells(
                        lines.get(lines.size() - 1),
                        delimiter,
                        names(lines.get(0)).size())
                .size();
        List<List<String>> rows = lines.stream()
                .skip(1)
                .map(line -> cells(line, delimiter, width))
                .toList();
        int early = Cells.earlyShortRows(rows, width);
        for (int i = 1; i <= early; i++) {
            filled.set(i, line(lines.get(i).number(), Cells.padded(rows.get(i - 1), width), delimiter));
        }
        if (early > 0) {
            warnings.add(file.place(lines.get(1).number()) + ": the first " + early
                    + " rows are shorter than the others, so their oldest ages were taken as missing");
        }
        return filled;
    }

    /** The header that two lines give together, as when Year stands above an empty cell, and Age above the ages. */
    static Line joined(Line upper, Line lower) {
        char delimiter = delimiter(withoutComment(lower.text()));
        List<String> above = trimmed(Cells.fields(withoutComment(upper.text()), delimiter), 0);
        List<String> cells = new ArrayList<>(names(lower));
        for (int j = 0; j < above.size(); j++) {
            if (j == cells.size()) {
                cells.add(above.get(j));
            } else if (cells.get(j).isEmpty()) {
                cells.set(j, above.get(j));
            }
        }
        return line(lower.number(), cells, delimiter);
    }

    private static Line line(int number, List<String> cells, char delimiter) {
        return new Line(
                number,
                cells.stream().map(cell -> '"' + cell + '"').collect(Collectors.joining(String.valueOf(delimiter))));
    }

    private static List<Line> fromHeader(TextFile file, String key) {
        List<Line> lines = DataLines.filled(file);
        return lines.subList(headerIndex(lines, key), lines.size());
    }

    /** The index of a column that need not be there, or -1. */
    public int optionalColumn(String name) {
        return Headings.find(header, name) < 0 ? -1 : column(name, name + " once");
    }

    public boolean isMissing(Row row, int column) {
        return Cells.isMissing(row.cells().get(column));
    }

    boolean hasNumbers(int column) {
        return rows.stream().anyMatch(row -> Cells.isNumber(row.cells().get(column)));
    }

    public String text(Row row, int column) {
        String text = row.cells().get(column).replace("\"\"", "\"").replace(KEPT_HASH, '#');
        return CONTROL.matcher(text).replaceAll(" ");
    }

    public InputException error(Row row, String cause) {
        return file.error(row.line(), cause);
    }

    int headerLine() {
        return headerLine;
    }

    /** Warns that the columns with these indices were not read. Those without a heading are passed over. */
    void warnOfIgnored(List<Integer> columns, String kind, List<String> warnings) {
        List<String> names = columns.stream()
                .map(header::get)
                .filter(name -> !name.isEmpty())
                .map(TextFile::quote)
                .toList();
        if (!names.isEmpty()) {
            warnings.add(file.place(headerLine) + ": " + (columnLines.isEmpty() ? "columns" : "rows") + " that are not "
                    + kind + " were ignored: " + String.join(", ", names));
        }
    }

    /** The line with the # in names such as {@code Survey #2}, and within quotes, kept from starting a comment. */
    private static String withNamesKept(String line) {
        if (line.indexOf('#') < 0) {
            return line;
        }
        char[] chars = NUMBER_SIGN
                .matcher(line.replace("#N/A", "NA"))
                .replaceAll(String.valueOf(KEPT_HASH))
                .toCharArray();
        boolean quoted = false;
        for (int i = 0; i < chars.length; i++) {
            quoted ^= chars[i] == '"';
            chars[i] = quoted && chars[i] == '#' && chars[i - 1] != '"' ? KEPT_HASH : chars[i];
        }
        return new String(chars);
    }

    public List<String> header() {
        return header;
    }

    /** The rows under the header, of which there must be some. */
    public List<Row> rows() {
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
    public int column(String name, String expected) {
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
    public double number(Row row, int column) {
        return numbers.read(row.cells().get(column), columnLines.isEmpty() ? row.line() : columnLines.get(column));
    }

    /** As {@link #number}, for a quantity that can be negative, so that a code for a missing value could pass for one. */
    public double measured(Row row, int column) {
        String cell = row.cells().get(column);
        if (MISSING_CODE.matcher(cell).matches()) {
            throw error(
                    row,
                    TextFile.quote(cell) + " looks like a code for a missing value; write NA, or " + cell
                            + "e0 if it is the value");
        }
        return number(row, column);
    }

    /** The cell that {@link #measured} reads as this value. */
    public static String cell(double value) {
        String cell = Double.isNaN(value) ? "NA" : NumberText.of(value);
        return MISSING_CODE.matcher(cell).matches() ? cell + "e0" : cell;
    }

    /** A cell that holds a year, an age or a code. */
    public int whole(Row row, int column) {
        String text = row.cells().get(column);
        String cell = Cells.isWhole(text) ? text : AFTER_WHOLE.matcher(text).replaceFirst("");
        if (!Cells.isWhole(cell) || Cells.whole(cell) < 0 || Cells.whole(cell) > Limits.LAST_YEAR) {
            throw file.error(
                    row.line(),
                    "the column " + TextFile.quote(header.get(column)) + " needs a whole number from 0 to "
                            + Limits.LAST_YEAR + ", but has " + TextFile.quote(cell));
        }
        return (int) Cells.whole(cell);
    }

    /** Refuses a file whose numbers can be read in two ways. */
    public void finish() {
        numbers.finish();
    }

    public InputException headerError(String cause) {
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

    static List<String> names(Line line) {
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
        String content = Cells.content(withNamesKept(line.text()));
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
