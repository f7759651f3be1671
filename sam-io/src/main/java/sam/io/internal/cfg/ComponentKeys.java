package sam.io.internal.cfg;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import sam.api.data.Fleet;
import sam.api.settings.FleetKeys;
import sam.io.internal.tree.Node;

/** Translates keyVarLogP. The file does not say which surveys are of spawning components, so model.yaml must. */
final class ComponentKeys {
    static final String KEY = "keyVarLogP";

    private ComponentKeys() {}

    static void translate(CfgFile file, FleetTrees trees) {
        List<Fleet> surveys = trees.spawningComponents();
        surveys.forEach(survey -> trees.put(survey, FleetKeys.SPAWNING_COMPONENT.key(), Node.literal(true)));
        file.use(KEY, entry -> {
            List<CfgValue> values =
                    entry.values().stream().filter(value -> !value.isNa()).toList();
            if (values.isEmpty()) {
                return;
            }
            if (values.size() + 1 != surveys.size()) {
                throw values.get(0)
                        .origin()
                        .error("these keys are for " + (values.size() + 1) + " surveys of spawning components, but "
                                + surveys.size() + " are marked. Mark each under 'fleets' in a model.yaml, with '"
                                + FleetKeys.SPAWNING_COMPONENT + ": true'");
            }
            List<Integer> noAge = List.of(Fleet.NO_AGE);
            List<KeyRow> rows = values.stream()
                    .map(value -> KeyRow.of(List.of(value), 0, noAge))
                    .toList();
            rows.forEach(row -> row.require(noAge, "each key must be 0 or more"));
            Set<Integer> shared = KeyRow.shared(rows);
            IntStream.range(0, rows.size())
                    .forEach(i -> trees.put(
                            surveys.get(i + 1),
                            FleetKeys.SHARE_SD.key(),
                            rows.get(i).smoother(shared, null)));
        });
    }
}
