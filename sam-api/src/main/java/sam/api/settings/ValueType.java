package sam.api.settings;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import sam.api.Matrix;
import sam.api.Range;
import sam.api.data.Table;
import sam.api.plugin.ExtensionPoint;

/**
 * The values that a {@link Setting} takes, and their form in a file. A type only describes them: the YAML reader, the
 * writer and the schema each follow the description. A {@link SettingTable} is the type of a group of keys.
 */
public interface ValueType<T> {
    /** The value as it is kept. One that is out of range is refused with an IllegalArgumentException. */
    default T check(T value) {
        return value;
    }

    /** A value that needs no further description. Each is a constant here. */
    record Plain<T>(String description) implements ValueType<T> {
        public static final Plain<Boolean> TRUTH = new Plain<>("true or false");
        public static final Plain<Range> RANGE = new Plain<>("a range");
        public static final Plain<Smoothing> SMOOTHER = new Plain<>("a smoother");
        public static final Plain<Matrix> MATRIX = new Plain<>("a CSV file, or a list of rows");
        public static final Plain<String> FLEET = new Plain<>("a fleet");
        public static final Plain<String> FILE = new Plain<>("a file");
        public static final Plain<String> DATA = new Plain<>("a folder, a file, or the names of files");

        /** The name of a file with a table by year and age. It is only read; its value is written in another form. */
        public static final Plain<Table> TABLE_FILE = new Plain<>("the file of a table");

        /** That of a key which only gathers the settings under it. */
        public static final Plain<Void> HEADING = new Plain<>("keys");
    }

    /** Any text. The description is what a message says is expected. */
    record Text(String description) implements ValueType<String> {}

    /** One of some words, each of which stands for a value. */
    record Words<T>(List<String> words, List<T> values) implements ValueType<T> {
        @Override
        public T check(T value) {
            if (!values.contains(value)) {
                throw new IllegalArgumentException("this must be one of " + words + ", not " + value);
            }
            return value;
        }
    }

    /** A component, with its options. */
    record Component(ExtensionPoint point) implements ValueType<Choice> {}

    /** One option of the component in force, which has a key of its own. */
    record ComponentOption(ExtensionPoint point, String option, ValueType<?> form) implements ValueType<Choice> {}

    /**
     * A list, for which a single item can stand.
     *
     * @param clash why an item of a file cannot follow an earlier one, if it cannot
     * @param orNothing whether a key with no value stands for an empty list
     */
    record ListOf<T>(ValueType<T> item, BiFunction<T, T, Optional<String>> clash, boolean orNothing)
            implements ValueType<List<T>> {
        @Override
        public List<T> check(List<T> values) {
            return values.stream().map(item::check).toList();
        }
    }

    /** Values under keys that the user chooses, in the user's order. */
    record MapOf<K, V>(ValueType<K> key, ValueType<V> value) implements ValueType<Map<K, V>> {
        @Override
        public Map<K, V> check(Map<K, V> values) {
            Map<K, V> checked = new LinkedHashMap<>();
            values.forEach((name, each) -> checked.put(key.check(name), value.check(each)));
            return Collections.unmodifiableMap(checked);
        }
    }

    /** A list, a map or a group that needs some entries. */
    record AtLeast<T>(int entries, ValueType<T> type, String refusal) implements ValueType<T> {
        @Override
        public T check(T value) {
            if ((value instanceof List<?> list && list.size() < entries)
                    || (value instanceof Map<?, ?> map && map.size() < entries)) {
                throw new IllegalArgumentException(refusal);
            }
            return type.check(value);
        }
    }

    /** Two forms of one value. It is read in the form whose shape it has, and written in the first that can hold it. */
    record Either<T>(ValueType<T> first, ValueType<T> second) implements ValueType<T> {
        @Override
        public T check(T value) {
            return second.check(first.check(value));
        }
    }

    /**
     * A value that a file holds as one of another type.
     *
     * @param read refuses a bad value with an IllegalArgumentException
     * @param write gives nothing for a value that this form cannot hold
     */
    record Converted<F, T>(
            ValueType<F> form,
            BiFunction<F, Reading<T>, T> read,
            BiFunction<T, Scope, Optional<F>> write,
            UnaryOperator<T> checker)
            implements ValueType<T> {
        @Override
        public T check(T value) {
            return checker.apply(value);
        }
    }

    /**
     * Where a value is read.
     *
     * @param place such as {@code "model.yaml, line 7"}
     * @param base the value in force, which this one replaces
     */
    record Reading<T>(Scope scope, String place, Optional<T> base) {}
}
