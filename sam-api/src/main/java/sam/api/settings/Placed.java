package sam.api.settings;

import static sam.api.settings.Types.placed;

import java.util.Optional;

/**
 * A value that is checked after it is read.
 *
 * @param place where it was written, for messages; may be empty
 */
public record Placed<T>(T value, String place) {
    static <T> ValueType<Placed<T>> type(ValueType<T> form) {
        return placed(form, (value, at) -> new Placed<>(value, at.place()), (each, scope) -> Optional.of(each.value));
    }
}
