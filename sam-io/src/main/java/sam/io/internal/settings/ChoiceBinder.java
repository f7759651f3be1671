package sam.io.internal.settings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sam.api.InputException;
import sam.api.Matrix;
import sam.api.Spelling;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.observation.AbsoluteMeasure;
import sam.api.plugin.Catalogue;
import sam.api.plugin.ExtensionPoint;
import sam.api.settings.Choice;
import sam.api.settings.FleetKeys;
import sam.api.settings.Setting;
import sam.api.settings.Smoothing;
import sam.io.internal.data.Problems;
import sam.io.internal.tree.Node;

/** Turns nodes into components and smoothers, with their typed options. */
record ChoiceBinder(Catalogue catalogue, Stock stock, RelativePaths paths) {
    static final String SAME_AS = "sameAs";

    /** The smoother, and its option, that a plain number is short for. */
    static final String FIXED = "fixed";

    static final String FIXED_VALUES = "values";

    private static final String STATES = "states";

    /** The component in force after the node is laid over it. It keeps its other options unless its type changes; an F process then keeps its states. */
    Choice component(ExtensionPoint point, Choice base, Node node) {
        Node type = typeOf(point, node);
        String name = type == null ? base.name() : type.text("a name");
        ComponentOptions options = find(point, name, type == null ? node : type);
        Record start = name.equals(base.name()) ? base.options() : keptStates(point, base, options, node);
        Map<String, Node> given = new LinkedHashMap<>(node instanceof Node.Mapping ? node.entries() : Map.of());
        given.remove(ComponentOptions.TYPE);
        if (given.isEmpty()) {
            return new Choice(name, start, node.place());
        }
        List<String> names = options.names();
        Problems problems = new Problems();
        given.forEach((key, value) -> {
            if (!names.contains(key)) {
                problems.add(unknownOption(point, options, key, value));
            }
        });
        @Nullable Object[] values = new Object[names.size()];
        for (int i = 0; i < values.length; i++) {
            String key = names.get(i);
            Object old = options.value(start == null ? options.defaults() : start, key);
            Node value = given.get(key);
            if (value == null) {
                values[i] = old;
            } else if (!(value instanceof Node.Empty && options.isNullable(key))) {
                values[i] = problems.attempt(() -> value(options, options.type(key), old, value))
                        .orElse(null);
            }
        }
        problems.throwIfAny();
        return new Choice(name, options.create(values, node), node.place());
    }

    /** The defaults of a new F process with the states of the old one, or null if they do not both have states. */
    private @Nullable Record keptStates(ExtensionPoint point, Choice base, ComponentOptions options, Node node) {
        if (point != ExtensionPoint.FISHING_PROCESS || base.options() == null) {
            return null;
        }
        ComponentOptions old = find(point, base.name(), node);
        if (!Stream.of(old, options).allMatch(each -> each.names().contains(STATES) && each.isWritable(STATES))
                || !old.type(STATES).equals(options.type(STATES))) {
            return null;
        }
        Object states = old.value(old.of(base), STATES);
        if (Objects.equals(states, old.value(old.defaults(), STATES))) {
            return null;
        }
        return options.create(
                options.names().stream()
                        .map(key -> key.equals(STATES) ? states : options.value(options.defaults(), key))
                        .toArray(),
                node);
    }

    /** Whether an index with this measure has no catchability, power or sd of its own. */
    boolean isAbsolute(Choice measure) {
        return isAbsolute(catalogue, measure);
    }

    static boolean isAbsolute(Catalogue catalogue, Choice measure) {
        return catalogue
                        .find(ExtensionPoint.INDEX_MEASURE, measure.name(), measure.place())
                        .component()
                instanceof AbsoluteMeasure<?>;
    }

    /** Whether the component that would be in force has an option of this name. */
    boolean hasOption(ExtensionPoint point, Choice base, Node node, String option) {
        Node type = typeOf(point, node);
        return find(point, type == null ? base.name() : type.text("a name"), type == null ? node : type)
                .names()
                .contains(option);
    }

    /** The component in force, with one option changed. */
    Choice withOption(ExtensionPoint point, Choice base, String option, Node value) {
        Node options = new Node.Mapping(Map.of(option, value), value.origin());
        if (!hasOption(point, base, options, option)) {
            throw value.error("the " + point.label() + " '" + base.name() + "' takes no " + option);
        }
        return component(point, base, options);
    }

    /** A smoother that names its type replaces the one in force whole. One that does not changes its options. */
    Smoothing smoothing(@Nullable Smoothing base, Node node) {
        ExtensionPoint point = ExtensionPoint.AGE_SMOOTHER;
        if (node.isNumber()) {
            Node fixed = Node.map(Map.of(ComponentOptions.TYPE, Node.of(FIXED), FIXED_VALUES, node));
            return smoothing(null, fixed.at(node.origin()));
        }
        if (node instanceof Node.Scalar scalar && scalar.value().matches("-?\\d*,\\d+")) {
            throw node.error(
                    "numbers here take a decimal point; write " + scalar.value().replace(',', '.'));
        }
        if (typeOf(point, node) != null) {
            return component(point, Choice.of(""), node);
        }
        Node other = node.entries().get(SAME_AS);
        if (other != null) {
            node.entries(List.of(SAME_AS));
            return new Smoothing.SameAs(fleet(other.text("a fleet"), other).name(), node.place());
        }
        if (base instanceof Choice choice && !node.entries().isEmpty()) {
            return component(point, choice, node);
        }
        throw node.error("name the smoother with 'type', or another fleet with 'sameAs'");
    }

    Fleet fleet(String nameOrNumber, Node node) {
        return stock.fleet(nameOrNumber).orElseThrow(() -> {
            if (!stock.tags().isEmpty() && nameOrNumber.equals(Integer.toString(stock.tagNumber()))) {
                return node.error("this is the number of the tags, which take no settings. To leave them out, remove"
                        + " 'tags' from the data map");
            }
            List<String> names = stock.fleets().stream().map(Fleet::name).toList();
            return InputException.at(
                    node.place(),
                    Spelling.unknown("fleet", nameOrNumber, names) + ", or their numbers from 1 to " + names.size());
        });
    }

    private static @Nullable Node typeOf(ExtensionPoint point, Node node) {
        if (node instanceof Node.Mapping) {
            return node.entries().get(ComponentOptions.TYPE);
        }
        if (node instanceof Node.Scalar) {
            return node;
        }
        throw node.expected("the " + point.label() + "'s name, or {type: name, ...} with its options");
    }

    private ComponentOptions find(ExtensionPoint point, String name, Node node) {
        return new ComponentOptions(catalogue.find(point, name, node.place()));
    }

    private static InputException unknownOption(
            ExtensionPoint point, ComponentOptions options, String key, Node value) {
        List<String> known = new ArrayList<>(options.names());
        known.add(ComponentOptions.TYPE);
        FleetKeys.among(point).stream()
                .map(Setting::key)
                .filter(own -> !options.names().contains(own))
                .forEach(known::add);
        if (point == ExtensionPoint.AGE_SMOOTHER) {
            known.add(SAME_AS);
        }
        known.remove(key);
        return InputException.at(
                value.place(),
                "for the " + point.label() + " '" + options.componentName() + "', "
                        + Spelling.unknown("key", key, known));
    }

    private Object value(ComponentOptions options, OptionType type, @Nullable Object old, Node node) {
        if (type.isList()) {
            return Problems.map(node.items(), item -> value(options, type.item(), null, item));
        }
        return switch (type.kind()) {
            case TRUTH -> node.truth();
            case INTEGER -> node.integer();
            case NUMBER -> node.number();
            case TEXT -> node.text("some text");
            case ENUM -> constant(type.constants(), node);
            case MATRIX -> matrix(node);
            case SMOOTHING -> smoothing((Smoothing) old, node);
            case PARSED -> options.parse(type, node);
        };
    }

    private static Object constant(Map<String, Object> constants, Node node) {
        String word = node.text("one of " + String.join(", ", constants.keySet()));
        Object constant = constants.get(word);
        if (constant == null) {
            throw node.error(Spelling.unknown("value", word, constants.keySet()));
        }
        return constant;
    }

    Matrix matrix(Node node) {
        if (node instanceof Node.Scalar) {
            return MatrixFile.read(paths.file(node));
        }
        if (!(node instanceof Node.Sequence)) {
            throw node.expected("a CSV file, or a list of rows");
        }
        List<Node> rows = node.items();
        double[][] values = new double[rows.size()][];
        for (int i = 0; i < values.length; i++) {
            Node row = rows.get(i);
            if (!(row instanceof Node.Sequence)) {
                throw row.expected("a row of the matrix, such as [1, 0]");
            }
            values[i] = row.items().stream().mapToDouble(Node::number).toArray();
            if (values[i].length != values[0].length) {
                throw row.error("row " + (i + 1) + " has " + values[i].length + " numbers, but the first has "
                        + values[0].length);
            }
        }
        return Matrix.of(values);
    }
}
