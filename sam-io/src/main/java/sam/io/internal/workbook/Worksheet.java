package sam.io.internal.workbook;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import sam.api.InputException;

/** Gathers the cells of one sheet, and gives them as comma-separated text with a line for each of the sheet's rows. */
final class Worksheet implements WorkbookParts.Visitor {
    static final String UNCALCULATED = "=uncalculated formula in ";

    private static final int MAX_ROWS = 500_000;
    private static final int MAX_COLUMNS = 1000;
    private static final int MAX_CELLS = 1_000_000;
    private static final int MAX_CHARACTERS = 16 << 20;
    private static final Pattern REFERENCE = Pattern.compile("([A-Z]{1,3})(\\d{1,7})");
    private static final Pattern RANGE = Pattern.compile(REFERENCE + ":" + REFERENCE);
    private static final Pattern BREAKS = Pattern.compile("[\\p{Cc}\\u2028]");

    private final String file;
    private final List<String> strings;
    private final BitSet dateStyles;
    private final boolean uncalculated;
    private final TreeMap<Integer, TreeMap<Integer, String>> rows = new TreeMap<>();
    private int row;
    private int column;
    private int firstColumn = MAX_COLUMNS;
    private int lastColumn;
    private long characters;
    private String type = "";
    private boolean date;
    private boolean formula;
    private boolean hasNumbers;

    Worksheet(String file, List<String> strings, BitSet dateStyles, boolean uncalculated) {
        this.uncalculated = uncalculated;
        this.file = file;
        this.strings = strings;
        this.dateStyles = dateStyles;
    }

    @Override
    public void at(XMLStreamReader element) throws XMLStreamException {
        switch (element.getLocalName()) {
            case "row" -> {
                String number = WorkbookParts.attribute(element, "r");
                row = number.isEmpty() ? row + 1 : Integer.parseUnsignedInt(number);
                column = 0;
            }
            case "c" -> startCell(element);
            case "f" -> {
                // The stored result, if there is one, replaces this. Formulas are never evaluated.
                if (!type.isEmpty()) {
                    formula = true;
                    put(quoted(UNCALCULATED + columnName(column) + row));
                }
            }
            case "v" -> value(element.getElementText());
            case "is" -> put(quoted(WorkbookParts.text(element)));
            case "mergeCell" -> fillDown(WorkbookParts.attribute(element, "ref"));
            case "extLst" -> type = "";
            default -> {}
        }
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    boolean hasNumbers() {
        return hasNumbers;
    }

    String text() {
        StringBuilder text = new StringBuilder();
        for (int i = 1; !rows.isEmpty() && i <= rows.lastKey(); i++) {
            Map<Integer, String> cells = rows.get(i);
            for (int j = firstColumn; cells != null && j <= lastColumn; j++) {
                text.append(j > firstColumn ? "," : "").append(cells.getOrDefault(j, ""));
            }
            text.append('\n');
        }
        return text.toString();
    }

    private void startCell(XMLStreamReader element) {
        Matcher reference = REFERENCE.matcher(WorkbookParts.attribute(element, "r"));
        column++;
        formula = false;
        if (reference.matches()) {
            column = columnNumber(reference.group(1));
            row = Integer.parseInt(reference.group(2));
        }
        String given = WorkbookParts.attribute(element, "t");
        type = given.isEmpty() ? "n" : given;
        String style = WorkbookParts.attribute(element, "s");
        date = !style.isEmpty() && dateStyles.get(Integer.parseUnsignedInt(style));
    }

    private void value(String text) {
        // A program that does not calculate stores nothing as a formula's result, or 0.
        if ((text.isEmpty() && !type.equals("str")) || (formula && uncalculated && text.matches("0?(?:\\.0*)?"))) {
            hasNumbers |= formula;
            return;
        }
        switch (type) {
            case "n" -> {
                hasNumbers = true;
                // A spreadsheet turns 1.5 into the first of May in some countries.
                put(date ? "a date" : text.strip());
            }
            case "s" -> put(quoted(strings.get(Integer.parseInt(text.strip()))));
            case "b" -> put(text.equals("1") ? "TRUE" : "FALSE");
            default -> put(quoted(text));
        }
    }

    /** A label or a year that is merged over several rows stands in each of them that has cells of its own. */
    private void fillDown(String range) {
        Matcher corners = RANGE.matcher(range);
        if (!corners.matches()) {
            return;
        }
        int top = Integer.parseInt(corners.group(2));
        int bottom = Integer.parseInt(corners.group(4));
        column = columnNumber(corners.group(1));
        String cell = rows.getOrDefault(top, new TreeMap<>()).getOrDefault(column, "");
        if (top < bottom && (cell.startsWith("\"") || (column <= firstColumn + 2 && cell.matches("(?:19|20)\\d\\d")))) {
            for (int below : List.copyOf(rows.subMap(top, false, bottom, true).keySet())) {
                row = below;
                put(cell);
            }
        }
    }

    private static int columnNumber(String letters) {
        return letters.chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1);
    }

    private static String columnName(int number) {
        return number < 1 ? "" : columnName((number - 1) / 26) + (char) ('A' + (number - 1) % 26);
    }

    private static String quoted(String text) {
        String plain = BREAKS.matcher(text).replaceAll(" ").strip();
        return plain.isEmpty() ? "" : '"' + plain.replace("\"", "\"\"") + '"';
    }

    private void put(String cell) {
        if (cell.isEmpty() && !rows.containsKey(row)) {
            return;
        }
        firstColumn = Math.min(firstColumn, column);
        lastColumn = Math.max(lastColumn, column);
        characters += cell.length();
        rows.computeIfAbsent(row, _row -> new TreeMap<>()).put(column, cell);
        if (row < 1
                || row > MAX_ROWS
                || column > MAX_COLUMNS
                || (long) rows.size() * lastColumn > MAX_CELLS
                || characters > MAX_CHARACTERS) {
            throw InputException.at(
                    file + ", line " + row,
                    "the sheet is beyond the limits of " + MAX_ROWS + " rows, " + MAX_COLUMNS + " columns, " + MAX_CELLS
                            + " cells and 16 MB of text");
        }
    }
}
