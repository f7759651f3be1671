package sam.diagnostics.internal.wire;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The fields of a value, and a way to build it from them. Since none is named here, a setting that is added later
 * travels too.
 *
 * @param constructor takes all the fields, or none
 */
record Shape(List<Field> fields, Constructor<?> constructor) {
    /** Of a record, or of one of SAM's own final classes whose constructor takes its fields by name or takes nothing. */
    static Optional<Shape> of(Class<?> type) {
        boolean own = type.getName().startsWith("sam.")
                && Modifier.isFinal(type.getModifiers())
                && !type.isHidden()
                && type.getSuperclass() == Object.class;
        if (!type.isRecord() && !own) {
            return Optional.empty();
        }
        Map<String, Field> fields = new TreeMap<>();
        for (Field field : type.getDeclaredFields()) {
            if (!Modifier.isStatic(field.getModifiers())) {
                field.setAccessible(true);
                fields.put(field.getName(), field);
            }
        }
        Optional<Shape> shape = Optional.empty();
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            List<String> names = type.isRecord()
                    ? Stream.of(type.getRecordComponents())
                            .map(each -> each.getName())
                            .toList()
                    : Stream.of(constructor.getParameters())
                            .map(Parameter::getName)
                            .toList();
            List<Field> taken =
                    names.stream().map(fields::get).filter(Objects::nonNull).toList();
            constructor.setAccessible(true);
            if (taken.size() == fields.size()
                    && taken.stream().map(Field::getType).toList().equals(List.of(constructor.getParameterTypes()))) {
                return Optional.of(new Shape(taken, constructor));
            }
            if (constructor.getParameterCount() == 0 && !type.isRecord()) {
                shape = Optional.of(new Shape(List.copyOf(fields.values()), constructor));
            }
        }
        return shape;
    }

    Object build(List<@Nullable Object> values) throws ReflectiveOperationException {
        if (constructor.getParameterCount() > 0) {
            return constructor.newInstance(values.toArray());
        }
        Object built = constructor.newInstance();
        for (int k = 0; k < fields.size(); k++) {
            fields.get(k).set(built, values.get(k));
        }
        return built;
    }
}
