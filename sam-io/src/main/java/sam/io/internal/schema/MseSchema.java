package sam.io.internal.schema;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import sam.api.plugin.ExtensionPoint;
import sam.io.internal.settings.MseSection;

/** The schema of {@code mse}. */
final class MseSchema {
    private MseSchema() {}

    static ObjectNode of() {
        ObjectNode count = Schemas.type("integer").put("minimum", 1);
        ObjectNode whole = Schemas.type("integer").put("minimum", 0);
        ObjectNode positive = Schemas.type("number").put("exclusiveMinimum", 0);
        ObjectNode amount = Schemas.type("number").put("minimum", 0);
        Map<String, ObjectNode> keys = new HashMap<>(Map.of(
                "years", Schemas.described("How many quotas each rule sets", count),
                "replicates", Schemas.described("How many futures each rule meets", count),
                "trajectories", Schemas.described("How many replicates are written out whole", whole),
                "periods",
                        Schemas.described(
                                "The years to summarise over, by name", Schemas.orNull(Schemas.mapOf(Schemas.range()))),
                "firstQuota", Schemas.described("The quota of the year after the last catches", amount),
                "minF", Schemas.described("The Fbar that is taken however low the quota is", positive),
                "maxF", Schemas.described("The Fbar at which fishing stops short of the quota", positive),
                "surveyIntervals",
                        Schemas.described(
                                "The years between surveys, by fleet; 0 stops one",
                                Schemas.orNull(Schemas.mapOf(whole))),
                "rules",
                        Schemas.described(
                                "The harvest rules to test, by name",
                                Schemas.mapOf(ComponentSchema.reference(ExtensionPoint.HARVEST_RULE))
                                        .put("minProperties", 1))));
        keys.put(
                "errors",
                group(
                        "The sources of chance; all are on by default",
                        MseSection.CHANCES.stream()
                                .collect(Collectors.toMap(key -> key, key -> Schemas.type("boolean")))));
        keys.put(
                "implementation",
                group(
                        "How the reported catch departs from the quota",
                        Map.of("factor", positive, "sd", amount, "correlation", Schemas.type("number"))));
        keys.put(
                "assessment",
                group(
                        "The yearly assessment and its forecast",
                        Map.of("parameters", Schemas.words(MseSection.PARAMETERS), "recruitmentWindow", count)));
        keys.put(
                "operatingModel",
                group(
                        "How the true stock departs from its fit",
                        Map.of(
                                "selectivity", Schemas.words(MseSection.SELECTIVITIES),
                                "naturalMortalityFactor", positive,
                                "recruitmentFactor", positive,
                                "unreportedCatch", amount)));
        return Schemas.keys(keys, "rules");
    }

    private static ObjectNode group(String help, Map<String, ObjectNode> keys) {
        return Schemas.described(help, Schemas.orNull(Schemas.keys(keys)));
    }
}
