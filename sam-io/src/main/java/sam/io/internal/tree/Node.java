package sam.io.internal.tree;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import sam.api.InputException;
import sam.api.Range;
import sam.api.Spelling;
import sam.io.internal.text.NumberText;

/** A value in a settings file. Each accessor throws an {@link InputException} if the value is of another type. */
public sealed interface Node {
    Origin origin();

    /**
     * A word or a number, as it was typed.
     *
     * @param literal whether it is a number or a truth value, and so is written without quotes
     */
    record Scalar(String value, boolean literal, Origin origin) implements Node {}

    /** A list. */
    record Sequence(List<Node> values, Origin origin) implements Node {
        public Sequence {
            values = List.copyOf(values);
        }
    }

    /** Values by key, in the order written. */
    record Mapping(Map<String, Node> values, Origin origin) implements Node {
        public Mapping {
            values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
        }
    }

    /** A key with nothing after it, or {@code null}. */
    record Empty(Origin origin) implements Node {}

    static Node of(String text) {
        return new Scalar(text, false, Origin.NONE);
    }

    /** A number or a truth value. */
    static Node literal(Object value) {
        return new Scalar(value.toString(), true, Origin.NONE);
    }

    /** A value that is read from its text, such as a range. It is a number if it looks like one. */
    static Node printed(Object value) {
        String text = value.toString();
        return new Scalar(text, Numerals.isPlain(text), Origin.NONE);
    }

    static Node number(double value) {
        return printed(NumberText.of(value));
    }

    static Node list(List<Node> values) {
        return new Sequence(values, Origin.NONE);
    }

    static Node map(Map<String, Node> values) {
        return new Mapping(values, Origin.NONE);
    }

    /** This node and all in it, as if written at another origin. */
    default Node at(Origin where) {
        if (this instanceof Scalar scalar) {
            return new Scalar(scalar.value(), scalar.literal(), where);
        }
        if (this instanceof Sequence sequence) {
            return new Sequence(
                    sequence.values().stream().map(item -> item.at(where)).toList(), where);
        }
        if (this instanceof Mapping mapping) {
            Map<String, Node> moved = new LinkedHashMap<>();
            mapping.values().forEach((key, value) -> moved.put(key, value.at(where)));
            return new Mapping(moved, where);
        }
        return new Empty(where);
    }

    default String place() {
        return origin().place();
    }

    default InputException error(String cause) {
        return origin().error(cause);
    }

    /** The error for a value that is not what its key takes. */
    default InputException expected(String what) {
        String found = this instanceof Scalar scalar
                ? "'" + scalar.value() + "'"
                : this instanceof Sequence ? "a list" : this instanceof Mapping ? "keys and values" : "nothing";
        return error("expected " + what + ", but found " + found);
    }

    /**
     * The text of a scalar.
     *
     * @param what what the key takes, for the message
     */
    default String text(String what) {
        if (this instanceof Scalar scalar) {
            return scalar.value();
        }
        throw expected(what);
    }

    default boolean isNumber() {
        return this instanceof Scalar scalar && Numerals.number(scalar.value()).isPresent();
    }

    default double number() {
        return Numerals.number(text("a number")).orElseThrow(() -> expected("a number"));
    }

    default int integer() {
        return Numerals.integer(text("a whole number")).orElseThrow(() -> expected("a whole number"));
    }

    default boolean truth() {
        return switch (text("true or false").toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw expected("true or false");
        };
    }

    /** The position of this node's word among those that its key takes. */
    default int oneOf(List<String> words) {
        String word = text("one of " + String.join(", ", words));
        if (!words.contains(word)) {
            throw error(Spelling.unknown("value", word, words));
        }
        return words.indexOf(word);
    }

    default Range range() {
        try {
            return Range.parse(text("a range such as 2-4"));
        } catch (IllegalArgumentException e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }

    /** The items of a list. A single value stands for a list of one. */
    default List<Node> items() {
        if (this instanceof Empty) {
            throw expected("a list");
        }
        return this instanceof Sequence sequence ? sequence.values() : List.of(this);
    }

    /** The values by key. Nothing at all, as when every line under a key is commented out, has no keys. */
    default Map<String, Node> entries() {
        if (this instanceof Mapping mapping) {
            return mapping.values();
        }
        if (this instanceof Empty) {
            return Map.of();
        }
        throw expected("keys and values, written as 'key: value' with a space after the colon");
    }

    /** The value of one key. */
    default Optional<Node> get(String key) {
        return Optional.ofNullable(entries().get(key));
    }

    /** The values by key, where no key but these may appear. */
    default Map<String, Node> entries(Collection<String> known) {
        List<String> unknown = entries().entrySet().stream()
                .filter(entry -> !known.contains(entry.getKey()))
                .limit(100)
                .map(entry ->
                        new Origin(entry.getValue().place(), "").say(Spelling.unknown("key", entry.getKey(), known)))
                .toList();
        if (!unknown.isEmpty()) {
            throw new InputException(String.join("\n", unknown));
        }
        return entries();
    }
}
