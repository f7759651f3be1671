package sam.io.internal.data;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sam.io.internal.text.TextFile;
import sam.io.internal.workbook.Workbook;

/**
 * Reads the numbers of one file. A comma is a decimal mark only if the file shows that it is: some value has one that
 * cannot separate thousands, and no value has a decimal point.
 */
public final class NumberReader {
    private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern GROUPED = Pattern.compile("[+-]?\\d{1,3}(?:[.,' ]\\d{3}){1,6}(?:[.,]\\d++)?");

    private static final Pattern POINT_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}\\.\\d{3}");

    private record Seen(int line, String cell) {}

    private final TextFile file;
    private @Nullable Seen point;
    private @Nullable Seen comma;
    private @Nullable Seen ambiguous;
    private boolean pointIsDecimal;
    private boolean hasHundreds;

    public NumberReader(TextFile file) {
        this.file = file;
    }

    /** The cell's value, NaN for a missing one. It holds only once {@link #finish} has passed. */
    public double read(String cell, int line) {
        if (Cells.isMissing(cell)) {
            return Double.NaN;
        }
        if (cell.startsWith(Workbook.UNCALCULATED)) {
            throw file.error(
                    line,
                    "the formula in " + TextFile.quote(cell.substring(Workbook.UNCALCULATED.length()))
                            + " was never calculated; open the workbook in a spreadsheet, recalculate it and save it");
        }
        if (!Cells.isNumber(cell)) {
            String advice = GROUPED.matcher(cell).matches()
                    ? "write it without thousands separators"
                    : "write NA for a missing value";
            throw file.error(line, TextFile.quote(cell) + " is not a number; " + advice);
        }
        if (cell.indexOf('.') >= 0) {
            point = point == null ? new Seen(line, cell) : point;
        } else if (cell.indexOf(',') >= 0) {
            if (THOUSANDS.matcher(cell).matches()) {
                ambiguous = ambiguous == null ? new Seen(line, cell) : ambiguous;
            } else {
                comma = comma == null ? new Seen(line, cell) : comma;
            }
        }
        double value = parse(cell);
        if (!pointIsDecimal) {
            boolean hasPoint = cell.indexOf('.') >= 0;
            pointIsDecimal = hasPoint ? !POINT_THOUSANDS.matcher(cell).matches() : value >= 1000;
            hasHundreds |= !hasPoint && value >= 100;
        }
        if (Double.isInfinite(value)) {
            throw file.error(line, TextFile.quote(cell) + " is too large a number");
        }
        return value;
    }

    /** Refuses a file whose commas can be read in two ways. */
    public void finish() {
        if (comma != null && point != null) {
            throw file.error(
                    comma.line(),
                    TextFile.quote(comma.cell()) + " has a decimal comma, but "
                            + TextFile.quote(point.cell()) + " on line " + point.line()
                            + " has a point; use one decimal mark throughout, and no thousands separators");
        }
        // Semicolons come from the countries that write a thousand as 1.000.
        if (point != null
                && !pointIsDecimal
                && hasHundreds
                && Cells.content(file.lines().get(point.line() - 1).text()).contains(";")) {
            throw file.error(
                    point.line(),
                    TextFile.quote(point.cell()) + " can be read in two ways; write "
                            + point.cell().replace(".", "") + " or " + point.cell() + "0");
        }
        if (ambiguous != null && comma == null) {
            throw file.error(
                    ambiguous.line(),
                    TextFile.quote(ambiguous.cell()) + " can be read in two ways; write "
                            + ambiguous.cell().replace(",", "") + " or "
                            + ambiguous.cell().replace(',', '.'));
        }
    }

    /** The value of a cell that {@link Cells#isNumber} accepts, with a comma as a decimal mark. */
    public static double parse(String cell) {
        return Double.parseDouble(cell.replace(',', '.').replace('d', 'e').replace('D', 'e'));
    }
}
