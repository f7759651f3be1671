package sam.io.internal.office;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sam.api.result.ResultTable;
import sam.io.internal.office.Grid.Cell;
import sam.io.internal.office.Grid.Column;

/** A docx document on A4, written from top to bottom. Lengths are in twentieths of a point. */
public final class WordDocument {
    private static final String NAMESPACE = " xmlns:w=\"" + Parts.SCHEMAS + "wordprocessingml/2006/main\"";
    private static final String MAIN = "word/document.xml";
    private static final int SHORT_SIDE = 11906;
    private static final int LONG_SIDE = 16838;
    private static final int MARGIN = 1020;
    private static final int PADDING = 80;
    private static final int MOST_SLACK = 700;
    private static final int EMU = 635;
    private static final int CHART_HEIGHT = 2950;

    /** A generous width of one character in a table. */
    private static final int CHARACTER = 92;

    /** A table with no more rows is kept on one page. */
    private static final int SHORT_TABLE = 20;

    /** The kinds of paragraph, each with its name in Word, its size in half points, and its layout. */
    public enum Style {
        NORMAL("Normal", 20, false, "<w:spacing w:after=\"120\"/>"),
        TITLE("Title", 36, true, "<w:keepNext/><w:spacing w:after=\"160\"/>"),
        HEADING(
                "heading 1",
                24,
                true,
                "<w:keepNext/><w:spacing w:before=\"280\" w:after=\"80\"/><w:outlineLvl w:val=\"0\"/>"),
        CAPTION("caption", 18, false, "<w:keepNext/><w:spacing w:after=\"80\"/>"),
        NOTE("Note", 16, false, "<w:spacing w:before=\"60\" w:after=\"0\"/>"),
        CELL("Table text", 16, false, "<w:spacing w:before=\"20\" w:after=\"20\"/>");

        private final String definition;

        Style(String name, int size, boolean bold, String layout) {
            boolean first = name.equals("Normal");
            definition = "<w:style w:type=\"paragraph\"" + (first ? " w:default=\"1\"" : "") + " w:styleId=\"" + name()
                    + "\"><w:name w:val=\"" + name + "\"/>" + (first ? "" : "<w:basedOn w:val=\"NORMAL\"/>")
                    + "<w:qFormat/><w:pPr>" + layout + "</w:pPr><w:rPr>" + (bold ? "<w:b/>" : "") + "<w:sz w:val=\""
                    + size + "\"/></w:rPr></w:style>";
        }
    }

    private final Parts parts = new Parts();
    private final StringBuilder body = new StringBuilder();
    private boolean landscape;
    private int charts;

    /** Sets a number's thousands apart by spaces that do not break. */
    public static String grouped(String number) {
        int point = number.contains(".") ? number.indexOf('.') : number.length();
        return number.substring(0, point).replaceAll("(?<=\\d)(?=(\\d{3})+\\D*$)", "\u00A0") + number.substring(point);
    }

    public WordDocument add(Style style, String text) {
        body.append(paragraph(style, "", run(text, false)));
        return this;
    }

    /** Starts a new page that is turned the other way. */
    public WordDocument turnPage() {
        body.append(paragraph(Style.NOTE, section(), ""));
        landscape = !landscape;
        return this;
    }

    /** Adds charts: one to a line, or two on a turned page. */
    public WordDocument charts(List<Chart> all) {
        int across = landscape ? 2 : 1;
        for (int i = 0; i < all.size(); i += across) {
            body.append(paragraph(
                    Style.NORMAL,
                    "",
                    all.stream()
                            .skip(i)
                            .limit(across)
                            .map(chart -> drawing(chart, textWidth() / across - PADDING))
                            .collect(Collectors.joining())));
        }
        return this;
    }

    /** Adds a table whose headings are repeated on each page, with the chosen rows in bold. */
    public WordDocument table(Grid grid, IntPredicate bold) {
        List<Column> columns = grid.columns();
        int[] widths = widths(columns);
        body.append(
                "<w:tbl><w:tblPr><w:tblW w:w=\"" + Arrays.stream(widths).sum() + "\" w:type=\"dxa\"/><w:tblBorders>");
        Stream.of("top", "left", "bottom", "right", "insideH", "insideV")
                .forEach(side -> body.append("<w:" + side + " w:val=\"single\" w:sz=\"4\" w:color=\"B8C0C8\"/>"));
        body.append("</w:tblBorders><w:tblLayout w:type=\"fixed\"/><w:tblCellMar><w:left w:w=\"" + PADDING
                + "\" w:type=\"dxa\"/><w:right w:w=\"" + PADDING
                + "\" w:type=\"dxa\"/></w:tblCellMar></w:tblPr><w:tblGrid>");
        Arrays.stream(widths).forEach(width -> body.append("<w:gridCol w:w=\"" + width + "\"/>"));
        body.append("</w:tblGrid>");
        for (int row = -1; row < grid.rows(); row++) {
            boolean head = row < 0;
            boolean kept = head || (grid.rows() <= SHORT_TABLE && row < grid.rows() - 1);
            body.append("<w:tr><w:trPr><w:cantSplit/>" + (head ? "<w:tblHeader/>" : "") + "</w:trPr>");
            for (int i = 0; i < columns.size(); i++) {
                Column column = columns.get(i);
                String text =
                        head ? column.heading() : printed(column, column.cells().get(row));
                body.append("<w:tc><w:tcPr><w:tcW w:w=\"" + widths[i] + "\" w:type=\"dxa\"/>"
                        + (head ? "<w:shd w:val=\"clear\" w:color=\"auto\" w:fill=\"E8EDF2\"/>" : "") + "</w:tcPr>"
                        + paragraph(
                                Style.CELL,
                                (kept ? "<w:keepNext/>" : "") + (column.isText() ? "" : "<w:jc w:val=\"right\"/>"),
                                run(text, head || bold.test(row)))
                        + "</w:tc>");
            }
            body.append("</w:tr>");
        }
        body.append("</w:tbl>");
        return this;
    }

    /** Ends the document, and gives its file. */
    public byte[] finish() {
        parts.add(
                MAIN,
                "styles",
                "word/styles.xml",
                "wordprocessingml.styles",
                "<w:styles" + NAMESPACE + "><w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii=\"Calibri\""
                        + " w:hAnsi=\"Calibri\" w:cs=\"Calibri\"/><w:lang w:val=\"en-GB\"/></w:rPr></w:rPrDefault></w:docDefaults>"
                        + Stream.of(Style.values())
                                .map(style -> style.definition)
                                .collect(Collectors.joining())
                        + "</w:styles>");
        parts.add(
                MAIN,
                "settings",
                "word/settings.xml",
                "wordprocessingml.settings",
                "<w:settings" + NAMESPACE + "><w:compat><w:compatSetting w:name=\"compatibilityMode\""
                        + " w:uri=\"http://schemas.microsoft.com/office/word\" w:val=\"15\"/></w:compat></w:settings>");
        parts.add(
                Parts.ROOT,
                "officeDocument",
                MAIN,
                "wordprocessingml.document.main",
                "<w:document" + NAMESPACE + " xmlns:r=\"" + Parts.RELATIONSHIPS + "\" xmlns:wp=\"" + Parts.SCHEMAS
                        + "drawingml/2006/wordprocessingDrawing\"><w:body>" + body + paragraph(Style.NOTE, "", "")
                        + section() + "</w:body></w:document>");
        return parts.zipped();
    }

    /** Each column has room for its longest word. The rest goes to the texts until they fit on a line, and then to all alike. */
    private int[] widths(List<Column> columns) {
        int[] least = columns.stream().mapToInt(WordDocument::narrowest).toArray();
        int[] wanted = IntStream.range(0, least.length)
                .map(i -> Math.max(0, width(columns.get(i).longest()) - least[i]))
                .toArray();
        int page = textWidth();
        int needed = Arrays.stream(least).sum();
        int asked = Arrays.stream(wanted).sum();
        int granted = Math.max(0, Math.min(asked, page - needed));
        return IntStream.range(0, least.length)
                .map(i -> needed > page
                        ? (int) ((long) least[i] * page / needed)
                        : least[i]
                                + (int) ((long) wanted[i] * granted / Math.max(1, asked))
                                + Math.min(MOST_SLACK, (page - needed - granted) / least.length))
                .toArray();
    }

    private int textWidth() {
        return (landscape ? LONG_SIDE : SHORT_SIDE) - 2 * MARGIN;
    }

    private static int narrowest(Column column) {
        return width(Stream.concat(
                        Stream.of(column.heading()), column.cells().stream().map(cell -> printed(column, cell)))
                .flatMap(text -> Stream.of(text.split(" ", -1)))
                .mapToInt(String::length)
                .max()
                .orElse(0));
    }

    private static int width(int characters) {
        return (characters + 1) * CHARACTER + 2 * PADDING;
    }

    private static String printed(Column column, Cell cell) {
        return column.type() == ResultTable.Type.ROUNDED ? grouped(cell.text()) : cell.text();
    }

    private String drawing(Chart chart, int width) {
        charts++;
        String kind = Parts.SCHEMAS + "drawingml/2006/chart";
        return "<w:r><w:drawing><wp:inline distT=\"0\" distB=\"0\" distL=\"0\" distR=\"0\"><wp:extent cx=\""
                + width * EMU + "\" cy=\"" + CHART_HEIGHT * EMU + "\"/><wp:docPr id=\"" + charts
                + "\" name=\"Chart " + charts + "\" descr=\"" + Parts.escaped(chart.title())
                + "\"/><wp:cNvGraphicFramePr/><a:graphic xmlns:a=\"" + Parts.SCHEMAS
                + "drawingml/2006/main\"><a:graphicData uri=\"" + kind + "\"><c:chart xmlns:c=\"" + kind + "\" r:id=\""
                + chart.addTo(parts, MAIN, charts) + "\"/></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>";
    }

    private String section() {
        return "<w:sectPr><w:pgSz w:w=\"" + (landscape ? LONG_SIDE : SHORT_SIDE) + "\" w:h=\""
                + (landscape ? SHORT_SIDE + "\" w:orient=\"landscape" : Integer.toString(LONG_SIDE)) + "\"/><w:pgMar"
                + Stream.of("top", "right", "bottom", "left")
                        .map(side -> " w:" + side + "=\"" + MARGIN + "\"")
                        .collect(Collectors.joining())
                + " w:header=\"500\" w:footer=\"500\" w:gutter=\"0\"/></w:sectPr>";
    }

    private static String paragraph(Style style, String layout, String runs) {
        return "<w:p><w:pPr><w:pStyle w:val=\"" + style.name() + "\"/>" + layout + "</w:pPr>" + runs + "</w:p>";
    }

    private static String run(String text, boolean bold) {
        return "<w:r>" + (bold ? "<w:rPr><w:b/></w:rPr>" : "") + "<w:t xml:space=\"preserve\">" + Parts.escaped(text)
                + "</w:t></w:r>";
    }
}
