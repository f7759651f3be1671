package sam.io.internal.schema;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import sam.api.settings.ForecastSettings;
import sam.api.settings.StandardGraphsSettings;
import sam.api.settings.Target;
import sam.io.internal.settings.ForecastKey;

/** The schema of {@code forecast}. */
final class ForecastSchema {
    private ForecastSchema() {}

    static ObjectNode of() {
        Map<String, ObjectNode> keys = new HashMap<>();
        for (ForecastKey key : ForecastKey.values()) {
            keys.put(key.key(), Schemas.described(key.help(), value(key)));
        }
        return Schemas.orNull(Schemas.keys(keys));
    }

    private static ObjectNode value(ForecastKey key) {
        return switch (key) {
            case DETERMINISTIC, F_NOISE -> Schemas.type("boolean");
            case SIMULATIONS ->
                Schemas.type("integer").put("minimum", 2).put("maximum", ForecastSettings.MOST_SIMULATIONS);
            case SEED, BASE_YEAR -> Schemas.type("integer");
            case AVERAGE_YEARS, SELECTIVITY_YEARS, RECRUITMENT_YEARS -> Schemas.range();
            case RECRUITMENT -> Schemas.words(ForecastKey.RECRUITS);
            case SCENARIOS -> Schemas.orNull(Schemas.mapOf(scenario()));
            case CATCH_TABLE ->
                Schemas.keys(
                        Map.of(
                                "interim", scenario(),
                                "basis", Schemas.words(ForecastKey.BASES),
                                "tac", amount(),
                                "tacLimits", Schemas.words(ForecastKey.TAC_KINDS),
                                "previousAdvice", amount(),
                                "rows", Schemas.orNull(Schemas.mapOf(year()))),
                        "interim");
            case STANDARD_GRAPHS -> standardGraphs();
        };
    }

    private static ObjectNode scenario() {
        return Schemas.anyOf(Schemas.array(year()).put("minItems", 1), year());
    }

    private static ObjectNode year() {
        Map<String, ObjectNode> keys = targets(kind -> true);
        ObjectNode own = Schemas.keys(targets(Target.Kind::suitsFleet))
                .put("minProperties", 1)
                .put("maxProperties", 1);
        keys.put("fleets", Schemas.orNull(Schemas.mapOf(own)));
        ObjectNode year = Schemas.keys(keys).put("minProperties", 1).put("maxProperties", 2);
        year.putObject("if").put("minProperties", 2);
        year.putObject("then").putArray("required").add("fleets");
        return year;
    }

    private static Map<String, ObjectNode> targets(Predicate<Target.Kind> allowed) {
        Map<String, ObjectNode> keys = new HashMap<>();
        Stream.of(Target.Kind.values()).filter(allowed).forEach(kind -> keys.put(kind.key(), amount()));
        return keys;
    }

    private static ObjectNode standardGraphs() {
        Map<String, ObjectNode> keys = new HashMap<>();
        ForecastKey.GRAPHS_KEYS.forEach(key -> keys.put(key, Schemas.text()));
        keys.put("assessmentYear", Schemas.type("integer"));
        keys.put("purpose", Schemas.words(StandardGraphsSettings.PURPOSES));
        return Schemas.keys(keys, ForecastKey.GRAPHS_KEYS.toArray(String[]::new));
    }

    private static ObjectNode amount() {
        return Schemas.type("number").put("minimum", 0);
    }
}
