package sam.io.internal.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import sam.api.InputException;

/** Reads an xlsx workbook as text, so that its cells pass the same checks as those of any other file. */
final class Workbook {
    private static final int MAX_SHEETS = 200;

    private final String name;
    private final WorkbookParts parts;

    private Workbook(String name, WorkbookParts parts) {
        this.name = name;
        this.parts = parts;
    }

    /** The one visible sheet that holds numbers, as comma-separated text. */
    static String text(Path path, String name) {
        try (ZipFile zip = new ZipFile(path.toFile())) {
            return new Workbook(name, new WorkbookParts(zip, name)).onlySheet().text();
        } catch (IOException | XMLStreamException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new InputException(
                    name + ": the workbook is damaged; open it and save it again, or save it as CSV", e);
        }
    }

    private Worksheet onlySheet() throws IOException, XMLStreamException {
        Map<String, String> ids = visibleSheets();
        Map<String, String> targets = new HashMap<>();
        parts.visit("xl/_rels/workbook.xml.rels", element -> {
            String target = WorkbookParts.attribute(element, "Target");
            targets.put(
                    WorkbookParts.attribute(element, "Id"),
                    target.startsWith("/") ? target.substring(1) : "xl/" + target);
        });
        List<String> strings = new ArrayList<>();
        parts.visit("xl/sharedStrings.xml", element -> {
            if (element.getLocalName().equals("si")) {
                strings.add(WorkbookParts.text(element));
            }
        });
        BitSet dateStyles = dateStyles();
        Worksheet chosen = null;
        String chosenName = "";
        for (Map.Entry<String, String> id : ids.entrySet()) {
            Worksheet sheet = new Worksheet(name, strings, dateStyles);
            if (!parts.visit(targets.getOrDefault(id.getValue(), ""), sheet)) {
                throw new IOException("a sheet is absent");
            }
            if (chosen != null && chosen.hasNumbers() && sheet.hasNumbers()) {
                throw InputException.at(
                        name,
                        "both sheet " + TextFile.quote(chosenName) + " and sheet " + TextFile.quote(id.getKey())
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
    private Map<String, String> visibleSheets() throws IOException, XMLStreamException {
        Map<String, String> ids = new LinkedHashMap<>();
        parts.visit("xl/workbook.xml", element -> {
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
    private BitSet dateStyles() throws IOException, XMLStreamException {
        Set<String> dates =
                new HashSet<>(List.of("14", "15", "16", "17", "18", "19", "20", "21", "22", "45", "46", "47"));
        List<String> formats = new ArrayList<>();
        parts.visit("xl/styles.xml", element -> {
            String format = WorkbookParts.attribute(element, "numFmtId");
            switch (element.getLocalName()) {
                case "numFmt" -> {
                    String code = WorkbookParts.attribute(element, "formatCode");
                    if (code.length() < 256
                            && code.replaceAll("\"[^\"]*+\"|\\[[^]]*+]|[\\\\_*].", "")
                                    .matches("(?i).*[dmyh].*")) {
                        dates.add(format);
                    }
                }
                case "cellXfs" -> formats.clear();
                case "xf" -> formats.add(format);
                default -> {}
            }
        });
        BitSet styles = new BitSet();
        IntStream.range(0, formats.size())
                .filter(i -> dates.contains(formats.get(i)))
                .forEach(styles::set);
        return styles;
    }
}
