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
            Map.entry(69, "sigmoid-beverton-holt"),
            Map.entry(90, "spline"),
            Map.entry(91, "spline"),
            Map.entry(92, "spline"),
            Map.entry(93, "spline"));
    private static final Set<Integer> HYPERBOLIC = Set.of(201, 202, 260, 261, 263, 264, 266, 267, 290, 293);
    private static final Set<Integer> LOGISTIC = Set.of(401, 402, 490, 493);
    private static final int FIRST_SPLINE = 90;
    private static final List<String> SHAPES = List.of("compensatory", "smooth", "free", "convex");

    private RecruitmentKeys() {}

    static void translate(CfgFile file, Map<String, Node> root) {
        Optional<CfgValue> code = file.get("stockRecruitmentModelCode").map(CfgEntry::single);
        code.ifPresent(value -> root.put("recruitment", curve(value, file).at(value.origin())));
        file.get("constRecBreaks").ifPresent(entry -> {
            List<Node> breaks = entry.values().stream()
                    .map(value -> Node.literal(value.number()))
                    .toList();
            if (code.isPresent() && code.get().integer() == 3) {
                Node constant = Node.map(Map.of("type", Node.of("constant"), "breaks", Node.list(breaks)));
                root.put("recruitment", constant.at(entry.values().get(0).origin()));
            } else if (code.filter(value -> value.integer() % 200 >= FIRST_SPLINE)
                    .isEmpty()) {
                file.warn(
                        entry.origin(),
                        "the breaks are not used, since stockRecruitmentModelCode is not 3 or that of a spline");
            }
        });
    }

    /** The code of a recruitment model, which is given with all its options. */
    static int code(Node recruitment) {
        String type = Translation.type(recruitment);
        List<String> words = Stream.of("exponent", "shape", "depensation")
                .flatMap(option -> Translation.items(recruitment, option).stream())
                .map(value -> value.text("a word"))
                .toList();
        int plain = CURVES.entrySet().stream()
                        .filter(each -> each.getValue().equals(type))
                        .mapToInt(Map.Entry::getKey)
                        .min()
                        .orElseThrow(() -> Translation.cannotHold("the recruitment '" + type + "'"))
                + (words.contains("above-one")
                        ? 1
                        : words.stream().mapToInt(SHAPES::indexOf).reduce(0, Math::max));
        int code = plain + (words.contains("hyperbolic") ? 200 : words.contains("logistic") ? 400 : 0);
        if (code != plain && !HYPERBOLIC.contains(code) && !LOGISTIC.contains(code)) {
            throw Translation.cannotHold("this depensation of '" + type + "'");
        }
        return code;
    }

    /** The values of constRecBreaks: the years of the breaks, or the logs of the knots. */
    static Stream<?> breaks(Node recruitment) {
        return Stream.concat(
                Translation.items(recruitment, "breaks").stream().map(year -> year.text("a year")),
                Translation.items(recruitment, "knots").stream().map(knot -> Math.log(knot.number())));
    }

    private static Node curve(CfgValue value, CfgFile file) {
        int code = value.integer();
        boolean depensatory = HYPERBOLIC.contains(code) || LOGISTIC.contains(code);
        int plain = depensatory ? code % 200 : code;
        String name = CURVES.get(plain);
        if (name == null) {
            throw value.notOneOf(
                    "0 to 3, 60 to 69, 90 to 93, 201, 202, 260, 261, 263, 264, 266, 267, 290, 293, 401, 402, 490 or 493");
        }
        Map<String, Node> keys = new LinkedHashMap<>();
        keys.put("type", Node.of(name));
        if (name.equals("power")) {
            keys.put("exponent", Node.of(plain == 64 ? "below-one" : "above-one"));
        }
        if (plain >= FIRST_SPLINE) {
            List<CfgValue> logs =
                    file.get("constRecBreaks").map(CfgEntry::values).orElse(List.of());
            if (logs.size() < 3) {
                throw value.origin().error("a spline needs three or more knots in constRecBreaks, each a log SSB");
            }
            keys.put("shape", Node.of(SHAPES.get(plain - FIRST_SPLINE)));
            keys.put(
                    "knots",
                    Node.list(logs.stream()
                                    .map(log -> Node.literal(Math.exp(log.number())))
                                    .toList())
                            .at(logs.get(0).origin()));
        }
        if (depensatory) {
            keys.put("depensation", Node.of(LOGISTIC.contains(code) ? "logistic" : "hyperbolic"));
        }
        return Node.map(keys);
    }
}
