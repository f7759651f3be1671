package sam.io.internal.office;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import sam.api.result.ResultTable;
import sam.io.internal.office.Grid.Cell;
import sam.io.internal.office.Grid.Column;

/** An xlsx workbook. A cell holds its unrounded number and shows the decimals of its text; a text is never a formula. */
public final class Spreadsheet {
    private static final String NAMESPACE = " xmlns=\"" + Parts.SCHEMAS + "spreadsheetml/2006/main\"";
    private static final String BOOK = "xl/workbook.xml";
    private static final int WIDEST = 70;
    private static final int NARROWEST = 16;

    /** The styles of cells. Those of the number formats follow. */
    private static final int PLAIN = 0;

    private static final int HEADING = 1;
    private static final int WRAPPED = 2;
    private static final int RIGHT_HEADING = 3;
    private static final int FIRST_FORMAT = 4;

    /** The lowest id of a number format that is not built in. */
    private static final int CUSTOM = 164;

    private final Parts parts = new Parts();
    private final List<String> sheets = new ArrayList<>();
    private final List<Integer> decimals = new ArrayList<>();

    /** Adds a sheet with the headings in its first row. Its name has at most 31 characters, and none of {@code []:*?/\}. */
    public Spreadsheet sheet(String name, Grid grid) {
        List<Column> columns = grid.columns();
        StringBuilder xml =
                new StringBuilder("<worksheet" + NAMESPACE + "><sheetPr><pageSetUpPr fitToPage=\"1\"/></sheetPr>"
                        + "<sheetViews><sheetView workbookViewId=\"0\"><pane ySplit=\"1\" topLeftCell=\"A2\""
                        + " activePane=\"bottomLeft\" state=\"frozen\"/></sheetView></sheetViews><cols>");
        for (int i = 1; i <= columns.size(); i++) {
            int width = width(columns.get(i - 1));
            xml.append("<col min=\"" + i + "\" max=\"" + i + "\" width=\"" + width + "\" customWidth=\"1\"/>");
        }
        xml.append("</cols><sheetData>");
        for (int row = 1; row <= grid.rows() + 1; row++) {
            xml.append("<row r=\"" + row + "\" ht=\"" + height(columns, row) + "\" customHeight=\"1\">");
            for (int i = 0; i < columns.size(); i++) {
                Column column = columns.get(i);
                String place = letters(i) + row;
                xml.append(
                        row == 1
                                ? text(place, column.isText() ? HEADING : RIGHT_HEADING, column.heading())
                                : cell(place, column, column.cells().get(row - 2)));
            }
            xml.append("</row>");
        }
        xml.append("</sheetData><pageSetup paperSize=\"9\" fitToHeight=\"0\" orientation=\"landscape\"/></worksheet>");
        int number = sheets.size() + 1;
        String id = parts.add(
                BOOK, "worksheet", "xl/worksheets/sheet" + number + ".xml", "spreadsheetml.worksheet", xml.toString());
        sheets.add("<sheet name=\"" + Parts.escaped(name) + "\" sheetId=\"" + number + "\" r:id=\"" + id + "\"/>");
        return this;
    }

    /** Ends the workbook, and gives its file. */
    public byte[] finish() {
        parts.add(BOOK, "styles", "xl/styles.xml", "spreadsheetml.styles", styles());
        parts.add(
                Parts.ROOT,
                "officeDocument",
                BOOK,
                "spreadsheetml.sheet.main",
                "<workbook" + NAMESPACE + " xmlns:r=\"" + Parts.RELATIONSHIPS
                        + "\"><bookViews><workbookView/></bookViews><sheets>" + String.join("", sheets)
                        + "</sheets></workbook>");
        return parts.zipped();
    }

    /** The name of the column with this index from 0. */
    static String letters(int index) {
        return (index < 26 ? "" : letters(index / 26 - 1)) + (char) ('A' + index % 26);
    }

    private static int width(Column column) {
        return Math.min(WIDEST, Math.max(NARROWEST, column.longest() + 5));
    }

    /** In points. LibreOffice does not make a row high enough for its wrapped texts. */
    private static int height(List<Column> columns, int row) {
        int lines = 1;
        for (Column column : columns) {
            String text =
                    row == 1 ? column.heading() : column.cells().get(row - 2).text();
            lines = Math.max(lines, (int) Math.ceil(text.length() / (width(column) - 5.0)));
        }
        return 15 * Math.min(lines, 27);
    }

    private String cell(String place, Column column, Cell cell) {
        if (!cell.isNumber()) {
            return cell.text().isEmpty() ? "" : text(place, WRAPPED, cell.text());
        }
        int style = PLAIN;
        if (column.type() == ResultTable.Type.ROUNDED) {
            int shown = cell.text()
                    .replaceFirst("^[^.]*\\.?", "")
                    .replaceAll("\\D", "")
                    .length();
            if (!decimals.contains(shown)) {
                decimals.add(shown);
            }
            style = FIRST_FORMAT + decimals.indexOf(shown);
        }
        return "<c r=\"" + place + "\" s=\"" + style + "\"><v>" + cell.number() + "</v></c>";
    }

    /** A spreadsheet would read {@code _x0041_} as a character's code. */
    private static String text(String place, int style, String text) {
        return "<c r=\"" + place + "\" s=\"" + style + "\" t=\"inlineStr\"><is><t>"
                + Parts.escaped(text).replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_") + "</t></is></c>";
    }

    private String styles() {
        String font = "<sz val=\"11\"/><name val=\"Calibri\"/></font>";
        String formats = decimals.stream()
                .map(count -> "<numFmt numFmtId=\"" + (CUSTOM + count) + "\" formatCode=\"0"
                        + (count == 0 ? "" : "." + "0".repeat(count)) + "\"/>")
                .collect(Collectors.joining());
        return "<styleSheet" + NAMESPACE + ">" + (formats.isEmpty() ? "" : "<numFmts>" + formats + "</numFmts>")
                + "<fonts><font>" + font + "<font><b/>" + font + "</fonts>"
                + "<fills><fill><patternFill patternType=\"none\"/></fill><fill><patternFill patternType=\"gray125\"/></fill></fills>"
                + "<borders><border><left/><right/><top/><bottom/><diagonal/></border></borders>"
                + "<cellStyleXfs><xf numFmtId=\"0\" fontId=\"0\" fillId=\"0\" borderId=\"0\"/></cellStyleXfs><cellXfs>"
                + style(0, 0, "right") + style(0, 1, "left") + style(0, 0, "left") + style(0, 1, "right")
                + decimals.stream()
                        .map(count -> style(CUSTOM + count, 0, "right"))
                        .collect(Collectors.joining())
                + "</cellXfs><cellStyles><cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/></cellStyles></styleSheet>";
    }

    private static String style(int format, int font, String side) {
        return "<xf numFmtId=\"" + format + "\" fontId=\"" + font + "\" fillId=\"0\" borderId=\"0\" xfId=\"0\""
                + " applyNumberFormat=\"1\" applyFont=\"1\" applyAlignment=\"1\"><alignment vertical=\"top\" wrapText=\"1\" indent=\"1\" horizontal=\""
                + side + "\"/></xf>";
    }
}
