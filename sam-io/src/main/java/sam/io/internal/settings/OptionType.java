package sam.io.internal.settings;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sam.api.Matrix;
import sam.api.Spelling;
import sam.api.settings.Smoothing;

/**
 * The type of a component's option, as {@link sam.api.plugin.Option} lists them.
 *
 * @param type the class of the value, or of the innermost items if it is a list
 * @param depth how many lists hold the value: 0 for a single one
 */
public record OptionType(Kind kind, Class<?> type, int depth) {
    /** How a value is written. */
    public enum Kind {
        TRUTH,
        INTEGER,
        NUMBER,
        TEXT,
        ENUM,
        MATRIX,
        SMOOTHING,
        PARSED
    }

    /** Empty if an option cannot have this type. */
    static Optional<OptionType> of(Type type) {
        if (type instanceof ParameterizedType list && list.getRawType() == List.class) {
            return of(list.getActualTypeArguments()[0])
                    .map(item -> new OptionType(item.kind, item.type, item.depth + 1));
        }
        return type instanceof Class<?> plain
                ? Optional.ofNullable(kindOf(plain)).map(kind -> new OptionType(kind, plain, 0))
                : Optional.empty();
    }

    private static @Nullable Kind kindOf(Class<?> type) {
        if (type == boolean.class || type == Boolean.class) {
            return Kind.TRUTH;
        } else if (type == int.class || type == Integer.class) {
            return Kind.INTEGER;
        } else if (type == double.class || type == Double.class) {
            return Kind.NUMBER;
        } else if (type == String.class) {
            return Kind.TEXT;
        } else if (type == Matrix.class) {
            return Kind.MATRIX;
        } else if (type == Smoothing.class) {
            return Kind.SMOOTHING;
        } else if (type.isEnum()) {
            return Kind.ENUM;
        }
        return parser(type).isPresent() ? Kind.PARSED : null;
    }

    /** The type's static {@code parse(String)}. */
    static Optional<Method> parser(Class<?> type) {
        try {
            return Optional.of(type.getMethod("parse", String.class))
                    .filter(method -> Modifier.isStatic(method.getModifiers()))
                    .filter(method -> type.isAssignableFrom(method.getReturnType()));
        } catch (NoSuchMethodException e) {
            return Optional.empty();
        }
    }

    public boolean isList() {
        return depth > 0;
    }

    public OptionType item() {
        return new OptionType(kind, type, depth - 1);
    }

    /** An enum's constants by the words that users write. */
    public Map<String, Object> constants() {
        Map<String, Object> constants = new LinkedHashMap<>();
        for (Object constant : type.getEnumConstants()) {
            constants.put(Spelling.word((Enum<?>) constant), constant);
        }
        return constants;
    }
}
