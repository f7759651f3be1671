package sam.io.internal.settings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import sam.api.data.Fleet;
import sam.api.plugin.Catalogue;
import sam.api.plugin.ExtensionPoint;
import sam.api.settings.Choice;
import sam.api.settings.Numbers;
import sam.api.settings.PastAdvice;
import sam.api.settings.Scope;
import sam.api.settings.Setting;
import sam.api.settings.SettingTable;
import sam.api.settings.Settings;
import sam.api.settings.Smoothing;
import sam.api.settings.ValueType;
import sam.io.internal.data.Problems;
import sam.io.internal.tree.Node;

/** Reads any setting by its type. A mistake in one key or item does not stop the others. */
public record SettingReader(Scope scope, ChoiceBinder choices) {
    public SettingReader(Scope scope, Catalogue catalogue, RelativePaths paths) {
        this(scope, new ChoiceBinder(catalogue, scope.stock(), paths));
    }

    /** The reader of one fleet's settings. */
    SettingReader of(Fleet fleet) {
        return new SettingReader(scope.of(fleet), choices);
    }

    /** The values after this setting's key, and those under it, are laid over them. */
    public <T> Settings apply(Setting<T> setting, Node node, Settings values) {
        if (setting.type().equals(ValueType.Plain.HEADING)) {
            return apply(setting.inner(), node, values, new Problems());
        }
        if (!(setting.type() instanceof ValueType.Component component && node instanceof Node.Mapping)) {
            return change(setting, node, values);
        }
        Map<String, Node> options = new LinkedHashMap<>(node.entries());
        Map<String, Node> inner = new LinkedHashMap<>();
        for (Setting<?> each : setting.inner()) {
            if (options.containsKey(each.key())
                    && !choices.hasOption(component.point(), (Choice) values.get(setting), node, each.key())) {
                inner.put(each.key(), Objects.requireNonNull(options.remove(each.key())));
            }
        }
        Problems problems = new Problems();
        Settings changed = options.isEmpty()
                ? values
                : problems.attempt(() -> change(setting, new Node.Mapping(options, node.origin()), values))
                        .orElse(values);
        return apply(setting.inner(), Node.map(inner), changed, problems);
    }

    private <T> Settings change(Setting<T> setting, Node node, Settings values) {
        T value = read(setting.type(), values.find(setting), node);
        try {
            setting.check(value, scope);
        } catch (IllegalArgumentException e) {
            throw node.error(String.valueOf(e.getMessage()));
        }
        return values.with(setting, value);
    }

    private Settings apply(List<Setting<?>> settings, Node node, Settings start, Problems problems) {
        Map<String, Node> given = node.entries();
        problems.check(() -> node.entries(settings.stream().map(Setting::key).toList()));
        Settings values = start;
        for (Setting<?> setting : settings) {
            Node value = given.get(setting.key());
            Settings before = values;
            if (value != null) {
                values = problems.attempt(() -> apply(setting, value, before)).orElse(before);
            } else if (setting.isRequired() && values.find(setting).isEmpty()) {
                problems.add(node.error(setting.absence()));
            }
        }
        problems.throwIfAny();
        return values;
    }

    /** The value of a node, which may change only a part of the value in force. */
    @SuppressWarnings("unchecked")
    <T> T read(ValueType<T> type, Optional<T> base, Node node) {
        try {
            return type.check((T) parse(type, base, node));
        } catch (IllegalArgumentException e) {
            throw node.error(String.valueOf(e.getMessage()));
        }
    }

    public <T> T read(ValueType<T> type, Node node) {
        return read(type, Optional.empty(), node);
    }

    @SuppressWarnings("unchecked")
    private <T> Object parse(ValueType<T> type, Optional<T> base, Node node) {
        if (type instanceof ValueType.Converted<?, T> converted) {
            return convert(converted, base, node);
        } else if (type instanceof ValueType.Either<T> either) {
            boolean second = !fits(either.first(), node) && fits(either.second(), node);
            return read(second ? either.second() : either.first(), base, node);
        } else if (type instanceof ValueType.AtLeast<T> filled) {
            if (!(node instanceof Node.Scalar || node instanceof Node.Sequence)
                    && node.entries().isEmpty()) {
                throw node.error(filled.refusal());
            }
            return read(filled.type(), base, node);
        } else if (type instanceof SettingTable table) {
            return group(table, (Optional<Settings>) base, node);
        } else if (type instanceof SettingTable.OneOf oneOf) {
            return group(chosen(oneOf.tables(), node), Optional.empty(), node);
        } else if (type instanceof ValueType.ListOf<?> list) {
            return list.orNothing() && node instanceof Node.Empty ? List.of() : list(list, node);
        } else if (type instanceof ValueType.MapOf<?, ?> map) {
            return map(map, node);
        } else if (type instanceof ValueType.Component component) {
            return choices.component(component.point(), (Choice) base.orElse((T) Choice.of("")), node);
        } else if (type instanceof ValueType.ComponentOption option) {
            return choices.withOption(option.point(), (Choice) base.orElseThrow(), option.option(), node);
        } else if (type.equals(ValueType.Plain.SMOOTHER)) {
            return choices.smoothing((Smoothing) base.orElse(null), node);
        }
        return scalar(type, node);
    }

    private Object scalar(ValueType<?> type, Node node) {
        if (type instanceof Numbers<?> numbers) {
            return number(numbers.type(), node);
        } else if (type instanceof ValueType.Words<?> words) {
            return words.values().get(node.oneOf(words.words()));
        } else if (type instanceof ValueType.Text text) {
            return node.text(text.description());
        } else if (type.equals(ValueType.Plain.TRUTH)) {
            return node.truth();
        } else if (type.equals(ValueType.Plain.RANGE)) {
            return node.range();
        } else if (type.equals(ValueType.Plain.MATRIX)) {
            return choices.matrix(node);
        } else if (type.equals(ValueType.Plain.FILE)) {
            return choices.paths().file(node).toString();
        } else if (type.equals(ValueType.Plain.TABLE_FILE)) {
            return SettingFiles.table(choices.paths().file(node));
        } else if (type.equals(PastAdvice.FILE)) {
            return SettingFiles.history(choices.paths().file(node));
        } else if (type.equals(ValueType.Plain.FLEET)) {
            return choices.fleet(node.text("a fleet"), node).name();
        }
        throw new IllegalStateException("no file holds " + type);
    }

    private static Number number(Class<?> type, Node node) {
        if (type == Integer.class) {
            return node.integer();
        } else if (type == Double.class) {
            // The sum turns -0 into 0.
            return node.number() + 0.0;
        }
        try {
            return Long.valueOf(node.text("a whole number").strip());
        } catch (NumberFormatException e) {
            throw node.expected("a whole number");
        }
    }

    /** Whether the node has the shape of this type's values. */
    private static boolean fits(ValueType<?> type, Node node) {
        if (type instanceof ValueType.Converted<?, ?> converted) {
            return fits(converted.form(), node);
        } else if (type instanceof ValueType.AtLeast<?> filled) {
            return fits(filled.type(), node);
        } else if (type instanceof ValueType.Words<?> words) {
            return node instanceof Node.Scalar scalar && words.words().contains(scalar.value());
        } else if (type instanceof SettingTable || type instanceof ValueType.MapOf) {
            return node instanceof Node.Mapping || (node instanceof Node.Empty && type instanceof SettingTable);
        }
        return type instanceof Numbers
                ? node.isNumber()
                : type instanceof ValueType.ListOf
                        || type.equals(ValueType.Plain.MATRIX)
                        || type instanceof ValueType.Component
                        || node instanceof Node.Scalar;
    }

    private <F, T> T convert(ValueType.Converted<F, T> type, Optional<T> base, Node node) {
        F form = read(type.form(), base.flatMap(value -> type.write().apply(value, scope)), node);
        return type.read().apply(form, new ValueType.Reading<>(scope, node.place(), base));
    }

    private static SettingTable chosen(List<SettingTable> tables, Node node) {
        List<String> types = tables.stream().map(SettingTable::noun).toList();
        Node type = ChoiceTree.longForm(node).get(ComponentOptions.TYPE);
        if (type == null) {
            throw node.error("give its 'type': " + String.join(", ", types));
        }
        return tables.get(type.oneOf(types));
    }

    private Settings group(SettingTable table, Optional<Settings> base, Node node) {
        Optional<String> shorthand = table.shorthand().map(Setting::key);
        Map<String, Node> given = new LinkedHashMap<>(
                shorthand.isPresent() && !(node instanceof Node.Mapping)
                        ? Map.of(shorthand.get(), node)
                        : node.entries());
        Problems problems = new Problems();
        table.refusals()
                .forEach((key, reason) ->
                        Optional.ofNullable(given.remove(key)).ifPresent(value -> problems.add(value.error(reason))));
        List<Setting<?>> present = table.settings().stream()
                .filter(setting -> given.containsKey(setting.key()))
                .toList();
        List<Setting<?>> exclusive = present.stream()
                .filter(setting -> setting.is(Setting.Mark.EXCLUSIVE))
                .toList();
        if (exclusive.size() > 1) {
            problems.add(node.error(
                    "give one " + table.noun() + ", not both " + exclusive.get(0) + " and " + exclusive.get(1)));
        }
        Settings start = base.filter(
                        unused -> shorthand.filter(given::containsKey).isEmpty())
                .orElseGet(table::defaults);
        Settings values = apply(table.settings(), new Node.Mapping(given, node.origin()), start, problems);
        Problems.each(present, setting -> {
            String refusal = setting.condition().map(Setting.Condition::refusal).orElse("");
            if (!refusal.isEmpty() && !values.applies(setting)) {
                throw Objects.requireNonNull(given.get(setting.key())).error(refusal);
            }
        });
        return values;
    }

    private <T> List<T> list(ValueType.ListOf<T> type, Node node) {
        List<T> items = new ArrayList<>();
        Problems.each(node.items(), item -> {
            T next = read(type.item(), item);
            for (T earlier : items) {
                type.clash().apply(next, earlier).ifPresent(reason -> {
                    throw item.error(reason);
                });
            }
            items.add(next);
        });
        return items;
    }

    private <K, V> Map<K, V> map(ValueType.MapOf<K, V> type, Node node) {
        boolean rules = type.value().equals(new ValueType.Component(ExtensionPoint.HARVEST_RULE));
        Map<K, V> values = new LinkedHashMap<>();
        Problems problems = new Problems();
        Map<String, Node> entries = rules ? RuleGrid.expand(node, problems) : node.entries();
        problems.check(() -> each(type.key(), entries, (key, value) -> values.put(key, read(type.value(), value))));
        problems.throwIfAny();
        return values;
    }

    /** Hands over each entry of a map with its key, which is read as a value of this type. */
    <K> void each(ValueType<K> type, Map<String, Node> entries, BiConsumer<K, Node> action) {
        Map<K, Node> seen = new HashMap<>();
        Problems.each(entries, (name, value) -> {
            K key = read(type, Node.of(name).at(value.origin()));
            Node earlier = seen.put(key, value);
            if (earlier != null) {
                // Of all names, only a fleet's can be written in two ways.
                String noun = key instanceof String ? "the fleet " : "";
                throw value.error(noun + key + " is given twice; the first is at " + earlier.place());
            }
            action.accept(key, value);
        });
    }
}
