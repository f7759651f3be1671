package sam.io.internal.settings;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import sam.api.InputException;
import sam.api.Matrix;
import sam.api.Spelling;
import sam.api.plugin.Catalogue;
import sam.api.plugin.ExtensionPoint;
import sam.api.settings.Choice;
import sam.api.settings.Smoothing;
import sam.io.internal.tree.Node;
import sam.io.internal.tree.Origin;

/**
 * Turns components and smoothers into nodes: the inverse of {@link ChoiceBinder}.
 *
 * @param withDefaults whether options at their defaults are spelled out too, so that they outlive a change
 */
record ChoiceTree(Catalogue catalogue, boolean withDefaults) {
    Node component(ExtensionPoint point, Choice choice) {
        if (choice.options() == null && !withDefaults) {
            return Node.of(choice.name());
        }
        ComponentOptions options = options(point, choice);
        Map<String, Node> keys = new LinkedHashMap<>();
        keys.put(ComponentOptions.TYPE, Node.of(choice.name()));
        for (String name : options.names()) {
            Object value = options.value(options.of(choice), name);
            Object standard = options.value(options.defaults(), name);
            if (Objects.equals(value, standard) && !(options.isWritable(name) && isWorthStating(value))) {
                continue;
            }
            OptionType type = options.type(name);
            Node node = value(type, value);
            if (withDefaults || !node.equals(value(type, standard))) {
                keys.put(name, node);
            }
        }
        return keys.size() == 1 ? Node.of(choice.name()) : Node.map(keys);
    }

    /** A component, with its owner's keys among its options. */
    Node component(ExtensionPoint point, Choice choice, Map<String, Node> own) {
        Map<String, Node> keys = new LinkedHashMap<>(longForm(component(point, choice)));
        own.forEach((key, node) -> {
            if (options(point, choice).names().contains(key)) {
                throw new InputException("model.yaml cannot hold the fleet's '" + key + "' beside the " + point.label()
                        + " '" + choice.name() + "', which has an option of that name");
            }
            keys.put(key, node);
        });
        return Node.map(keys);
    }

    /** The keys of a component that may be written as its name alone. */
    static Map<String, Node> longForm(Node component) {
        return component instanceof Node.Mapping ? component.entries() : Map.of(ComponentOptions.TYPE, component);
    }

    Node smoothing(Smoothing smoothing) {
        if (smoothing instanceof Smoothing.SameAs other) {
            return Node.map(Map.of(ChoiceBinder.SAME_AS, Node.of(other.fleet())));
        }
        Choice choice = (Choice) smoothing;
        Node node = component(ExtensionPoint.AGE_SMOOTHER, choice);
        if (choice.name().equals(ChoiceBinder.FIXED)
                && node instanceof Node.Mapping mapping
                && mapping.values().get(ChoiceBinder.FIXED_VALUES) instanceof Node.Sequence values
                && values.values().size() == 1) {
            return values.values().get(0);
        }
        return node;
    }

    /** Whether an index with this measure has no catchability, power or sd of its own. */
    boolean isAbsolute(Choice measure) {
        return ChoiceBinder.isAbsolute(catalogue, measure);
    }

    ComponentOptions options(ExtensionPoint point, Choice choice) {
        return new ComponentOptions(catalogue.find(point, choice.name(), choice.place()));
    }

    /** False for a default that stands for no value at all. */
    private static boolean isWorthStating(@Nullable Object value) {
        return value != null && !value.equals(List.of()) && !(value instanceof Double x && !Double.isFinite(x));
    }

    private Node value(OptionType type, @Nullable Object value) {
        if (value == null) {
            return new Node.Empty(Origin.NONE);
        }
        if (type.isList()) {
            return Node.list(((List<?>) value)
                    .stream().map(item -> value(type.item(), item)).toList());
        }
        return switch (type.kind()) {
            case TRUTH, INTEGER -> Node.literal(value);
            case NUMBER -> Node.number((Double) value);
            case TEXT -> Node.of((String) value);
            case ENUM -> Node.of(Spelling.word((Enum<?>) value));
            case MATRIX -> matrix((Matrix) value);
            case SMOOTHING -> smoothing((Smoothing) value);
            case PARSED -> Node.printed(value);
        };
    }

    static Node matrix(Matrix matrix) {
        return Node.list(Arrays.stream(matrix.toArray())
                .map(row -> Node.list(Arrays.stream(row).mapToObj(Node::number).toList()))
                .toList());
    }
}
