package sam.io.internal.cfg;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import sam.io.internal.tree.Node;

/** Translates stockRecruitmentModelCode and constRecBreaks. */
final class RecruitmentKeys {
    private static final Map<Integer, String> CURVES = Map.ofEntries(
            Map.entry(0, "random-walk"),
            Map.entry(1, "ricker"),
            Map.entry(2, "beverton-holt"),
            Map.entry(3, "constant"),
            Map.entry(60, "logistic-hockey-stick"),
            Map.entry(61, "hockey-stick"),
            Map.entry(62, "ar1"),
            Map.entry(63, "bent-hyperbola"),
            Map.entry(64, "power"),
            Map.entry(65, "power"),
            Map.entry(66, "shepherd"),
            Map.entry(67, "hassell"),
            Map.entry(68, "saila-lorda"),
            Map.entry(69, "sigmoid-beverton-holt"));
    private static final Set<Integer> HYPERBOLIC = Set.of(201, 202, 260, 261, 263, 264, 266, 267);
    private static final Set<Integer> LOGISTIC = Set.of(401, 402);
    private static final Set<Integer> SPLINES = Set.of(90, 91, 92, 93, 290, 293, 490, 493);

    private RecruitmentKeys() {}

    static void translate(CfgFile file, Map<String, Node> root) {
        Optional<CfgValue> code = file.get("stockRecruitmentModelCode").map(CfgEntry::single);
        code.ifPresent(value -> root.put("recruitment", curve(value).at(value.origin())));
        file.get("constRecBreaks").ifPresent(entry -> {
            List<Node> breaks = entry.values().stream()
                    .map(value -> Node.literal(value.number()))
                    .toList();
            if (code.isPresent() && code.get().integer() == 3) {
                Node constant = Node.map(Map.of("type", Node.of("constant"), "breaks", Node.list(breaks)));
                root.put("recruitment", constant.at(entry.values().get(0).origin()));
            } else {
                file.warn(entry.origin(), "the breaks are not used, since stockRecruitmentModelCode is not 3");
            }
        });
    }

    /** The code of a recruitment model, which is given with all its options. */
    static int code(Node recruitment) {
        String type = Translation.type(recruitment);
        List<String> words = Stream.of("exponent", "depensation")
                .flatMap(option -> Translation.items(recruitment, option).stream())
                .map(value -> value.text("a word"))
                .toList();
        int plain = CURVES.entrySet().stream()
                        .filter(each -> each.getValue().equals(type))
                        .mapToInt(Map.Entry::getKey)
                        .min()
                        .orElseThrow(() -> Translation.cannotHold("the recruitment '" + type + "'"))
                + (words.contains("above-one") ? 1 : 0);
        int code = plain + (words.contains("hyperbolic") ? 200 : words.contains("logistic") ? 400 : 0);
        if (code != plain && !HYPERBOLIC.contains(code) && !LOGISTIC.contains(code)) {
            throw Translation.cannotHold("this depensation of '" + type + "'");
        }
        return code;
    }

    private static Node curve(CfgValue value) {
        int code = value.integer();
        if (SPLINES.contains(code)) {
            throw value.notBuilt("a spline as the recruitment curve");
        }
        boolean depensatory = HYPERBOLIC.contains(code) || LOGISTIC.contains(code);
        int plain = depensatory ? code % 200 : code;
        String name = CURVES.get(plain);
        if (name == null) {
            throw value.notOneOf("0 to 3, 60 to 69, 201, 202, 260, 261, 263, 264, 266, 267, 401 or 402");
        }
        Map<String, Node> keys = new LinkedHashMap<>();
        keys.put("type", Node.of(name));
        if (name.equals("power")) {
            keys.put("exponent", Node.of(plain == 64 ? "below-one" : "above-one"));
        }
        if (depensatory) {
            keys.put("depensation", Node.of(LOGISTIC.contains(code) ? "logistic" : "hyperbolic"));
        }
        return Node.map(keys);
    }
}
