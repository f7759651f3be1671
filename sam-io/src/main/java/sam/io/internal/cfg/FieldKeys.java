package sam.io.internal.cfg;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.io.internal.tree.Node;

/** Translates the keys that make weights, maturity and natural mortality random fields. */
final class FieldKeys {
    private final CfgFile file;
    private final List<Integer> ages;

    FieldKeys(CfgFile file, Range ages) {
        this.file = file;
        this.ages = ages.toList();
    }

    void translate(Stock stock, Map<String, Node> root, FleetTrees fleets) {
        fields("stockWeightModel", "keyStockWeightMean", "keyStockWeightObsVar", 1)
                .forEach(field -> root.put("stockWeightModel", field));
        fields("matureModel", "keyMatureMean", null, 1).forEach(field -> root.put("maturityModel", field));
        fields("mortalityModel", "keyMortalityMean", "keyMortalityObsVar", 1)
                .forEach(field -> root.put("naturalMortalityModel", field));
        List<Fleet> catches = stock.catchFleets();
        List<Node> fields = fields("catchWeightModel", "keyCatchWeightMean", "keyCatchWeightObsVar", catches.size());
        for (int i = 0; i < fields.size(); i++) {
            fleets.put(catches.get(i), "catchWeightModel", fields.get(i));
        }
    }

    /** A field for each row of keys; none where the switch is off, and the keys are then not read. */
    private List<Node> fields(String switchKey, String meanKey, @Nullable String sdKey, int rows) {
        List<Node> fields = new ArrayList<>();
        file.check(() -> fields.addAll(read(switchKey, meanKey, sdKey, rows)));
        return fields;
    }

    private List<Node> read(String switchKey, String meanKey, @Nullable String sdKey, int rows) {
        CfgValue model = file.get(switchKey).map(CfgEntry::single).orElse(null);
        if (model == null || model.code(3) == 0) {
            return List.of();
        }
        List<Node> means = smoothers(meanKey, model, rows);
        List<Node> sds = sdKey == null ? List.of() : smoothers(sdKey, model, rows);
        List<Node> fields = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            Map<String, Node> keys = new LinkedHashMap<>();
            keys.put("type", Node.of("field"));
            keys.put("mean", means.get(row));
            if (!sds.isEmpty()) {
                keys.put("sd", sds.get(row));
            }
            keys.put("plusGroup", Node.literal(model.integer() == 2));
            fields.add(new Node.Mapping(keys, model.origin()));
        }
        return fields;
    }

    private List<Node> smoothers(String key, CfgValue model, int count) {
        CfgEntry entry = file.get(key)
                .orElseThrow(() -> model.origin().error("a random field needs $" + key + ", with a key for each age"));
        List<List<CfgValue>> values = count == 1 && !key.startsWith("keyCatch")
                ? List.of(entry.oneEachOrMore(ages.size(), "ages"))
                : entry.matrix(count, "catch fleets", ages.size(), "ages");
        List<KeyRow> rows =
                values.stream().map(row -> KeyRow.of(row, ages.get(0), ages)).toList();
        rows.forEach(row -> row.require(
                ages, "there is no key at %s, which $" + model.origin().key() + " needs"));
        Set<Integer> shared = KeyRow.shared(rows);
        return rows.stream().map(row -> row.smoother(shared, null)).toList();
    }
}
