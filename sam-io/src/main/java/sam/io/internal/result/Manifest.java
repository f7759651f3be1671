package sam.io.internal.result;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import sam.io.internal.text.TextFile;
import sam.io.internal.text.TextFiles;
import sam.report.Report;

/** The JSON file that records a result. It lists the result's other files, which tells them from the user's. */
public enum Manifest {
    FIT("fit.json"),
    JOINT("joint.json"),
    /** One stock's folder within a joint result. */
    MEMBER("joint-stock.json"),
    FIELD("field.json"),
    SIMULATION("simulation.json"),
    STUDY("study.json");

    static final int VERSION = 1;
    static final String VERSION_KEY = "formatVersion";
    static final String FILES_KEY = "files";
    private static final JsonFactory JSON = new JsonFactory();

    private final String fileName;

    Manifest(String fileName) {
        this.fileName = fileName;
    }

    /** That of a fit of several stocks, or of one. */
    static Manifest ofFit(boolean joint) {
        return joint ? JOINT : FIT;
    }

    static boolean isOne(String name) {
        return Arrays.stream(values()).anyMatch(each -> each.fileName.equals(name));
    }

    /** What every record begins with. */
    static ObjectNode newRecord() {
        ObjectNode json = JsonNodeFactory.instance.objectNode().put(VERSION_KEY, VERSION);
        json.putObject("versions")
                .put("sam", Manifest.class.getPackage().getImplementationVersion())
                .put("java", Runtime.version().toString());
        return json;
    }

    public String fileName() {
        return fileName;
    }

    /** The records that can share a folder with this one, as long as both are of the same fit. */
    List<Manifest> companions() {
        return switch (this) {
            case FIT, JOINT -> List.of(SIMULATION);
            case SIMULATION -> List.of(FIT, JOINT);
            default -> List.of();
        };
    }

    /** The name of the result's page. Simulations can share a folder with a fit, so theirs has another. */
    public String page() {
        return this == SIMULATION ? "simulation.html" : Report.FILE_NAME;
    }

    /** Writes the file and the page into a folder that holds the result's other files, and nothing else. */
    void write(Path folder, ObjectNode record) throws IOException {
        write(folder, record.traverse());
    }

    /** Copies a result into an empty folder, with its page drawn afresh. */
    public void redraw(Path folder, Path fresh) throws IOException {
        Set<String> listed = StoredRecord.read(folder, this).required().files().keySet();
        List<String> members = members(listed);
        for (String member : members) {
            MEMBER.redraw(folder.resolve(member), Files.createDirectories(fresh.resolve(member)));
        }
        for (String name : listed) {
            if (Additions.isWithin(name)
                    && members.stream().noneMatch(name::startsWith)
                    && !name.equals(page())
                    && Files.isRegularFile(folder.resolve(name))) {
                Files.copy(folder.resolve(name), TextFiles.place(fresh, name));
            }
        }
        write(fresh, JSON.createParser(TextFile.read(folder.resolve(fileName)).text()));
    }

    /** The stocks' folders among a result's files, each with a slash at its end. */
    static List<String> members(Set<String> files) {
        return files.stream()
                .filter(name -> Additions.isWithin(name) && name.endsWith("/" + MEMBER.fileName))
                .map(name -> name.substring(0, name.length() - MEMBER.fileName.length()))
                .toList();
    }

    /** Whether the folder has this record. */
    public boolean isIn(Path folder) {
        return Files.isRegularFile(folder.resolve(fileName));
    }

    /** The page shows the record, and the record lists the page, so the record is written twice. */
    private void write(Path folder, JsonParser record) throws IOException {
        Path file = folder.resolve(fileName);
        Files.writeString(file, listing(record, Map.of()));
        Report.write(file, folder.resolve(page()));
        Map<String, String> checksums = Checksums.under(folder);
        checksums.remove(fileName);
        Files.writeString(file, listing(JSON.createParser(Files.readString(file)), checksums));
    }

    /** The text of a record, with these files in the place of any that it lists. */
    private static String listing(JsonParser record, Map<String, String> checksums) throws IOException {
        DefaultIndenter lines = new DefaultIndenter("  ", "\n");
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withObjectEmptySeparator("")
                .withArrayEmptySeparator("");
        StringWriter text = new StringWriter();
        try (record;
                JsonGenerator json = JSON.createGenerator(text)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                    .withObjectIndenter(lines)
                    .withArrayIndenter(lines));
            record.nextToken();
            json.writeStartObject();
            for (String key = record.nextFieldName(); key != null; key = record.nextFieldName()) {
                if (key.equals(FILES_KEY)) {
                    record.nextToken();
                    record.skipChildren();
                } else {
                    json.copyCurrentStructure(record);
                }
            }
            json.writeObjectFieldStart(FILES_KEY);
            for (Map.Entry<String, String> file : checksums.entrySet()) {
                json.writeStringField(file.getKey(), file.getValue());
            }
            json.writeEndObject();
            json.writeEndObject();
        }
        return text + "\n";
    }
}
