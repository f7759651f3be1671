package sam.io.internal.data.headed;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sam.api.InputException;
import sam.io.internal.data.Cells;
import sam.io.internal.data.Headings;
import sam.io.internal.data.Limits;
import sam.io.internal.data.NumberReader;
import sam.io.internal.data.Problems;
import sam.io.internal.text.NumberText;
import sam.io.internal.text.TextFile;
import sam.io.internal.text.TextFile.Line;

/**
 * A table with a line that names its columns, as spreadsheets, R and pandas save it. The header shows what separates
 * the cells. Row names and a title are dropped.
 */
public final class HeadedTable {
    private static final Pattern AFTER_WHOLE = Pattern.compile("(?<=\\d)(?:\\+|,0{1,2})$");
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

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
        this(file, HeadedLines.withoutNotes(HeadedLines.fromHeader(file, key)), false);
    }

    /** The same for a table of words, in which no last line can be told from a row, and so none is taken for a note. */
    public static HeadedTable ofWords(TextFile file, String key) {
        return new HeadedTable(file, HeadedLines.fromHeader(file, key), false);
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
        char delimiter = HeadedLines.delimiter(lines.get(0));
        List<String> names = new ArrayList<>(HeadedLines.names(lines.get(0)));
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
            List<String> cells = HeadedLines.cells(line, delimiter, header.size() + labels);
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
        String text = HeadedLines.withHashes(row.cells().get(column).replace("\"\"", "\""));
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

    private boolean hasRowName(Line line, int number, char delimiter) {
        List<String> cells = HeadedLines.cells(line, delimiter, header.size());
        String text = line.text().strip();
        boolean aloneInQuotes =
                text.startsWith("\"") && text.chars().filter(c -> c == '"').count() == 2;
        return cells.size() == header.size() + 1
                && (aloneInQuotes || cells.get(0).equals(Integer.toString(number)));
    }
}
