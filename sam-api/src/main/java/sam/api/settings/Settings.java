package sam.api.settings;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sam.api.InputException;

/**
 * The checked values of one table's settings. Immutable. Two are equal if their values are, wherever these were written;
 * a component whose default options are spelled out is not equal to its bare name.
 */
public final class Settings {
    private final String table;

    /** Only {@link #with} adds to these, so each value has the type of its setting. */
    private final Map<String, ?> values;

    Settings(String table, Map<String, ?> values) {
        this.table = table;
        this.values = values;
    }

    /** Throws an IllegalArgumentException if the setting is another table's, or is required and was not given. */
    public <T> T get(Setting<T> setting) {
        return find(setting)
                .orElseThrow(() ->
                        new IllegalArgumentException(setting.isRequired() ? setting.absence() : notKept(setting)));
    }

    /** Empty for a setting that has no default and was not given. */
    @SuppressWarnings("unchecked")
    public <T> Optional<T> find(Setting<T> setting) {
        if (!setting.table().equals(table)) {
            throw new IllegalArgumentException(notKept(setting));
        }
        return Optional.ofNullable((T) values.get(setting.slot()));
    }

    /** These with one value changed. A bad value is refused with an IllegalArgumentException. */
    public <T> Settings with(Setting<T> setting, T value) {
        if (!setting.table().equals(table)
                || setting.is(Setting.Mark.OF_FILES)
                || setting.forEveryFleet().isPresent()) {
            throw new IllegalArgumentException(notKept(setting));
        }
        Map<String, Object> changed = new LinkedHashMap<>(values);
        changed.put(setting.slot(), frozen(setting.check(value)));
        return new Settings(table, changed);
    }

    /** These with one setting at its default. */
    Settings reset(Setting<?> setting) {
        Map<String, Object> changed = new LinkedHashMap<>(values);
        setting.byDefault().ifPresent(value -> changed.replace(setting.slot(), value));
        return new Settings(table, changed);
    }

    /** These with one entry of a map added or replaced. */
    <V> Settings with(Setting<Map<String, V>> setting, String name, V value) {
        Map<String, V> entries = new LinkedHashMap<>(find(setting).orElse(Map.of()));
        entries.put(name, value);
        return with(setting, entries);
    }

    /** Whether the setting's condition, if it has one, is met. */
    public boolean applies(Setting<?> setting) {
        return setting.condition()
                .map(condition -> get(condition.other()).equals(condition.value()) == condition.equal())
                .orElse(true);
    }

    /** Refuses the setting's value if it does not suit the data. */
    <T> void check(Setting<T> setting, Scope scope) {
        try {
            find(setting).ifPresent(value -> setting.check(value, scope));
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    scope.owner().map(fleet -> fleet + ": ").orElse("") + setting + ": " + e.getMessage(), e);
        }
    }

    String table() {
        return table;
    }

    private String notKept(Setting<?> setting) {
        return "the " + table + " settings keep no value for the " + setting.table() + " key '" + setting + "'";
    }

    private static Object frozen(Object value) {
        if (value instanceof Map<?, ?> map) {
            return Collections.unmodifiableMap(new LinkedHashMap<>(map));
        }
        return value instanceof List<?> list ? List.copyOf(list) : value;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Settings that
                && table.equals(that.table)
                && Objects.equals(withoutPlaces(values), withoutPlaces(that.values));
    }

    @Override
    public int hashCode() {
        return Objects.hashCode(withoutPlaces(values));
    }

    @Override
    public String toString() {
        return values.toString();
    }

    /** A stand-in for the value that leaves out the {@code place} of each of this package's records in it. */
    private static @Nullable Object withoutPlaces(@Nullable Object value) {
        if (value instanceof Optional<?> optional) {
            return optional.map(Settings::withoutPlaces);
        } else if (value instanceof List<?> list) {
            return list.stream().map(Settings::withoutPlaces).toList();
        } else if (value instanceof Map<?, ?> map) {
            Map<Object, @Nullable Object> entries = new HashMap<>();
            map.forEach((key, each) -> entries.put(key, withoutPlaces(each)));
            return entries;
        } else if (value instanceof Record record) {
            boolean own = record.getClass().getPackage() == Settings.class.getPackage();
            List<@Nullable Object> parts = new ArrayList<>(List.of(record.getClass()));
            for (RecordComponent part : record.getClass().getRecordComponents()) {
                if (!(own && part.getName().equals("place"))) {
                    parts.add(withoutPlaces(valueOf(part, record)));
                }
            }
            return parts;
        }
        return value;
    }

    private static @Nullable Object valueOf(RecordComponent part, Record record) {
        Method accessor = part.getAccessor();
        accessor.trySetAccessible();
        try {
            return accessor.invoke(record);
        } catch (ReflectiveOperationException e) {
            // The record then counts whole, by its own equality.
            return record;
        }
    }
}
