package sam.io.internal.schema;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sam.api.plugin.ExtensionPoint;
import sam.io.internal.settings.JointKey;

/** The schema of a joint model's keys. */
final class JointSchema {
    private JointSchema() {}

    /** Empty for a key that a stock's own file has too. */
    static Optional<ObjectNode> of(JointKey key) {
        return switch (key) {
            case FORMAT_VERSION, NAME, PARAMETERS, FORECAST -> Optional.empty();
            case STOCKS -> Optional.of(Schemas.mapOf(Schemas.text()).put("minProperties", 2));
            case CORRELATIONS -> Optional.of(Schemas.orNull(Schemas.listOf(correlation())));
            case SHARED -> Optional.of(Schemas.orNull(Schemas.listOf(shared())));
            case SUMS -> Optional.of(Schemas.orNull(Schemas.mapOf(Schemas.orNull(sum()))));
            case SCALED_FISHING -> Optional.of(Schemas.orNull(Schemas.mapOf(scaledFishing())));
            case COMPOSITION -> Optional.of(composition());
        };
    }

    private static ObjectNode correlation() {
        List<String> types = JointKey.CORRELATION_TYPES;
        return Schemas.anyOf(
                Schemas.words(types.subList(0, 2)),
                Schemas.keys(
                        Map.of(
                                "type",
                                Schemas.word(types.get(0)),
                                "stocks",
                                stocks(),
                                "by",
                                Schemas.words(JointKey.PAIRINGS)),
                        "type"),
                Schemas.keys(
                        Map.of(
                                "type",
                                Schemas.word(types.get(1)),
                                "stocks",
                                stocks(),
                                "ages",
                                Schemas.range(),
                                "byAge",
                                smoother()),
                        "type"),
                Schemas.keys(
                        Map.of("type", Schemas.word(types.get(2)), "ages", Schemas.mapOf(Schemas.type("integer"))),
                        "type",
                        "ages"));
    }

    private static ObjectNode shared() {
        return Schemas.anyOf(
                Schemas.text(),
                Schemas.keys(Map.of("name", Schemas.text(), "stocks", stocks()), "name"),
                Schemas.keys(Map.of("names", Schemas.mapOf(Schemas.text())), "names"));
    }

    private static ObjectNode sum() {
        return Schemas.keys(
                Map.of("stocks", stocks(), "years", Schemas.range(), "parts", truth(), "availability", smoother()));
    }

    private static ObjectNode scaledFishing() {
        return Schemas.keys(
                Map.of(
                        "leader",
                        Schemas.text(),
                        "byAge",
                        smoother(),
                        "byYear",
                        smoother(),
                        "trend",
                        smoother(),
                        "walk",
                        truth()),
                "leader");
    }

    private static ObjectNode composition() {
        return Schemas.keys(
                Map.of(
                        "baseline", Schemas.text(),
                        "hauls", Schemas.text(),
                        "loci", texts(),
                        "measurements", texts(),
                        "groups", Schemas.mapOf(Schemas.anyOf(Schemas.text(), Schemas.mapOf(Schemas.share()))),
                        "unassessed", texts(),
                        "haulEffect", truth(),
                        "fixedBaseline", truth()),
                "baseline",
                "hauls");
    }

    private static ObjectNode stocks() {
        return Schemas.array(Schemas.text()).put("minItems", 2).put("uniqueItems", true);
    }

    private static ObjectNode texts() {
        return Schemas.orNull(Schemas.listOf(Schemas.text()));
    }

    private static ObjectNode truth() {
        return Schemas.type("boolean");
    }

    private static ObjectNode smoother() {
        return Schemas.reference(ExtensionPoint.AGE_SMOOTHER);
    }
}
