package sam.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The record, models and tables of a result, as the one JSON object that {@code results.js} reads. */
final class ResultJson {
    private static final String MODEL = "model.yaml";
    private static final String STOCKS = "stocks";
    private static final String POINTS_RECORD = "refpoints.json";

    /** Large tables that the page does not show. */
    private static final Set<String> UNUSED = Set.of("predictions.csv", "retro-bootstrap.csv");

    /** The page draws single replicates of an evaluation unless their table has more bytes than this. */
    private static final long MOST_REPLICATE_BYTES = 2_000_000;

    private ResultJson() {}

    static String of(Path record) throws IOException {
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
}
