package sam.io.internal.result;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import sam.api.InputException;
import sam.io.internal.text.TextFile;

/**
 * What a folder's {@link Manifest} says. It is empty if the folder has none that this program wrote.
 *
 * @param values the plain values in each object or list, as text; those at the top are under {@link #TOP}
 */
record StoredRecord(Path file, Map<String, Map<String, String>> values) {
    static final String TOP = "";
    static final String INPUT_WARNINGS = "inputWarnings";
    static final String BIAS_CORRECTED = "biasCorrected";

    /** Reads the record, and refuses one of a newer format. */
    static StoredRecord read(Path folder, Manifest manifest) {
        Path file = folder.resolve(manifest.fileName());
        StoredRecord record = new StoredRecord(file, manifest.isIn(folder) ? parse(TextFile.read(file)) : Map.of());
        double version = record.number(TOP, Manifest.VERSION_KEY);
        if (version > Manifest.VERSION) {
            throw InputException.at(
                    file.toString(),
                    "this result has format version " + record.text(TOP, Manifest.VERSION_KEY)
                            + ", but this program knows only version " + Manifest.VERSION
                            + "; use a newer program, or another folder");
        }
        return Double.isNaN(version) ? new StoredRecord(file, Map.of()) : record;
    }

    /** This record, which must list a result's files. */
    StoredRecord required() {
        if (files().isEmpty()) {
            throw InputException.at(file.toString(), "this is not the record of a result, or it is damaged");
        }
        return this;
    }

    /** The checksums of the result's other files, by name. */
    Map<String, String> files() {
        return texts(Manifest.FILES_KEY);
    }

    List<String> inputWarnings() {
        return List.copyOf(texts(INPUT_WARNINGS).values());
    }

    boolean biasCorrected() {
        return Boolean.parseBoolean(text(TOP, BIAS_CORRECTED));
    }

    Map<String, String> texts(String object) {
        return values.getOrDefault(object, Map.of());
    }

    /** Empty if there is none. */
    String text(String object, String key) {
        return texts(object).getOrDefault(key, "");
    }

    /** NaN if there is none. */
    double number(String object, String key) {
        try {
            return Double.parseDouble(text(object, key));
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    private static Map<String, Map<String, String>> parse(TextFile file) {
        Map<String, Map<String, String>> values = new HashMap<>();
        try (JsonParser json = new JsonFactory().createParser(file.text())) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                JsonStreamContext place = json.getParsingContext();
                if (token.isScalarValue() && !place.inRoot() && place.getNestingDepth() <= 2) {
                    String object = Objects.requireNonNullElse(place.getParent().getCurrentName(), TOP);
                    String key = place.inArray() ? Integer.toString(place.getCurrentIndex()) : place.getCurrentName();
                    values.computeIfAbsent(object, name -> new LinkedHashMap<>())
                            .put(key, json.getText());
                }
            }
            return values;
        } catch (JsonProcessingException e) {
            return Map.of();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
