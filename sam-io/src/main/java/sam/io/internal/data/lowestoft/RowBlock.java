package sam.io.internal.data.lowestoft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import sam.api.Range;
import sam.io.internal.data.Cells;
import sam.io.internal.data.Limits;
import sam.io.internal.data.NumberReader;
import sam.io.internal.data.Problems;
import sam.io.internal.text.TextFile;
import sam.io.internal.text.TextFile.Line;

/**
 * The rows of values of one table or survey. Spare columns are ignored, so a lost or added cell would shift values
 * unseen; the rows are therefore judged together, and must be equally long.
 */
final class RowBlock {
    private static final Pattern SPACE_BETWEEN_VALUES = Pattern.compile("[^,\\s]\\s++[-+.\\d]");
    private static final Pattern TIGHT_COMMA = Pattern.compile("\\d,\\d");
    private static final Pattern LOOSE_COMMA = Pattern.compile(",\\s++[-+.\\d]");

    /**
     * What the rows should hold.
     *
     * @param columns how many values each row needs
     * @param meaning what these are, such as {@code "ages 1-6"}, for messages
     * @param commas whether the header shows that commas separate the cells
     */
    record Shape(int firstYear, int columns, String meaning, boolean commas) {}

    private final TextFile file;
    private final List<Line> lines;
    private final Shape shape;

    private RowBlock(TextFile file, List<Line> lines, Shape shape) {
        this.file = file;
        this.lines = lines;
        this.shape = shape;
    }

    static double[][] read(TextFile file, List<Line> lines, Shape shape, NumberReader numbers, List<String> warnings) {
        return new RowBlock(file, lines, shape).values(numbers, warnings);
    }

    private double[][] values(NumberReader numbers, List<String> warnings) {
        List<List<String>> rows = rows(false);
        if (lines.stream().anyMatch(RowBlock::hasEmptyTabCell)) {
            // Two tabs may pad a row or stand around an empty cell. They pad it only if the rows then fit exactly.
            if (!rows.stream().allMatch(row -> width(row) == shape.columns())) {
                rows = tabCells(rows);
            }
        }
        int early = Cells.earlyShortRows(rows, shape.columns());
        if (early > 0) {
            warnings.add(file.place(lines.get(0).number()) + ": the rows of "
                    + new Range(shape.firstYear(), shape.firstYear() + early - 1) + " are too short for "
                    + shape.meaning() + ", so their oldest ages were taken as missing");
            for (int i = 0; i < early; i++) {
                rows.set(i, Cells.padded(rows.get(i), shape.columns()));
            }
        }
        double[][] values = new double[rows.size()][shape.columns()];
        int firstEmpty = 0;
        Problems problems = new Problems();
        for (int i = 0; i < rows.size(); i++) {
            List<String> row = rows.get(i);
            int line = lines.get(i).number();
            double[] target = values[i];
            problems.check(() -> fill(target, row, line, numbers));
            if (firstEmpty == 0
                    && row.subList(0, Math.min(row.size(), shape.columns())).contains("")) {
                firstEmpty = line;
            }
        }
        problems.throwIfAny();
        checkSpareColumns(rows, warnings);
        if (firstEmpty > 0) {
            warnings.add(file.place(firstEmpty) + ": empty cells, from this line on, were taken as missing");
        }
        return values;
    }

    private void fill(double[] values, List<String> row, int line, NumberReader numbers) {
        for (int j = 0; j < Math.min(row.size(), values.length); j++) {
            values[j] = numbers.read(row.get(j), line);
        }
        if (row.size() < values.length) {
            throw file.error(
                    line,
                    "the row has " + row.size() + " values, but needs " + shape.columns() + " for " + shape.meaning());
        }
    }

    /** The rows with every tab as a delimiter, unless that leaves two readings. */
    private List<List<String>> tabCells(List<List<String>> padded) {
        List<List<String>> strict = rows(true);
        if (padded.stream().anyMatch(row -> width(row) < shape.columns())) {
            return strict;
        }
        for (int i = 0; i < strict.size(); i++) {
            List<String> row = strict.get(i);
            if (row.subList(0, Math.min(row.size(), shape.columns())).contains("")) {
                throw file.error(
                        lines.get(i).number(),
                        "with spare columns, two tabs in a row can be an empty cell or padding; write NA for a missing value, and one tab between values");
            }
        }
        return strict;
    }

    private void checkSpareColumns(List<List<String>> rows, List<String> warnings) {
        int[] widths = rows.stream().mapToInt(this::width).toArray();
        int[] sorted = Arrays.stream(widths).sorted().toArray();
        int usual = sorted[(sorted.length - 1) / 2];
        for (int i = 0; i < widths.length; i++) {
            if (widths[i] != usual) {
                throw file.error(
                        lines.get(i).number(),
                        "the row has " + widths[i] + " values where others have " + usual
                                + ", so it is not clear which are " + shape.meaning()
                                + "; write numbers without spaces in them, and put # before a note");
            }
        }
        if (usual > shape.columns()) {
            warnings.add(file.place(lines.get(0).number()) + ": the rows have " + usual + " values; the first "
                    + shape.columns() + " were read as " + shape.meaning() + ", and the rest ignored");
        }
    }

    /** How many values a row holds, leaving out the empty cells and the notes after those that are needed. */
    private int width(List<String> row) {
        int width = Math.min(row.size(), shape.columns());
        while (width < row.size() && !row.get(width).isEmpty() && Cells.isValue(row.get(width))) {
            width++;
        }
        return width;
    }

    /** The cells of each row, without the year if the rows are labelled with it. */
    private List<List<String>> rows(boolean strictTabs) {
        List<List<String>> rows = new ArrayList<>();
        int leading = 0;
        int trailing = 0;
        for (Line line : lines) {
            List<String> cells = cells(line, strictTabs);
            leading += isYear(cells, 0, rows.size()) ? 1 : 0;
            trailing += isYear(cells, lastNumber(cells), rows.size()) ? 1 : 0;
            rows.add(cells);
        }
        int most = Math.max(2, lines.size() / 2 + 1);
        for (int i = 0; i < rows.size(); i++) {
            List<String> cells = rows.get(i);
            int last = lastNumber(cells);
            if (leading >= most) {
                if (!isYear(cells, 0, i)) {
                    throw file.error(
                            lines.get(i).number(),
                            "the rows start with their year, and this one should start with "
                                    + (shape.firstYear() + i));
                }
                rows.set(i, cells.subList(1, cells.size()));
            } else if (isYear(cells, last, i) && (trailing >= most || last >= shape.columns())) {
                rows.set(i, cells.subList(0, last));
            } else if (trailing >= most && last >= shape.columns()) {
                throw file.error(
                        lines.get(i).number(),
                        "the rows end with their year, and this one should end with " + (shape.firstYear() + i));
            }
        }
        return rows;
    }

    private boolean isYear(List<String> cells, int index, int row) {
        int year = shape.firstYear() + row;
        return year >= 1000
                && index >= 0
                && index < cells.size()
                && cells.get(index).equals(Integer.toString(year));
    }

    private static int lastNumber(List<String> cells) {
        int index = cells.size() - 1;
        while (index >= 0 && !Cells.isNumber(cells.get(index))) {
            index--;
        }
        return index;
    }

    private static boolean hasEmptyTabCell(Line line) {
        String content = Cells.content(line.text());
        return content.indexOf('\t') >= 0 && Cells.fields(content, '\t').contains("");
    }

    private List<String> cells(Line line, boolean strictTabs) {
        if (Cells.hasSpacedThousands(line.text())) {
            throw file.error(
                    line.number(),
                    "a no-break space seems to separate thousands; write numbers without spaces in them");
        }
        String content = Cells.content(line.text());
        List<String> cells;
        if (content.indexOf(';') >= 0
                && !SPACE_BETWEEN_VALUES.matcher(content.split(";", 2)[0]).find()) {
            cells = Cells.fields(content, ';');
        } else if (isCommaSeparated(content)) {
            if (TIGHT_COMMA.matcher(content).find()
                    && LOOSE_COMMA.matcher(content).find()
                    && !content.contains(".")
                    && !content.contains("\"")) {
                throw file.error(
                        line.number(),
                        "commas seem both to separate values and to stand inside them; use decimal points");
            }
            cells = Cells.fields(content, ',');
        } else if (strictTabs && content.indexOf('\t') >= 0) {
            cells = Cells.fields(content, '\t');
        } else {
            cells = Cells.words(content, " \t;");
            checkSpacesInTabCells(line, content, cells);
        }
        if (cells.size() > Limits.CELLS_IN_A_LINE) {
            throw file.error(line.number(), "the row has more cells than the limit of " + Limits.CELLS_IN_A_LINE);
        }
        return cells;
    }

    /** Tabs and spaces may be mixed, but not where {@code 1 234} between tabs may be one number. */
    private void checkSpacesInTabCells(Line line, String content, List<String> words) {
        if (content.indexOf('\t') >= 0 && width(words) > shape.columns()) {
            for (String field : Cells.fields(content, '\t')) {
                if (field.matches("\\d{1,3}(?: \\d{3}){1,6}(?:[.,]\\d+)?")) {
                    throw file.error(
                            line.number(),
                            TextFile.quote(field)
                                    + " can be one value or several; write numbers without spaces in them");
                }
            }
        }
    }

    private boolean isCommaSeparated(String content) {
        return content.indexOf(',') >= 0
                && (shape.commas() || shape.columns() > 1)
                && !SPACE_BETWEEN_VALUES
                        .matcher(content.replaceFirst("[A-Za-z]{3}.*", ""))
                        .find()
                && (shape.commas()
                        || content.indexOf('\t') < 0
                        || LOOSE_COMMA.matcher(content).find());
    }
}
