package sam.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A result folder, as a user's script would read it. */
record Results(Path folder) {
    /** Runs {@code sam fit}, which must succeed. */
    static Results fit(Path model, Path folder, Object... options) {
        Run.sam(Stream.concat(Stream.of("fit", model, "--out", folder), Stream.of(options))
                        .toArray())
                .succeeded();
        return new Results(folder);
    }

    JsonNode json() throws IOException {
        return new ObjectMapper().readTree(folder.resolve("fit.json").toFile());
    }

    /** Every file, less all that holds the time that a fit took. */
    Map<String, String> contents() throws IOException {
        Map<String, String> contents = Run.texts(folder);
        contents.keySet().removeIf(name -> name.endsWith("report.html"));
        contents.replaceAll(
                (name, text) -> text.replaceAll("\"(seconds|report.html|model-\\d+/(fit.json|report.html))\": .*", ""));
        return contents;
    }

    double objective() throws IOException {
        return json().path("objective").asDouble(Double.NaN);
    }

    /** One column of a table whose cells hold no commas. */
    double[] column(String file, String name) throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve(file));
        int index = List.of(lines.get(0).split(",")).indexOf(name);
        return lines.stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[index]))
                .toArray();
    }
}
