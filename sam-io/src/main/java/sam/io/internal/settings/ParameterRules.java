package sam.io.internal.settings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sam.api.settings.ParameterRule;
import sam.io.internal.data.Problems;
import sam.io.internal.tree.Node;

/** The {@code parameters} of model.yaml. Only the model knows their names, and so it checks them. */
public final class ParameterRules {
    private static final String START = "start";
    private static final String LOWER = "lower";
    private static final String UPPER = "upper";

    private ParameterRules() {}

    public static List<ParameterRule> read(Node node) {
        return Problems.map(node.entries().entrySet(), entry -> read(entry.getKey(), entry.getValue()));
    }

    private static ParameterRule read(String name, Node node) {
        if (node instanceof Node.Scalar) {
            return new ParameterRule(name, node.number(), null, null, null, node.place());
        }
        if (!(node instanceof Node.Mapping) || node.entries().isEmpty()) {
            throw node.expected("a number, which fixes the parameter, or some of {start: 1, lower: 0.5, upper: 2}");
        }
        Map<String, Node> given = node.entries(List.of(START, LOWER, UPPER));
        try {
            return new ParameterRule(
                    name,
                    null,
                    number(given.get(START)),
                    number(given.get(LOWER)),
                    number(given.get(UPPER)),
                    node.place());
        } catch (IllegalArgumentException e) {
            throw node.error(String.valueOf(e.getMessage()));
        }
    }

    private static @Nullable Double number(@Nullable Node node) {
        return node == null ? null : Double.valueOf(node.number());
    }

    public static Optional<Node> write(List<ParameterRule> rules) {
        Map<String, Node> byName = new LinkedHashMap<>();
        rules.forEach(rule -> write(rule).ifPresent(node -> byName.put(rule.name(), node)));
        return Values.map(byName);
    }

    private static Optional<Node> write(ParameterRule rule) {
        Map<String, Node> keys = new LinkedHashMap<>();
        finite(rule.start()).ifPresent(node -> keys.put(START, node));
        finite(rule.lower()).ifPresent(node -> keys.put(LOWER, node));
        finite(rule.upper()).ifPresent(node -> keys.put(UPPER, node));
        return finite(rule.fixed()).or(() -> Values.map(keys));
    }

    /** An infinite bound is no bound. */
    private static Optional<Node> finite(@Nullable Double value) {
        return Optional.ofNullable(value).filter(Double::isFinite).map(Node::number);
    }
}
