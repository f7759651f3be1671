package sam.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The files of a result that its page and its verdict rest on. */
final class StoredResult {
    private static final String MODEL = "model.yaml";
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    /** Large tables that the page does not show. */
    private static final Set<String> UNUSED = Set.of("retro-bootstrap.csv", "ices-paths.csv", "posterior-draws.csv");

    private static final List<String> OF_STOCKS = List.of(
            "summary.csv",
            "at-age.csv",
            "compare-summary.csv",
            "compare-average.csv",
            "compare-selectivity.csv",
            "compare-density.csv");

    /** The page draws single replicates of an evaluation unless their table has more bytes than this. */
    private static final long MOST_REPLICATE_BYTES = 2_000_000;

    /** A {@code model.yaml}. */
    record Model(String text, JsonNode settings) {}

    private final JsonNode record;
    private final List<Model> models = new ArrayList<>();
    private final Map<String, String> files = new TreeMap<>();
    private final Map<String, List<Row>> tables = new HashMap<>();

    /** Reads the files that a record lists. One that is being written lists none, and has its folder to itself. */
    StoredResult(Path recordFile) throws IOException {
        if (!(tree(new JsonFactory(), Files.readString(recordFile)) instanceof ObjectNode whole)) {
            throw new IOException(recordFile + " is not the record of a result");
        }
        JsonNode listed = whole.path("files");
        // The checksums include that of the page itself.
        record = whole.without("files");
        for (Path model : models(recordFile)) {
            String yaml = Files.readString(model);
            models.add(new Model(yaml, tree(new YAMLFactory(), yaml)));
        }
        Path folder = recordFile.toAbsolutePath().resolveSibling("");
        for (String name : shown(folder)) {
            if (listed.isEmpty() || listed.has(name)) {
                files.put(name, Files.readString(folder.resolve(name)));
            }
        }
    }

    JsonNode record() {
        return record;
    }

    List<Model> models() {
        return models;
    }

    /** Those of the one model; or of an ensemble's first; none for another study. */
    JsonNode settings() {
        return models.size() == 1 || isEnsemble() ? models.get(0).settings() : NODES.missingNode();
    }

    boolean isEnsemble() {
        return files.containsKey("ensemble.csv");
    }

    /** The texts, by name. */
    Map<String, String> files() {
        return files;
    }

    /** None if the result lacks the table. */
    List<Row> rows(String file) {
        return tables.computeIfAbsent(file, name -> Row.parse(files.getOrDefault(name, "")));
    }

    /** NaN if the record has none. */
    double number(String key) {
        return record.path(key).asDouble(Double.NaN);
    }

    boolean converged() {
        return record.path("converged").asBoolean(false);
    }

    /** A study and simulations have neither converged nor failed. */
    boolean failed() {
        return !record.path("converged").asBoolean(true);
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

    /** The folder's own tables, and those of a joint model's stocks that the page of the whole draws. */
    private static List<String> shown(Path folder) throws IOException {
        Stream<String> own = names(folder).stream()
                .filter(name -> (name.endsWith(".csv") && !UNUSED.contains(name)) || name.equals("refpoints.json"))
                .filter(name ->
                        !name.equals("predictions.csv") || !Files.exists(folder.resolve("scores-across-stocks.csv")))
                .filter(name -> !name.equals("mse-replicates.csv")
                        || folder.resolve(name).toFile().length() <= MOST_REPLICATE_BYTES);
        Stream<String> ofStocks = names(folder.resolve("stocks")).stream()
                .flatMap(stock -> OF_STOCKS.stream().map(name -> "stocks/" + stock + "/" + name))
                .filter(name -> Files.exists(folder.resolve(name)));
        return Stream.concat(own, ofStocks).toList();
    }

    private static List<String> names(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.map(entry -> String.valueOf(entry.getFileName())).toList();
        }
    }

    /** An {@code ObjectMapper} would do this too, but takes longer to start than a small fit takes to run. */
    private static JsonNode tree(JsonFactory format, String text) throws IOException {
        try (JsonParser parser = format.createParser(text)) {
            return parser.nextToken() == null ? NODES.missingNode() : node(parser);
        }
    }

    private static JsonNode node(JsonParser parser) throws IOException {
        return switch (parser.currentToken()) {
            case START_OBJECT -> {
                ObjectNode object = NODES.objectNode();
                for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                    parser.nextToken();
                    object.set(key, node(parser));
                }
                yield object;
            }
            case START_ARRAY -> {
                ArrayNode array = NODES.arrayNode();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    array.add(node(parser));
                }
                yield array;
            }
            case VALUE_NUMBER_INT -> NODES.numberNode(parser.getBigIntegerValue());
            case VALUE_NUMBER_FLOAT -> NODES.numberNode(parser.getDoubleValue());
            case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(parser.getBooleanValue());
            case VALUE_NULL -> NODES.nullNode();
            default -> NODES.textNode(parser.getText());
        };
    }
}
