package sam.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** What the verdict and the page call a result's quantities, units, fleets and models. */
record Labels(StoredResult result) {
    private static final String COMPARED = "compare.csv";
    private static final List<String> NUMBERS = List.of("ones", "thousands", "millions", "billions");
    static final List<String> COUNTS = List.of("fish", "thousands", "millions", "billions", "trillions");
    static final List<String> MASSES =
            List.of("g", "kg", "tonnes", "thousand tonnes", "million tonnes", "billion tonnes");

    /** The units of the data, as places in {@link #COUNTS} and {@link #MASSES}, which rise by a factor of 1,000. */
    record Units(int number, int weight) {
        int biomass() {
            return number + weight;
        }
    }

    /** Those that the models give, each once. */
    List<Optional<Units>> givenUnits() {
        return result.models().stream()
                .map(model -> (model.settings().has("units") ? model.settings() : result.record()).path("units"))
                .map(units -> Optional.of(new Units(
                                NUMBERS.indexOf(units.path("numbers").asText()),
                                MASSES.indexOf(units.path("weights").asText())))
                        .filter(known -> known.number() >= 0 && known.weight() >= 0))
                .distinct()
                .toList();
    }

    /** Empty unless all the models give the same. */
    Optional<Units> units() {
        List<Optional<Units>> given = givenUnits();
        return given.size() == 1 ? given.get(0) : Optional.empty();
    }

    /** A weight of fish, with its unit if that is known. */
    String biomass(double value) {
        return Wording.brief(value)
                + units().map(units -> " " + MASSES.get(units.biomass())).orElse("");
    }

    /** The name of {@code ssb}, {@code fbar} or {@code recruitment} within a sentence. */
    String quantity(String column) {
        return switch (column) {
            case "ssb" -> "SSB";
            case "fbar" ->
                fbarAges().map(ages -> "Fbar " + ages).orElse("Fbar")
                        + (result.settings().path("fbarWeights").asText().equals("numbers") ? " (weighted)" : "");
            default -> column;
        };
    }

    Optional<Integer> recruitmentAge() {
        JsonNode age = result.record().path("ages").path("first");
        return age.isNumber()
                ? Optional.of(age.asInt())
                : agreed("recruitment_age").map(Integer::valueOf);
    }

    /** What all the compared models have in a column, if they agree. */
    Optional<String> agreed(String column) {
        List<String> values = distinct(COMPARED, column);
        return values.size() == 1 ? Optional.of(values.get(0)).filter(text -> !text.isEmpty()) : Optional.empty();
    }

    /** The last year in which a catch was observed or the fishery was closed. After it, F rests on no data. */
    OptionalInt lastCatchYear() {
        if (result.isEnsemble()) {
            return OptionalInt.of((int) result.rows("ensemble.csv").get(0).number("last_catch_year"));
        }
        JsonNode recorded = result.record().path("lastCatchYear");
        IntStream observed = recorded.isNumber()
                ? IntStream.of(recorded.asInt())
                : result.rows("observations.csv").stream()
                        .filter(row -> row.has("observed")
                                && fleet(row).path("kind").asText().startsWith("catch"))
                        .mapToInt(Row::year);
        IntStream closed = result.rows("summary.csv").stream()
                .filter(row -> row.number("fbar") == 0)
                .mapToInt(Row::year);
        return IntStream.concat(observed, closed).max();
    }

    /** The survey that a row of {@code leaveout.csv} is without. */
    String leftOut(Row row) {
        return result.rows("leaveout-fleets.csv").stream()
                .filter(run -> run.is("fleet", row.text("fleet")))
                .map(run -> run.text("fleet_name"))
                .findFirst()
                .orElse("fleet " + row.text("fleet"));
    }

    /** A study's models, in order. Each goes by its path, less the folders that all of them share. */
    List<String> models() {
        List<String> paths = paths();
        String shared = paths.isEmpty() ? "" : parent(paths.get(0));
        for (String path : paths) {
            while (!parent(path).startsWith(shared)) {
                shared = parent(shared);
            }
        }
        int length = shared.length();
        return paths.stream().map(path -> path.substring(length)).toList();
    }

    /** Validation has its own names for models. A result that also compares them has the same ones in the same order. */
    Map<String, String> validatedModels() {
        List<String> validated = distinct("folds.csv", "model");
        boolean compared = result.rows(COMPARED).size() == validated.size()
                && !result.files().containsKey("selection.csv");
        List<String> names = compared ? models() : validated;
        Map<String, String> byValidated = new HashMap<>();
        for (int i = 0; i < validated.size(); i++) {
            byValidated.put(validated.get(i), names.get(i));
        }
        return byValidated;
    }

    private List<String> paths() {
        return result.files().containsKey(COMPARED)
                ? result.rows(COMPARED).stream().map(row -> row.text("model")).toList()
                : distinct("folds.csv", "model");
    }

    /** With its last separator. */
    private static String parent(String path) {
        int end = path.length() - 2;
        return path.substring(0, Math.max(path.lastIndexOf('/', end), path.lastIndexOf('\\', end)) + 1);
    }

    private Optional<String> fbarAges() {
        JsonNode ages = result.record().path("fbarAges");
        return ages.isObject()
                ? Optional.of(Wording.range(
                        ages.path("first").asText(), ages.path("last").asText()))
                : agreed("fbar_ages").map(text -> text.replace('-', '–'));
    }

    private JsonNode fleet(Row row) {
        JsonNode fleets = result.record().path("fleets");
        for (JsonNode fleet : fleets) {
            if (fleet.path("number").asInt() == row.number("fleet")) {
                return fleet;
            }
        }
        return fleets.path(-1);
    }

    private List<String> distinct(String file, String column) {
        return result.rows(file).stream()
                .map(row -> row.text(column))
                .distinct()
                .toList();
    }
}
