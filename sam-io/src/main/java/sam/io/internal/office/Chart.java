package sam.io.internal.office;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import sam.io.internal.office.Grid.Cell;
import sam.io.internal.office.Grid.Column;

/** A chart that the word processor draws, so that no font is needed here. Its numbers go with it, and can be edited there. */
public final class Chart {
    private static final String SHEET = "Data";
    private static final String AXES = "<c:axId val=\"1\"/><c:axId val=\"2\"/>";
    private static final String NO_LINE = "<a:ln><a:noFill/></a:ln>";
    private static final String GREY = "55616E";
    private static final int MOST_LABELS = 10;

    /** A line's pattern. */
    public enum Dash {
        SOLID("solid"),
        DASHED("dash"),
        DOTTED("sysDot"),
        MIXED("dashDot");

        private final String preset;

        Dash(String preset) {
            this.preset = preset;
        }
    }

    /** The limits of each point. */
    public record Limits(Column low, Column high) {}

    private final String title;
    private final String unit;
    private final List<Column> data = new ArrayList<>();
    private final List<String> areas = new ArrayList<>();
    private final List<String> bars = new ArrayList<>();
    private final List<String> lines = new ArrayList<>();
    private double highestWhisker;

    /** An empty chart over years or ages, with the title of its axis of values. Colours are given as RRGGBB. */
    public Chart(String title, String unit, Column categories) {
        this.title = title;
        this.unit = unit;
        data.add(categories);
    }

    /** Adds bars, which stand in the same places as any others. */
    public Chart bars(Column values, String colour, Optional<Limits> limits) {
        if (!values.isBlank()) {
            bars.add(series(
                    values,
                    "<c:spPr>" + fill(colour) + "</c:spPr><c:invertIfNegative val=\"0\"/>"
                            + limits.map(each -> whiskers(values, each)).orElse(""),
                    ""));
        }
        return this;
    }

    /** Adds a line. With limits, each point has whiskers. */
    public Chart line(Column values, String colour, Dash dash, Optional<Limits> limits) {
        if (!values.isBlank()) {
            lines.add(series(
                    values,
                    "<c:spPr>" + stroke(colour, dash == Dash.SOLID ? 19050 : 15875, dash)
                            + "</c:spPr><c:marker><c:symbol val=\"none\"/></c:marker>"
                            + limits.map(each -> whiskers(values, each)).orElse(""),
                    "<c:smooth val=\"0\"/>"));
        }
        return this;
    }

    /** Adds the one band, as an area stacked on an unseen one. Every point must have limits, since an area falls to zero at a gap. */
    public Chart band(String name, Limits limits, String colour) {
        areas.add(series(limits.low(), "<c:spPr><a:noFill/>" + NO_LINE + "</c:spPr>", ""));
        areas.add(series(
                difference(name, limits.high(), limits.low()), "<c:spPr>" + fill(colour) + NO_LINE + "</c:spPr>", ""));
        return this;
    }

    String title() {
        return title;
    }

    /** Adds the chart and its numbers to a document's parts, and gives the id by which the document refers to it. */
    String addTo(Parts parts, String document, int number) {
        String name = "word/charts/chart" + number + ".xml";
        String numbers = parts.add(
                name,
                "package",
                "word/charts/data" + number + ".xlsx",
                "spreadsheetml.sheet",
                new Spreadsheet().sheet(SHEET, new Grid(data)).finish());
        String xml = "<c:chartSpace xmlns:c=\"" + Parts.SCHEMAS + "drawingml/2006/chart\" xmlns:a=\"" + Parts.SCHEMAS
                + "drawingml/2006/main\" xmlns:r=\"" + Parts.RELATIONSHIPS + "\"><c:roundedCorners val=\"0\"/><c:chart>"
                + heading(title, "", "sz=\"1000\" b=\"1\"") + "<c:autoTitleDeleted val=\"0\"/><c:plotArea><c:layout/>"
                + group("areaChart", "<c:grouping val=\"stacked\"/>", areas, "")
                + group(
                        "barChart",
                        "<c:barDir val=\"col\"/><c:grouping val=\"clustered\"/>",
                        bars,
                        "<c:gapWidth val=\"30\"/><c:overlap val=\"100\"/>")
                + group("lineChart", "<c:grouping val=\"standard\"/>", lines, "<c:marker val=\"1\"/>")
                + axes() + "<c:spPr><a:noFill/></c:spPr></c:plotArea><c:legend><c:legendPos val=\"r\"/>"
                + (areas.isEmpty() ? "" : "<c:legendEntry><c:idx val=\"0\"/><c:delete val=\"1\"/></c:legendEntry>")
                + "<c:overlay val=\"0\"/></c:legend><c:plotVisOnly val=\"1\"/><c:dispBlanksAs val=\"gap\"/></c:chart>"
                + "<c:spPr>" + fill("FFFFFF") + NO_LINE + "</c:spPr><c:txPr><a:bodyPr/><a:lstStyle/><a:p><a:pPr>"
                + "<a:defRPr sz=\"800\"/></a:pPr></a:p></c:txPr><c:externalData r:id=\"" + numbers
                + "\"><c:autoUpdate val=\"0\"/></c:externalData></c:chartSpace>";
        return parts.add(document, "chart", name, "drawingml.chart", xml);
    }

    private static String group(String kind, String before, List<String> series, String after) {
        return series.isEmpty()
                ? ""
                : "<c:" + kind + ">" + before + "<c:varyColors val=\"0\"/>" + String.join("", series) + after + AXES
                        + "</c:" + kind + ">";
    }

    private String axes() {
        int count = data.get(0).cells().size();
        int step = IntStream.of(1, 2, 5, 10, 20)
                .filter(each -> count <= each * MOST_LABELS)
                .findFirst()
                .orElse(count / MOST_LABELS);
        String look = "<c:numFmt formatCode=\"General\" sourceLinked=\"0\"/><c:majorTickMark val=\"out\"/>"
                + "<c:minorTickMark val=\"none\"/><c:tickLblPos val=\"nextTo\"/><c:spPr>"
                + stroke(GREY, 6350, Dash.SOLID) + "</c:spPr>";
        return "<c:catAx><c:axId val=\"1\"/><c:scaling><c:orientation val=\"minMax\"/></c:scaling><c:delete val=\"0\"/>"
                + "<c:axPos val=\"b\"/>" + look
                + "<c:crossAx val=\"2\"/><c:crosses val=\"autoZero\"/><c:auto val=\"0\"/><c:tickLblSkip val=\"" + step
                + "\"/><c:tickMarkSkip val=\"" + step + "\"/><c:noMultiLvlLbl val=\"1\"/></c:catAx>"
                + "<c:valAx><c:axId val=\"2\"/><c:scaling><c:orientation val=\"minMax\"/>" + top()
                + "<c:min val=\"0\"/></c:scaling>"
                + "<c:delete val=\"0\"/><c:axPos val=\"l\"/><c:majorGridlines><c:spPr>"
                + stroke("E3E7EB", 6350, Dash.SOLID) + "</c:spPr></c:majorGridlines>"
                + heading(unit, " rot=\"-5400000\" vert=\"horz\"", "sz=\"800\" b=\"0\"") + look
                + "<c:crossAx val=\"1\"/><c:crosses val=\"autoZero\"/><c:crossBetween val=\"between\"/></c:valAx>";
    }

    /** LibreOffice makes no room for whiskers, so a chart that has any states where its axis ends. */
    private String top() {
        if (highestWhisker <= 0) {
            return "";
        }
        double highest = Math.max(
                highestWhisker,
                data.stream().skip(1).mapToDouble(Column::largest).max().orElse(0));
        double step = Math.pow(10, Math.floor(Math.log10(highest))) / 2;
        return "<c:max val=\"" + Math.ceil(highest / step) * step + "\"/>";
    }

    private static String heading(String text, String direction, String font) {
        return "<c:title><c:tx><c:rich><a:bodyPr" + direction + "/><a:lstStyle/><a:p><a:r><a:rPr " + font + "/><a:t>"
                + Parts.escaped(text) + "</a:t></a:r></a:p></c:rich></c:tx><c:overlay val=\"0\"/></c:title>";
    }

    private String series(Column values, String look, String end) {
        int index = areas.size() + bars.size() + lines.size();
        int place = keep(values);
        return "<c:ser><c:idx val=\"" + index + "\"/><c:order val=\"" + index + "\"/><c:tx><c:strRef><c:f>" + SHEET
                + "!$" + Spreadsheet.letters(place) + "$1</c:f><c:strCache><c:ptCount val=\"1\"/><c:pt idx=\"0\"><c:v>"
                + Parts.escaped(values.heading()) + "</c:v></c:pt></c:strCache></c:strRef></c:tx>" + look + "<c:cat>"
                + reference(0) + "</c:cat><c:val>" + reference(place) + "</c:val>" + end + "</c:ser>";
    }

    private String whiskers(Column values, Limits limits) {
        Column above = difference(values.heading() + ", up to its high limit", limits.high(), values);
        Column below = difference(values.heading() + ", down to its low limit", values, limits.low());
        highestWhisker = Math.max(highestWhisker, limits.high().largest());
        return above.isBlank()
                ? ""
                : "<c:errBars><c:errDir val=\"y\"/><c:errBarType val=\"both\"/><c:errValType val=\"cust\"/>"
                        + "<c:noEndCap val=\"1\"/><c:plus>" + reference(keep(above)) + "</c:plus><c:minus>"
                        + reference(keep(below)) + "</c:minus><c:spPr>" + stroke(GREY, 6350, Dash.SOLID)
                        + "</c:spPr></c:errBars>";
    }

    private static Column difference(String name, Column from, Column less) {
        return Column.of(
                name,
                from.cells().size(),
                i -> Cell.of(from.cells().get(i).number() - less.cells().get(i).number()));
    }

    private int keep(Column column) {
        data.add(column);
        return data.size() - 1;
    }

    private String reference(int place) {
        List<Cell> cells = data.get(place).cells();
        String column = "$" + Spreadsheet.letters(place) + "$";
        StringBuilder xml = new StringBuilder("<c:numRef><c:f>" + SHEET + "!" + column + "2:" + column
                + (cells.size() + 1) + "</c:f><c:numCache><c:formatCode>General</c:formatCode><c:ptCount val=\""
                + cells.size() + "\"/>");
        for (int i = 0; i < cells.size(); i++) {
            Cell cell = cells.get(i);
            if (cell.isNumber()) {
                xml.append("<c:pt idx=\"" + i + "\"><c:v>" + (place == 0 ? cell.text() : Double.toString(cell.number()))
                        + "</c:v></c:pt>");
            }
        }
        return xml + "</c:numCache></c:numRef>";
    }

    private static String fill(String colour) {
        return "<a:solidFill><a:srgbClr val=\"" + colour + "\"/></a:solidFill>";
    }

    /** The width is in EMU, of which a point has 12,700. */
    private static String stroke(String colour, int width, Dash dash) {
        return "<a:ln w=\"" + width + "\">" + fill(colour) + "<a:prstDash val=\"" + dash.preset + "\"/></a:ln>";
    }
}
