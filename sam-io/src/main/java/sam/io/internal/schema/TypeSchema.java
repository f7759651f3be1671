package sam.io.internal.schema;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sam.api.plugin.ExtensionPoint;
import sam.api.settings.Numbers;
import sam.api.settings.Setting;
import sam.api.settings.SettingTable;
import sam.api.settings.ValueType;
import sam.io.internal.settings.ComponentOptions;
import sam.io.internal.settings.ModelReader;

/** The schema of any setting, by its type. */
final class TypeSchema {
    private TypeSchema() {}

    /** Each setting's schema with its meaning, by key. */
    static Map<String, ObjectNode> properties(List<Setting<?>> settings) {
        Map<String, ObjectNode> keys = new LinkedHashMap<>();
        for (Setting<?> setting : settings) {
            ObjectNode value = setting.type().equals(ValueType.Plain.HEADING)
                    ? Schemas.orNull(Schemas.keys(properties(setting.inner())))
                    : of(setting.type());
            keys.put(setting.key(), Schemas.described(setting.meaning(), value));
        }
        return keys;
    }

    private static ObjectNode of(ValueType<?> type) {
        if (type instanceof ValueType.Converted<?, ?> converted) {
            return of(converted.form());
        } else if (type instanceof ValueType.Either<?> either) {
            return Schemas.anyOf(of(either.first()), of(either.second()));
        } else if (type instanceof ValueType.AtLeast<?> filled) {
            return of(filled.type())
                    .put("minItems", filled.entries())
                    .put("minProperties", filled.entries())
                    .set("not", filled.entries() > 1 ? Schemas.orNull(Schemas.text()) : Schemas.type("null"));
        } else if (type instanceof SettingTable.OneOf oneOf) {
            return Schemas.anyOf(
                    oneOf.tables().stream().map(table -> typed(group(table))).toList());
        } else if (type instanceof SettingTable table) {
            return group(table);
        } else if (type instanceof ValueType.ListOf<?> list) {
            ObjectNode items = Schemas.listOf(of(list.item()));
            return list.orNothing() ? Schemas.orNull(items) : items;
        } else if (type instanceof ValueType.MapOf<?, ?> map) {
            ObjectNode value = of(map.value());
            return Schemas.orNull(
                    map.key() instanceof ValueType.Words<?> keys
                            ? Schemas.keys(keys.words().stream().collect(Collectors.toMap(key -> key, key -> value)))
                            : Schemas.mapOf(value));
        } else if (type instanceof ValueType.Component component) {
            return Schemas.reference(component.point());
        } else if (type instanceof ValueType.ComponentOption option) {
            return Schemas.orNull(of(option.form()));
        } else if (type instanceof ValueType.Words<?> words) {
            return Schemas.words(words.words());
        }
        return type instanceof Numbers<?> numbers ? numbers(numbers) : plain(type);
    }

    private static ObjectNode typed(ObjectNode schema) {
        schema.withArrayProperty("required").add(ComponentOptions.TYPE);
        return schema;
    }

    private static ObjectNode plain(ValueType<?> type) {
        if (type.equals(ValueType.Plain.TRUTH)) {
            return Schemas.type("boolean");
        } else if (type.equals(ValueType.Plain.RANGE)) {
            return Schemas.range();
        } else if (type.equals(ValueType.Plain.MATRIX)) {
            return Schemas.matrix();
        } else if (type.equals(ValueType.Plain.SMOOTHER)) {
            return Schemas.reference(ExtensionPoint.AGE_SMOOTHER);
        } else if (type.equals(ValueType.Plain.DATA)) {
            return Schemas.anyOf(
                    Schemas.text(),
                    Schemas.keys(ModelReader.dataKeys().stream()
                            .collect(Collectors.toMap(key -> key, key -> Schemas.text()))));
        }
        return Schemas.text();
    }

    private static ObjectNode numbers(Numbers<?> numbers) {
        ObjectNode schema = Schemas.type(numbers.type() == Double.class ? "number" : "integer");
        if (numbers.low().exists()) {
            schema.put(
                    numbers.low().included() ? "minimum" : "exclusiveMinimum",
                    numbers.low().value());
        }
        if (numbers.high().exists()) {
            schema.put(
                    numbers.high().included() ? "maximum" : "exclusiveMaximum",
                    numbers.high().value());
        }
        return schema;
    }

    private static ObjectNode group(SettingTable table) {
        String[] required = table.settings().stream()
                .filter(Setting::isRequired)
                .map(Setting::key)
                .toArray(String[]::new);
        ObjectNode keys = Schemas.keys(properties(table.settings()), required);
        for (Setting<?> only : table.settings()) {
            if (only.is(Setting.Mark.EXCLUSIVE)) {
                List<String> beside = table.settings().stream()
                        .filter(other -> other == only || !other.is(Setting.Mark.EXCLUSIVE))
                        .map(Setting::key)
                        .toList();
                keys.withObjectProperty("dependencies")
                        .putObject(only.key())
                        .set("propertyNames", Schemas.words(beside));
            }
        }
        if (table.shorthand().isEmpty()) {
            return required.length > 0 ? keys : Schemas.orNull(keys);
        }
        Setting<?> alone = table.shorthand().get();
        return Stream.of(required).allMatch(alone.key()::equals) ? Schemas.anyOf(of(alone.type()), keys) : keys;
    }
}
