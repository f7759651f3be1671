package sam.io.internal.result;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import sam.api.plugin.Catalogue;
import sam.api.result.Effort;
import sam.api.result.Fit;
import sam.io.internal.text.TextFile;

/** The record of a fit. It also lists the result's other files, which tells them from the user's. */
public final class FitJson {
    public static final String NAME = "fit.json";

    private static final int VERSION = 1;
    private static final String VERSION_KEY = "formatVersion";
    private static final String FILES_KEY = "files";
    private static final JsonFactory JSON = new JsonFactory();

    private FitJson() {}

    /** Writes the record into a folder that holds the result's other files, and nothing else. */
    public static void write(Fit fit, Catalogue catalogue, Path folder) throws IOException {
        Map<String, String> checksums = Checksums.under(folder);
        DefaultIndenter lines = new DefaultIndenter("  ", "\n");
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("");
        try (JsonGenerator json = JSON.createGenerator(Files.newOutputStream(folder.resolve(NAME)))) {
            json.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                    .withObjectIndenter(lines)
                    .withArrayIndenter(lines));
            json.writeStartObject();
            json.writeNumberField(VERSION_KEY, VERSION);
            verdict(json, fit);
            run(json, fit.effort());
            components(json, NamedComponents.of(fit.assessment(), catalogue));
            json.writeObjectFieldStart(FILES_KEY);
            for (Map.Entry<String, String> file : checksums.entrySet()) {
                json.writeStringField(file.getKey(), file.getValue());
            }
            json.writeEndObject();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    /**
     * The checksums of the files that the folder's record lists; empty if it has no record that this program wrote.
     *
     * @throws InputException if the record is of a newer format
     */
    public static Optional<Map<String, String>> listedFiles(Path folder) {
        if (!Files.isRegularFile(folder.resolve(NAME))) {
            return Optional.empty();
        }
        TextFile file = TextFile.read(folder.resolve(NAME));
        boolean versioned = false;
        Map<String, String> files = new TreeMap<>();
        try (JsonParser json = JSON.createParser(file.text())) {
            json.nextToken();
            for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                JsonToken value = json.nextToken();
                if (key.equals(VERSION_KEY) && value.isNumeric()) {
                    if (json.getDoubleValue() > VERSION) {
                        throw file.error("this result has format version " + json.getText()
                                + ", but this program knows only version " + VERSION
                                + "; use a newer program, or another folder");
                    }
                    versioned = true;
                } else if (key.equals(FILES_KEY) && value == JsonToken.START_OBJECT) {
                    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
                        files.put(name, Objects.requireNonNullElse(json.nextTextValue(), ""));
                        json.skipChildren();
                    }
                } else {
                    json.skipChildren();
                }
            }
        } catch (JsonProcessingException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return versioned && !files.isEmpty() ? Optional.of(files) : Optional.empty();
    }

    private static void verdict(JsonGenerator json, Fit fit) throws IOException {
        json.writeStringField("name", fit.assessment().stock().name());
        json.writeBooleanField("converged", fit.converged());
        json.writeStringField("failure", fit.failure().orElse(null));
        number(json, "objective", fit.objective());
        json.writeNumberField("parameters", fit.parameterCount());
        number(json, "maxGradient", fit.maxGradient());
        number(json, "aic", fit.aic().orElse(Double.NaN));
        json.writeObjectFieldStart("fbarAges");
        json.writeNumberField("first", fit.fbarAges().first());
        json.writeNumberField("last", fit.fbarAges().last());
        json.writeEndObject();
        json.writeArrayFieldStart("warnings");
        for (String warning : fit.warnings()) {
            json.writeString(warning);
        }
        json.writeEndArray();
    }

    private static void run(JsonGenerator json, Effort effort) throws IOException {
        json.writeObjectFieldStart("versions");
        json.writeStringField("sam", FitJson.class.getPackage().getImplementationVersion());
        json.writeStringField("java", Runtime.version().toString());
        json.writeEndObject();
        json.writeObjectFieldStart("timings");
        number(json, "seconds", effort.seconds());
        json.writeNumberField("gradients", effort.gradients());
        json.writeNumberField("factorisations", effort.factorisations());
        json.writeEndObject();
    }

    private static void components(JsonGenerator json, List<Catalogue.Entry> entries) throws IOException {
        json.writeArrayFieldStart("components");
        for (Catalogue.Entry entry : entries) {
            json.writeStartObject();
            json.writeStringField("kind", FitTables.word(entry.point()));
            json.writeStringField("name", entry.description().name());
            // Results are passed on, so a jar goes by its name, without the path on this machine.
            json.writeStringField("origin", entry.origin().replaceFirst(".*[/\\\\](?=.*\\.jar$)", ""));
            json.writeStringField("citation", entry.description().citation());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** JSON has no NaN and no infinity, so these become null. */
    private static void number(JsonGenerator json, String key, double value) throws IOException {
        if (Double.isFinite(value)) {
            json.writeNumberField(key, value);
        } else {
            json.writeNullField(key);
        }
    }
}
