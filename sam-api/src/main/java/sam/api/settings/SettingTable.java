package sam.api.settings;

import static sam.api.settings.Setting.Mark.OF_FILES;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import sam.api.plugin.ExtensionPoint;

/** The settings of one group of keys, in the order in which they are read and written. */
public final class SettingTable implements ValueType<Settings> {
    /** One of several groups, which its {@code type} chooses. Each table is named by that word. */
    public record OneOf(List<SettingTable> tables) implements ValueType<Settings> {}

    private final String name;
    private final List<Setting<?>> outermost = new ArrayList<>();
    private final Map<String, Setting<?>> byPath = new LinkedHashMap<>();
    private final Map<String, String> refusals = new HashMap<>();
    private final Map<String, Object> keyless = new LinkedHashMap<>();
    private Optional<Setting<?>> shorthand = Optional.empty();

    SettingTable(String name) {
        this.name = name;
    }

    /** What messages call the group. */
    public String noun() {
        return name;
    }

    /** Declares the key of a quantity's drift, which is none by default. */
    Setting<Optional<Choice>> drift(String path, String quantity) {
        return add(
                        path,
                        Types.componentOr("none", ExtensionPoint.DRIFT),
                        Optional.empty(),
                        "How " + quantity + " changes over the years")
                .example("ar1")
                .see("processes.md#drift");
    }

    /** The settings whose keys stand directly in the group. */
    public List<Setting<?>> settings() {
        return Collections.unmodifiableList(outermost);
    }

    /** All the settings, those under another's key included. */
    public List<Setting<?>> all() {
        return List.copyOf(byPath.values());
    }

    public List<String> keys() {
        return outermost.stream().map(Setting::key).toList();
    }

    /** Why a key that similar groups have does not apply to this one, by key. */
    public Map<String, String> refusals() {
        return Collections.unmodifiableMap(refusals);
    }

    /** The setting whose value alone can stand for the group. A file that gives it starts the group afresh. */
    public Optional<Setting<?>> shorthand() {
        return shorthand;
    }

    public boolean owns(Settings values) {
        return values.table().equals(name);
    }

    public Settings defaults() {
        return values(Setting::byDefault);
    }

    /** The values of a YAML file that gives none. */
    public Settings yamlDefaults() {
        return values(Setting::yamlDefault);
    }

    private Settings values(Function<Setting<?>, Optional<?>> start) {
        Map<String, Object> values = new LinkedHashMap<>(keyless);
        for (Setting<?> setting : byPath.values()) {
            if (!setting.is(OF_FILES)) {
                start.apply(setting).ifPresent(value -> values.putIfAbsent(setting.slot(), value));
            }
        }
        return new Settings(name, values);
    }

    /** The values of the settings that pass the test, with the defaults of the others. */
    public Settings only(Settings values, Predicate<Setting<?>> kept) {
        Settings only = values;
        for (Setting<?> setting : byPath.values()) {
            only = kept.test(setting) ? only : only.reset(setting);
        }
        return only;
    }

    /** Requires values of this table, with each that is required. */
    @Override
    public Settings check(Settings values) {
        for (Setting<?> setting : byPath.values()) {
            if (values.find(setting).isEmpty() && setting.isRequired() && !setting.is(OF_FILES)) {
                throw new IllegalArgumentException(setting.absence());
            }
        }
        return values;
    }

    /** Declares a setting. A path such as {@code survival.sd} puts it under an earlier heading or component. */
    <T> Setting<T> add(String path, ValueType<T> type, T byDefault, String meaning) {
        return declare(path, type, Optional.of(byDefault), meaning);
    }

    /** Declares a setting that has no value by default. */
    <T> Setting<Optional<T>> optional(String path, ValueType<T> type, String meaning) {
        return add(path, Types.optional(type), Optional.empty(), meaning);
    }

    <T> Setting<T> required(String path, ValueType<T> type, String meaning) {
        return declare(path, type, Optional.empty(), meaning).absence("the key '" + path + "' is missing");
    }

    Setting<Void> heading(String path, String meaning) {
        return declare(path, ValueType.Plain.HEADING, Optional.empty(), meaning);
    }

    /** Declares the top-level key that gives a fleet's setting to every fleet. */
    <T> Setting<T> forEveryFleet(Setting<T> setting, String meaning) {
        return declare(setting.key(), setting.type(), Optional.empty(), meaning).forEveryFleet(setting);
    }

    /** Declares a setting with the key, type, default and marks of another table's. */
    <T> Setting<T> like(Setting<T> other, String meaning) {
        Setting<T> setting =
                declare(other.path(), other.type(), other.byDefault(), meaning).see(other.page());
        return setting.marked(Stream.of(Setting.Mark.values()).filter(other::is).toArray(Setting.Mark[]::new));
    }

    /** Declares a value that only Java can set. */
    <T> Setting<T> keyless(String slot, T byDefault) {
        keyless.put(slot, byDefault);
        return new Setting<>(name, slot, new ValueType.Plain<>(slot), Optional.of(byDefault), "");
    }

    <T> Setting<T> shorthand(Setting<T> setting) {
        shorthand = Optional.of(setting);
        return setting;
    }

    void refuse(String key, String reason) {
        refusals.put(key, reason);
    }

    private <T> Setting<T> declare(String path, ValueType<T> type, Optional<T> byDefault, String meaning) {
        Setting<T> setting = new Setting<>(name, path, type, byDefault, meaning);
        if (byPath.put(path, setting) != null) {
            throw new IllegalStateException(path + " is declared twice for " + name);
        }
        int dot = path.lastIndexOf('.');
        if (dot < 0) {
            outermost.add(setting);
            return setting;
        }
        return setting.under(Objects.requireNonNull(byPath.get(path.substring(0, dot)), path));
    }
}
