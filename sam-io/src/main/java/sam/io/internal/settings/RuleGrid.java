package sam.io.internal.settings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sam.api.settings.MseKeys;
import sam.io.internal.data.Problems;
import sam.io.internal.tree.Node;

/** Turns each harvest rule that has a grid into one rule for each combination of the grid's values. */
public final class RuleGrid {
    /** The key, beside a rule's options, whose lists of values are tried in every combination. */
    public static final String GRID = "grid";

    private final Map<String, Node> rules = new LinkedHashMap<>();

    private RuleGrid() {}

    /** The rules by name. One with a mistake is noted, and left out. */
    static Map<String, Node> expand(Node rules, Problems problems) {
        RuleGrid grid = new RuleGrid();
        rules.entries().forEach((name, rule) -> problems.check(() -> grid.add(name, rule)));
        return grid.rules;
    }

    private void add(String name, Node node) {
        if (!(node instanceof Node.Mapping)) {
            put(name, node);
            return;
        }
        Map<String, Node> options = new LinkedHashMap<>(node.entries());
        Node grid = options.remove(GRID);
        if (!options.containsKey(ComponentOptions.TYPE)) {
            throw node.error("name the harvest rule with 'type', as in {type: constant-f, f: 0.3}");
        }
        Map<String, Node> axes = grid == null ? Map.of() : grid.entries();
        axes.forEach((key, values) -> {
            if (options.containsKey(key)) {
                throw values.error("'" + key + "' is set both in the grid and beside it");
            }
            if (values.items().isEmpty()) {
                throw values.error("the grid needs at least one value for '" + key + "'");
            }
        });
        combine(name, new Node.Mapping(options, node.origin()), List.copyOf(axes.entrySet()), List.of());
    }

    /** Adds a rule for each combination of the values on the axes that are left. The last axis runs fastest. */
    private void combine(String name, Node rule, List<Map.Entry<String, Node>> axes, List<String> labels) {
        if (axes.isEmpty()) {
            put(labels.isEmpty() ? name : name + " (" + String.join(", ", labels) + ")", rule);
            return;
        }
        String key = axes.get(0).getKey();
        for (Node value : axes.get(0).getValue().items()) {
            Map<String, Node> options = new LinkedHashMap<>(rule.entries());
            options.put(key, value);
            combine(
                    name,
                    new Node.Mapping(options, rule.origin()),
                    axes.subList(1, axes.size()),
                    Stream.concat(labels.stream(), Stream.of(key + " " + label(value)))
                            .toList());
        }
    }

    private void put(String name, Node rule) {
        if (rules.size() == MseKeys.MOST_RULES) {
            throw rule.error("there can be at most " + MseKeys.MOST_RULES + " rules");
        }
        if (rules.putIfAbsent(name, rule) != null) {
            throw rule.error("two rules are named '" + name + "'");
        }
    }

    private static String label(Node value) {
        if (value instanceof Node.Sequence) {
            return value.items().stream().map(RuleGrid::label).collect(Collectors.joining(" ", "[", "]"));
        }
        return value instanceof Node.Empty ? "none" : value.text("a value or a list");
    }
}
