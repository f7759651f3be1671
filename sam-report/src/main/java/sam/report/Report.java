package sam.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Writes one HTML file that holds a result's tables, the chart library and the scripts that draw them. The same files
 * always give the same page.
 */
public final class Report {
    /** The page's name in a result folder. */
    public static final String FILE_NAME = "report.html";

    private static final String MODEL = "model.yaml";
    private static final String STOCKS = "stocks";
    private static final String POINTS_RECORD = "refpoints.json";
    private static final String LIBRARY = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
    private static final List<String> SCRIPTS = List.of(
            "results",
            "units",
            "page",
            "panels",
            "charts",
            "verdict",
            "stock",
            "fleets",
            "residuals",
            "refits",
            "models",
            "advice",
            "mse",
            "words",
            "about",
            "joint",
            "main");

    /** Large tables that the page does not show. */
    private static final Set<String> UNUSED = Set.of("predictions.csv", "retro-bootstrap.csv");

    /** The page draws single replicates of an evaluation unless their table has more bytes than this. */
    private static final long MOST_REPLICATE_BYTES = 2_000_000;

    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" \
            content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data: blob:">
            <link rel="icon" href="data:,">
            <title>SAM report</title>
            <style>
            """;
    private static final String BODY = """
            </style>
            <h1></h1><nav></nav><main></main>
            <noscript>This page needs JavaScript. Its numbers are in the result folder's CSV files.</noscript>
            <script type="application/json" id="results">""";

    private Report() {}

    /**
     * Writes the page of a result.
     *
     * @param record the result's {@code fit.json} or the like; the tables beside it are the result's
     * @throws IOException if a file cannot be read or is malformed, or the page cannot be written
     */
    public static void write(Path record, Path page) throws IOException {
        // With no '<' in it, no text of the user's can end the script element.
        String results = results(record).replace("<", "\\u003c");
        try (OutputStream out = Files.newOutputStream(page)) {
            write(out, HEAD);
            copy("page.css", out);
            write(out, BODY + results + "</script>\n<script>\n");
            copy(LIBRARY, out);
            write(out, "\n</script>\n<script>\n'use strict';\n");
            for (String script : SCRIPTS) {
                copy(script + ".js", out);
            }
            write(out, "</script>\n</html>\n");
        }
    }

    private static String results(Path record) throws IOException {
        JsonFactory factory = new JsonFactory();
        StringWriter text = new StringWriter();
        try (JsonGenerator json = factory.createGenerator(text)) {
            json.writeStartObject();
            json.writeFieldName("record");
            copyObject(factory, Files.readString(record), json);
            json.writeArrayFieldStart("models");
            for (Path model : models(record)) {
                String yaml = Files.readString(model);
                json.writeStartObject();
                json.writeStringField("text", yaml);
                json.writeFieldName("settings");
                copyObject(new YAMLFactory(), yaml, json);
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeObjectFieldStart("files");
            for (Path file : shown(record)) {
                json.writeStringField(String.valueOf(file.getFileName()), Files.readString(file));
            }
            for (Path file : ofStocks(record)) {
                json.writeStringField(
                        STOCKS + "/" + file.getName(file.getNameCount() - 2) + "/" + file.getFileName(),
                        Files.readString(file));
            }
            json.writeEndObject();
            json.writeEndObject();
        }
        return text.toString();
    }

    /** Copies a file's fields, except the checksums, which include that of the page itself. */
    private static void copyObject(JsonFactory format, String text, JsonGenerator json) throws IOException {
        try (JsonParser parser = format.createParser(text)) {
            parser.nextToken();
            json.writeStartObject();
            for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                parser.nextToken();
                if (key.equals("files")) {
                    parser.skipChildren();
                } else {
                    json.writeFieldName(key);
                    json.copyCurrentStructure(parser);
                }
            }
            json.writeEndObject();
        }
    }

    /** The model of a fit or of simulations, or those of a study. */
    private static List<Path> models(Path record) {
        Stream<Path> single = Stream.of(MODEL, "run-0001/" + MODEL)
                .map(record::resolveSibling)
                .filter(Files::exists)
                .limit(1);
        Stream<Path> several = Stream.iterate(1, number -> number + 1)
                .map(number -> record.resolveSibling("model-" + number).resolve(MODEL))
                .takeWhile(Files::exists);
        return Stream.concat(single, several).toList();
    }

    private static List<Path> shown(Path record) throws IOException {
        try (Stream<Path> files = Files.list(record.toAbsolutePath().resolveSibling(""))) {
            return files.filter(file -> {
                        String name = String.valueOf(file.getFileName());
                        return (name.endsWith(".csv") && !UNUSED.contains(name)) || name.equals(POINTS_RECORD);
                    })
                    .filter(file -> !file.endsWith("mse-replicates.csv")
                            || file.toFile().length() <= MOST_REPLICATE_BYTES)
                    .sorted()
                    .toList();
        }
    }

    /** The tables of a joint model's stocks that the page of the whole draws. */
    private static List<Path> ofStocks(Path record) throws IOException {
        Path stocks = record.resolveSibling(STOCKS);
        if (!Files.isDirectory(stocks)) {
            return List.of();
        }
        try (Stream<Path> folders = Files.list(stocks)) {
            return folders.sorted()
                    .flatMap(folder -> Stream.of("summary.csv", "at-age.csv").map(folder::resolve))
                    .filter(Files::exists)
                    .toList();
        }
    }

    private static void copy(String resource, OutputStream out) throws IOException {
        try (InputStream in = Report.class.getResourceAsStream(resource)) {
            Objects.requireNonNull(in, resource).transferTo(out);
        }
    }

    private static void write(OutputStream out, String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }
}
