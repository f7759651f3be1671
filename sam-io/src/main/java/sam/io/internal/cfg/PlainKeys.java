package sam.io.internal.cfg;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sam.api.Range;
import sam.api.settings.FleetKeys;
import sam.api.settings.ModelKeys;
import sam.api.settings.Setting;
import sam.api.settings.SettingTable;
import sam.api.settings.Settings;
import sam.api.settings.ValueType;
import sam.io.internal.data.Problems;
import sam.io.internal.tree.Node;

/** Reads and writes the keys of model.cfg that each hold one setting as it is. The setting's entry names its key. */
final class PlainKeys {
    private PlainKeys() {}

    /** The table's settings that have such a key. */
    static List<Setting<?>> of(SettingTable table) {
        return table.all().stream()
                .filter(setting -> setting.is(Setting.Mark.PLAIN_CFG))
                .toList();
    }

    static String key(Setting<?> setting) {
        return setting.cfgKeys().get(0);
    }

    /** Adds the settings to the top-level keys and to those of the fleets. A fleet's key has a value for each fleet. */
    static void translate(CfgFile file, Map<String, Node> root, FleetTrees fleets) {
        for (Setting<?> setting : of(ModelKeys.TABLE)) {
            file.use(key(setting), entry -> put(root, setting.path(), node(setting, entry)));
        }
        for (Setting<?> setting : of(FleetKeys.TABLE)) {
            file.check(() -> Problems.each(fleets.values(key(setting)), (fleet, value) -> {
                Node node = node(setting, value);
                // SAM has a value for every fleet, and the default stands where it means nothing.
                if (text(setting, FleetKeys.TABLE.defaults())
                        .filter(usual -> Double.parseDouble(usual) == value.number())
                        .isEmpty()) {
                    put(fleets.keys(fleet), setting.path(), node);
                }
            }));
        }
    }

    private static void put(Map<String, Node> keys, String path, Node value) {
        String[] parts = path.split("\\.", 2);
        if (parts.length == 1) {
            keys.put(path, value);
        } else {
            Node outer = keys.getOrDefault(parts[0], Node.map(Map.of()).at(value.origin()));
            Map<String, Node> inner = new LinkedHashMap<>(outer.entries());
            put(inner, parts[1], value);
            keys.put(parts[0], new Node.Mapping(inner, outer.origin()));
        }
    }

    private static Node node(Setting<?> setting, CfgEntry entry) {
        if (!form(setting.type()).equals(ValueType.Plain.RANGE)) {
            return node(setting, entry.single());
        }
        List<CfgValue> ends = entry.exactly(2);
        return Node.of(ends.get(0).integer() + "-" + ends.get(1).integer())
                .at(ends.get(0).origin());
    }

    /** One value in the words of model.yaml. */
    static Node node(Setting<?> setting, CfgValue value) {
        ValueType<?> form = form(setting.type());
        if (form instanceof ValueType.Words<?> words) {
            return Node.of(words.words().get(value.code(words.words().size()))).at(value.origin());
        }
        return form.equals(ValueType.Plain.TRUTH) ? Node.literal(value.flag()).at(value.origin()) : value.node();
    }

    /** The setting's value as model.cfg has it; empty if it has none. */
    static Optional<String> text(Setting<?> setting, Settings values) {
        Object held = values.get(setting);
        return (held instanceof Optional<?> optional ? optional : Optional.of(held)).map(value -> {
            if (form(setting.type()) instanceof ValueType.Words<?> words) {
                return Integer.toString(words.values().indexOf(value));
            } else if (value instanceof Boolean truth) {
                return truth ? "1" : "0";
            }
            return value instanceof Range range ? range.first() + " " + range.last() : value.toString();
        });
    }

    private static ValueType<?> form(ValueType<?> type) {
        return type instanceof ValueType.Converted<?, ?> converted ? form(converted.form()) : type;
    }
}
