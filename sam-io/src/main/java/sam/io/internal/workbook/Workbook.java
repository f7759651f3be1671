package sam.io.internal.workbook;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import sam.api.InputException;
import sam.api.checks.Wording;

/** Reads an xlsx workbook as text, so that its cells pass the same checks as those of any other file. */
public final class Workbook {
    /** With the cell's name after it, this stands for a formula that has no result. */
    public static final String UNCALCULATED = Worksheet.UNCALCULATED;

    private static final int MAX_SHEETS = 200;
    /** The numbers of the western, East Asian and Thai formats of dates and times, which a workbook does not spell out. */
    private static final Pattern BUILT_IN_DATE = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]|7[1-9]|8[01]");
    /** A format with a day, month, year or hour, or with only an era's year or a weekday. */
    private static final Pattern DATE_CODE = Pattern.compile("(?i).*[dmyh].*|g*+e++|a{3,4}");

    private final String name;
    private final WorkbookParts parts;
    /** Whether the program that wrote it left the formulas for a spreadsheet to calculate. */
    private boolean uncalculated;

    private Workbook(String name, WorkbookParts parts) {
        this.name = name;
        this.parts = parts;
    }

    /** The one visible sheet that holds numbers, as comma-separated text. */
    public static String text(Path path, String name) {
        try (ZipFile zip = new ZipFile(path.toFile())) {
            return new Workbook(name, new WorkbookParts(zip, name)).onlySheet().text();
        } catch (IOException | XMLStreamException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new InputException(
                    name + ": the workbook is damaged; open it and save it again, or save it as CSV", e);
        }
    }

    private Worksheet onlySheet() throws IOException, XMLStreamException {
        String book = parts.related("").getOrDefault("/officeDocument", "xl/workbook.xml");
        Map<String, String> ids = visibleSheets(book);
        Map<String, String> targets = parts.related(book);
        List<String> strings = new ArrayList<>();
        parts.visit(targets.getOrDefault("/sharedStrings", "xl/sharedStrings.xml"), element -> {
            if (element.getLocalName().equals("si")) {
                strings.add(WorkbookParts.text(element));
            }
        });
        BitSet dateStyles = dateStyles(targets.getOrDefault("/styles", "xl/styles.xml"));
        Worksheet chosen = null;
        String chosenName = "";
        for (Map.Entry<String, String> id : ids.entrySet()) {
            Worksheet sheet = new Worksheet(name, strings, dateStyles, uncalculated);
            if (!parts.visit(targets.getOrDefault(id.getValue(), ""), sheet)) {
                throw new IOException("a sheet is absent");
            }
            if (chosen != null && chosen.hasNumbers() && sheet.hasNumbers()) {
                throw InputException.at(
                        name,
                        "both sheet " + Wording.quote(chosenName) + " and sheet " + Wording.quote(id.getKey())
                                + " hold numbers; hide the one that is not meant, or give each table its own file");
            }
            if (chosen == null || chosen.isEmpty() || sheet.hasNumbers()) {
                chosen = sheet;
                chosenName = id.getKey();
            }
        }
        if (chosen == null) {
            throw InputException.at(
                    name, "this is an archive, but not an xlsx workbook; save the table as xlsx or CSV");
        }
        return chosen;
    }

    /** The relationship id of each sheet, by its name. */
    private Map<String, String> visibleSheets(String book) throws IOException, XMLStreamException {
        Map<String, String> ids = new LinkedHashMap<>();
        parts.visit(book, element -> {
            uncalculated |= WorkbookParts.attribute(element, "fullCalcOnLoad").matches("1|true")
                    || WorkbookParts.attribute(element, "calcCompleted").matches("0|false");
            String state = WorkbookParts.attribute(element, "state");
            if (element.getLocalName().equals("sheet") && (state.isEmpty() || state.equals("visible"))) {
                ids.put(WorkbookParts.attribute(element, "name"), WorkbookParts.attribute(element, "id"));
            }
            if (ids.size() > MAX_SHEETS) {
                throw InputException.at(name, "the workbook has more sheets than the limit of " + MAX_SHEETS);
            }
        });
        return ids;
    }

    /** The cell styles that show a number as a date or a time. */
    private BitSet dateStyles(String part) throws IOException, XMLStreamException {
        Map<String, Boolean> dates = new HashMap<>();
        List<String> formats = new ArrayList<>();
        parts.visit(part, element -> {
            String format = WorkbookParts.attribute(element, "numFmtId");
            switch (element.getLocalName()) {
                case "numFmt" -> {
                    String code = WorkbookParts.attribute(element, "formatCode");
                    dates.put(
                            format,
                            code.length() < 256
                                    && DATE_CODE
                                            .matcher(code.replaceAll("\"[^\"]*+\"|\\[[^]]*+]|[\\\\_*].", ""))
                                            .matches());
                }
                case "cellXfs" -> formats.clear();
                case "xf" -> formats.add(format);
                default -> {}
            }
        });
        BitSet styles = new BitSet();
        IntStream.range(0, formats.size())
                .filter(i -> dates.getOrDefault(
                        formats.get(i), BUILT_IN_DATE.matcher(formats.get(i)).matches()))
                .forEach(styles::set);
        return styles;
    }
}
