package sam.io.internal.result;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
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

    /** Writes what one kind of result has to record. */
    interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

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

    static void versions(JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("versions");
        json.writeStringField("sam", Manifest.class.getPackage().getImplementationVersion());
        json.writeStringField("java", Runtime.version().toString());
        json.writeEndObject();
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
    void write(Path folder, Fields fields) throws IOException {
        // The page shows the record, and the record lists the page.
        write(folder, fields, Map.of());
        Report.write(folder.resolve(fileName), folder.resolve(page()));
        Files.delete(folder.resolve(fileName));
        write(folder, fields, Checksums.under(folder));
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
        String record = TextFile.read(folder.resolve(fileName)).text();
        write(fresh, json -> {
            try (JsonParser earlier = JSON.createParser(record)) {
                earlier.nextToken();
                for (String key = earlier.nextFieldName(); key != null; key = earlier.nextFieldName()) {
                    earlier.nextToken();
                    if (key.equals(VERSION_KEY) || key.equals(FILES_KEY)) {
                        earlier.skipChildren();
                    } else {
                        json.writeFieldName(key);
                        json.copyCurrentStructure(earlier);
                    }
                }
            }
        });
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

    private void write(Path folder, Fields fields, Map<String, String> checksums) throws IOException {
        DefaultIndenter lines = new DefaultIndenter("  ", "\n");
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("");
        try (JsonGenerator json = JSON.createGenerator(Files.newOutputStream(folder.resolve(fileName)))) {
            json.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                    .withObjectIndenter(lines)
                    .withArrayIndenter(lines));
            json.writeStartObject();
            json.writeNumberField(VERSION_KEY, VERSION);
            fields.write(json);
            FitJson.texts(json, FILES_KEY, checksums);
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }
}
