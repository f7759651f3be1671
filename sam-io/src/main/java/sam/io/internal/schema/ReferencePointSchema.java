package sam.io.internal.schema;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.stream.Collectors;
import sam.io.internal.settings.ReferencePointSection;

/** The schema of {@code referencePoints}. */
final class ReferencePointSchema {
    private ReferencePointSchema() {}

    static ObjectNode of() {
        ObjectNode percents =
                Schemas.listOf(Schemas.type("number").put("minimum", 1).put("exclusiveMaximum", 100));
        ObjectNode positive = Schemas.type("number").put("exclusiveMinimum", 0);
        return Schemas.orNull(Schemas.keys(Map.of(
                "averageYears", Schemas.range(),
                "selectivityYears", Schemas.range(),
                "yield", Schemas.words(ReferencePointSection.YIELDS),
                "sprPercent", percents,
                "ssbPercent", percents,
                "stochastic", Schemas.anyOf(Schemas.type("boolean"), Schemas.type("null"), stochastic()),
                "given",
                        Schemas.orNull(Schemas.keys(ReferencePointSection.GIVEN.stream()
                                .collect(Collectors.toMap(key -> key, key -> positive)))))));
    }

    private static ObjectNode stochastic() {
        ObjectNode count = Schemas.type("integer").put("minimum", 0);
        ObjectNode number = Schemas.type("number");
        return Schemas.keys(Map.of(
                "curve", Schemas.anyOf(Schemas.words(ReferencePointSection.CURVES), Schemas.share()),
                "simulations", count,
                "years", count,
                "bootstrap", count,
                "adviceError", Schemas.orNull(Schemas.keys(Map.of("sd", number, "correlation", number)))));
    }
}
