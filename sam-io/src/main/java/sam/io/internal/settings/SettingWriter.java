package sam.io.internal.settings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sam.api.Matrix;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.plugin.Catalogue;
import sam.api.settings.Choice;
import sam.api.settings.Scope;
import sam.api.settings.Setting;
import sam.api.settings.SettingTable;
import sam.api.settings.Settings;
import sam.api.settings.Smoothing;
import sam.api.settings.ValueType;
import sam.io.internal.tree.Node;

/** Writes any setting by its type: the inverse of {@link SettingReader}. */
public record SettingWriter(Scope scope, ChoiceTree choices) {
    /** A writer that spells out the default options of components. */
    public SettingWriter(Scope scope, Catalogue catalogue) {
        this(scope, new ChoiceTree(catalogue, true));
    }

    /** The writer of one fleet's settings. */
    SettingWriter of(Fleet fleet) {
        return new SettingWriter(scope.of(fleet), choices);
    }

    /** The value of a setting's key, with those under it; empty if a file can do without it. */
    public <T> Optional<Node> write(Setting<T> setting, Settings values) {
        // One that also has a key of its own is written there.
        Map<String, Node> inner = keys(
                setting.inner().stream()
                        .filter(each -> !each.path().equals(each.key()))
                        .toList(),
                values);
        if (setting.type().equals(ValueType.Plain.HEADING)) {
            return Optional.of(Node.map(inner)).filter(node -> !inner.isEmpty());
        }
        Optional<Node> node = values.find(setting)
                .filter(value -> values.applies(setting))
                .flatMap(value -> write(setting.type(), value));
        if (setting.type() instanceof ValueType.Component component && !inner.isEmpty()) {
            return Optional.of(choices.component(component.point(), (Choice) values.get(setting), inner));
        }
        return node.filter(each -> setting.is(Setting.Mark.ALWAYS_WRITTEN)
                || !node.equals(setting.byDefault().flatMap(value -> write(setting.type(), value))));
    }

    private Map<String, Node> keys(List<Setting<?>> settings, Settings values) {
        Map<String, Node> keys = new LinkedHashMap<>();
        settings.forEach(setting -> write(setting, values).ifPresent(node -> keys.put(setting.key(), node)));
        return keys;
    }

    /** Empty for a value that has no form in a file. */
    public <T> Optional<Node> write(ValueType<T> type, T value) {
        if (type instanceof ValueType.Converted<?, T> converted) {
            return convert(converted, value);
        } else if (type instanceof ValueType.Either<T> either) {
            return write(either.first(), value).or(() -> write(either.second(), value));
        } else if (type instanceof ValueType.AtLeast<T> filled) {
            return write(filled.type(), value);
        } else if (type instanceof SettingTable.OneOf oneOf) {
            return oneOf.tables().stream()
                    .filter(table -> table.owns((Settings) value))
                    .findFirst()
                    .map(table -> node(table, value));
        }
        return type instanceof ValueType.ComponentOption ? Optional.empty() : Optional.of(node(type, value));
    }

    private Node node(ValueType<?> type, Object value) {
        if (type instanceof SettingTable table) {
            Map<String, Node> keys = keys(table.settings(), (Settings) value);
            return table.shorthand()
                    .filter(only -> keys.size() == 1)
                    .map(only -> keys.get(only.key()))
                    .orElse(Node.map(keys));
        } else if (type instanceof ValueType.ListOf<?> list) {
            return Node.list(((List<?>) value)
                    .stream().flatMap(item -> part(list.item(), item).stream()).toList());
        } else if (type instanceof ValueType.MapOf<?, ?> map) {
            Map<String, Node> keys = new LinkedHashMap<>();
            ((Map<?, ?>) value)
                    .forEach((key, each) -> part(map.value(), each)
                            .ifPresent(node ->
                                    keys.put(part(map.key(), key).orElseThrow().text("a key"), node)));
            return Node.map(keys);
        } else if (type instanceof ValueType.Words<?> words) {
            return Node.of(words.words().get(words.values().indexOf(value)));
        } else if (type instanceof ValueType.Component component) {
            return choices.component(component.point(), (Choice) value);
        } else if (value instanceof Smoothing smoothing) {
            return choices.smoothing(smoothing);
        } else if (value instanceof Matrix matrix) {
            return ChoiceTree.matrix(matrix);
        } else if (value instanceof Double number) {
            return Node.number(number);
        } else if (value instanceof String text) {
            return Node.of(text);
        }
        return value instanceof Range ? Node.printed(value) : Node.literal(value);
    }

    /** An item or an entry, which the check of its list or map has given this type. */
    @SuppressWarnings("unchecked")
    private <T> Optional<Node> part(ValueType<T> type, Object value) {
        return write(type, (T) value);
    }

    private <F, T> Optional<Node> convert(ValueType.Converted<F, T> type, T value) {
        return type.write().apply(value, scope).flatMap(form -> write(type.form(), form));
    }
}
