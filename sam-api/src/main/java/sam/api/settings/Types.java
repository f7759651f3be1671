package sam.api.settings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import sam.api.Range;
import sam.api.Spelling;
import sam.api.plugin.ExtensionPoint;

/** Makes the {@link ValueType}s of settings. Those of numbers are in {@link Numbers}. */
final class Types {
    static final ValueType<Boolean> TRUTH = ValueType.Plain.TRUTH;
    static final ValueType<Range> RANGE = ValueType.Plain.RANGE;
    static final ValueType<Smoothing> SMOOTHER = ValueType.Plain.SMOOTHER;
    static final ValueType<String> FILE = ValueType.Plain.FILE;
    static final ValueType<Range> MODEL_YEARS =
            against(RANGE, (years, scope) -> Scope.within(years, scope.years(), "the model's years"));

    /** A smoother of something that belongs to the stock. */
    static final ValueType<Smoothing> STOCK_SMOOTHER = against(
            SMOOTHER,
            (smoothing, scope) -> require(
                    smoothing instanceof Choice,
                    "sameAs does not apply, since this belongs to the stock and not to a fleet"));

    private Types() {}

    static void require(boolean holds, String refusal) {
        if (!holds) {
            throw new IllegalArgumentException(refusal);
        }
    }

    static ValueType<String> text(String description) {
        return new ValueType.Text(description);
    }

    static ValueType<String> words(List<String> words) {
        return new ValueType.Words<>(words, words);
    }

    /** The constants of an enum, in lower case with hyphens. */
    static <E extends Enum<E>> ValueType<E> words(Class<E> type) {
        List<E> constants = List.of(type.getEnumConstants());
        return new ValueType.Words<>(constants.stream().map(Spelling::word).toList(), constants);
    }

    /** The word for false, and the word for true. */
    static ValueType<Boolean> words(String off, String on) {
        return new ValueType.Words<>(List.of(off, on), List.of(false, true));
    }

    static ValueType<Choice> component(ExtensionPoint point) {
        return new ValueType.Component(point);
    }

    /** A component, or a word that stands for none. */
    static ValueType<Optional<Choice>> componentOr(String none, ExtensionPoint point) {
        return either(
                partly(
                        words(List.of(none)),
                        word -> Optional.<Choice>empty(),
                        choice -> choice.isEmpty() ? Optional.of(none) : Optional.empty()),
                optional(component(point)));
    }

    static <T> ValueType<List<T>> listOf(ValueType<T> item) {
        return new ValueType.ListOf<>(item, (next, earlier) -> Optional.empty(), false);
    }

    /** A list in which a file cannot give two items that have the same label. */
    static <T> ValueType<List<T>> distinct(ValueType<T> item, Function<T, String> label) {
        return new ValueType.ListOf<>(
                item,
                (next, earlier) -> Optional.of(label.apply(next))
                        .filter(label.apply(earlier)::equals)
                        .map(text -> text + " is given twice"),
                false);
    }

    static <K, V> ValueType<Map<K, V>> mapOf(ValueType<K> key, ValueType<V> value) {
        return new ValueType.MapOf<>(key, value);
    }

    static <V> ValueType<Map<String, V>> byName(ValueType<V> value) {
        return mapOf(text("a name"), value);
    }

    /** A list whose items a file holds under their names. */
    static <F, T> ValueType<List<T>> named(
            ValueType<String> key,
            ValueType<F> form,
            BiFunction<String, Placed<F>, T> read,
            Function<T, String> name,
            Function<T, F> write) {
        return placed(
                mapOf(key, withPlace(form)),
                (given, at) -> given.entrySet().stream()
                        .map(each -> read.apply(each.getKey(), each.getValue()))
                        .toList(),
                (items, scope) -> {
                    Map<String, Placed<F>> byName = new LinkedHashMap<>();
                    items.forEach(item -> byName.put(name.apply(item), new Placed<>(write.apply(item), "")));
                    return Optional.of(byName);
                });
    }

    static <T> ValueType<Placed<T>> withPlace(ValueType<T> form) {
        return placed(form, (value, at) -> new Placed<>(value, at.place()), (each, scope) -> Optional.of(each.value()));
    }

    static <T> ValueType<T> nonEmpty(ValueType<T> type, String refusal) {
        return atLeast(1, type, refusal);
    }

    static <T> ValueType<T> atLeast(int entries, ValueType<T> type, String refusal) {
        return new ValueType.AtLeast<>(entries, type, refusal);
    }

    static <T> ValueType<T> either(ValueType<T> first, ValueType<T> second) {
        return new ValueType.Either<>(first, second);
    }

    static <T> ValueType<Optional<T>> optional(ValueType<T> type) {
        return partly(type, Optional::of, value -> value);
    }

    /** A group of keys that can be off, for which true stands with their defaults. */
    static <T> ValueType<Optional<T>> switched(
            SettingTable table, Function<Settings, T> read, Function<T, Settings> write) {
        return either(
                partly(
                        TRUTH,
                        on -> Optional.of(read.apply(table.defaults())).filter(usual -> on),
                        given -> Optional.of(false).filter(off -> given.isEmpty())),
                optional(converted(table, read, write)));
    }

    /** A value that is made from its form, and gives it back. It is checked as its form is. */
    static <F, T> ValueType<T> converted(ValueType<F> form, Function<F, T> read, Function<T, F> write) {
        return partly(form, read, value -> Optional.of(write.apply(value)));
    }

    /** As {@link #converted}, where the form cannot hold every value. */
    static <F, T> ValueType<T> partly(ValueType<F> form, Function<F, T> read, Function<T, Optional<F>> write) {
        return new ValueType.Converted<F, T>(
                form,
                (given, at) -> read.apply(given),
                (value, scope) -> write.apply(value),
                value -> write.apply(value).map(form::check).map(read).orElse(value));
    }

    /** A value whose making needs its place or the data. It checks itself. */
    static <F, T> ValueType<T> placed(
            ValueType<F> form, BiFunction<F, ValueType.Reading<T>, T> read, BiFunction<T, Scope, Optional<F>> write) {
        return new ValueType.Converted<>(form, read, write, value -> value);
    }

    /** The type with a further check, in Java as in a file. */
    static <T> ValueType<T> checked(ValueType<T> type, Consumer<T> check) {
        UnaryOperator<T> checker = value -> {
            check.accept(value);
            return value;
        };
        return converted(type, checker, value -> value);
    }

    /** The type with a check against the data that only a file meets. {@link Setting#suiting} holds for Java too. */
    static <T> ValueType<T> against(ValueType<T> type, BiConsumer<T, Scope> check) {
        return new ValueType.Converted<T, T>(
                type,
                (value, at) -> {
                    check.accept(value, at.scope());
                    return value;
                },
                (value, scope) -> Optional.of(value),
                type::check);
    }

    /** The type, of whose value a file gets only the part that bears on the data. One made in Java can hold more. */
    static <T> ValueType<T> clipped(ValueType<T> type, BiFunction<T, Scope, Optional<T>> part) {
        return new ValueType.Converted<T, T>(type, (value, at) -> value, part, type::check);
    }

    static Optional<Double> boxed(OptionalDouble value) {
        return value.stream().boxed().findFirst();
    }

    static OptionalDouble unboxed(Optional<Double> value) {
        return value.map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }
}
