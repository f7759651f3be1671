package sam.io.internal.cfg;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import sam.api.data.Stock;
import sam.io.internal.tree.Node;

/** Translates the keys about the stock as a whole into top-level keys. */
final class PopulationKeys {
    private PopulationKeys() {}

    /** Refuses ages that are not the data's, since every column would then belong to another age. */
    static void checkAges(CfgFile file, Stock stock) {
        checkAge(file, "minAge", stock.ages().first(), stock);
        checkAge(file, "maxAge", stock.ages().last(), stock);
    }

    private static void checkAge(CfgFile file, String key, int age, Stock stock) {
        file.get(key).map(CfgEntry::single).ifPresent(value -> {
            if (value.integer() != age) {
                throw value.origin()
                        .error("this is " + value.text() + ", but the data have ages " + stock.ages()
                                + ". It does not cut the data, so the two must agree");
            }
        });
    }

    static void fbar(CfgFile file, Map<String, Node> root) {
        file.get("fbarRange").ifPresent(entry -> {
            List<CfgValue> ends = entry.exactly(2);
            root.put(
                    "fbar",
                    Node.of(ends.get(0).integer() + "-" + ends.get(1).integer())
                            .at(ends.get(0).origin()));
        });
    }

    static void recruitment(CfgFile file, Map<String, Node> root) {
        Optional<CfgValue> code = file.get("stockRecruitmentModelCode").map(CfgEntry::single);
        String name = code.map(PopulationKeys::curve).orElse("random-walk");
        code.ifPresent(value -> root.put("recruitment", Node.of(name).at(value.origin())));
        file.get("constRecBreaks").ifPresent(entry -> {
            List<Node> breaks = entry.values().stream()
                    .map(value -> Node.literal(value.number()))
                    .toList();
            if (name.equals("constant")) {
                Node constant = Node.map(Map.of("type", Node.of(name), "breaks", Node.list(breaks)));
                root.put("recruitment", constant.at(entry.values().get(0).origin()));
            } else {
                file.warn(entry.origin(), "the breaks are not used, since stockRecruitmentModelCode is not 3");
            }
        });
    }

    private static String curve(CfgValue code) {
        return switch (code.integer()) {
            case 0 -> "random-walk";
            case 1 -> "ricker";
            case 2 -> "beverton-holt";
            case 3 -> "constant";
            default -> throw code.notBuilt("a recruitment curve other than 0, 1, 2 or 3");
        };
    }

    static void processSds(CfgFile file, Stock stock, Map<String, Node> root) {
        file.get("keyVarLogN").ifPresent(entry -> {
            List<Integer> ages = stock.ages().toList();
            List<CfgValue> values = entry.oneEachOrMore(ages.size(), "ages");
            KeyRow.of(values, ages.get(0), ages).require(ages, "there is no key at %s");
            KeyRow recruits = KeyRow.of(values, ages.get(0), ages.subList(0, 1));
            KeyRow older = KeyRow.of(values, ages.get(0), ages.subList(1, ages.size()));
            Set<Integer> shared = KeyRow.shared(List.of(recruits, older));
            root.put("recruitmentSd", recruits.smoother(shared, null));
            root.put("survival", Node.map(Map.of("sd", older.smoother(shared, null))));
        });
    }
}
