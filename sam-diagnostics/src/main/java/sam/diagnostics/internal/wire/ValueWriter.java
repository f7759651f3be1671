package sam.diagnostics.internal.wire;

import java.io.DataOutput;
import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sam.api.plugin.Catalogue;
import sam.api.plugin.Component;
import sam.api.result.Fit;
import sam.core.FittedModel;

/** Writes what {@link ValueReader} reads. Collections keep their order, and an object met twice arrives as one. */
public final class ValueWriter {
    private final DataOutput out;
    private final Catalogue catalogue;
    private final Loaders loaders;
    private final IdentityHashMap<Object, Integer> seen = new IdentityHashMap<>();
    private final Map<Class<?>, Optional<Shape>> shapes = new HashMap<>();

    public ValueWriter(DataOutput out, Catalogue catalogue) {
        this.out = out;
        this.catalogue = catalogue;
        loaders = new Loaders(catalogue);
    }

    /** Throws {@link IllegalArgumentException} for a value that cannot travel, naming its class. */
    public void write(@Nullable Object value) throws IOException {
        if (value == null) {
            tag(Tag.NULL);
        } else if (value instanceof Boolean truth) {
            tag(Tag.BOOLEAN).writeBoolean(truth);
        } else if (value instanceof Integer number) {
            tag(Tag.INT).writeInt(number);
        } else if (value instanceof Long number) {
            tag(Tag.LONG).writeLong(number);
        } else if (value instanceof Double number) {
            tag(Tag.DOUBLE).writeLong(Double.doubleToRawLongBits(number));
        } else if (seen.containsKey(value)) {
            tag(Tag.SEEN).writeInt(seen.get(value));
        } else {
            if (!container(value)) {
                object(value);
            }
            seen.put(value, seen.size());
        }
    }

    private boolean container(Object value) throws IOException {
        if (value instanceof List<?> list) {
            all(Tag.LIST, list);
        } else if (value instanceof Set<?> set) {
            all(Tag.SET, set);
        } else if (value instanceof Map<?, ?> map) {
            List<@Nullable Object> flat = new ArrayList<>();
            map.forEach((key, item) -> Collections.addAll(flat, key, item));
            all(Tag.MAP, flat);
        } else if (value instanceof Optional<?> optional) {
            all(Tag.OPTIONAL, optional.stream().toList());
        } else if (value instanceof OptionalInt optional) {
            all(Tag.OPTIONAL_INT, optional.stream().boxed().toList());
        } else if (value instanceof OptionalDouble optional) {
            all(Tag.OPTIONAL_DOUBLE, optional.stream().boxed().toList());
        } else if (value.getClass().isArray()) {
            all(
                    Tag.ARRAY,
                    IntStream.range(0, Array.getLength(value))
                            .mapToObj(k -> Array.get(value, k))
                            .toList());
            type(value.getClass());
        } else {
            return false;
        }
        return true;
    }

    private void object(Object value) throws IOException {
        Optional<Catalogue.Entry> entry = value instanceof Component<?>
                ? catalogue.entries().stream()
                        .filter(each -> each.component().equals(value))
                        .findFirst()
                : Optional.empty();
        if (value instanceof String text) {
            tag(Tag.TEXT).writeInt(text.length());
            out.writeChars(text);
        } else if (value instanceof Enum<?> constant) {
            tag(Tag.ENUM).writeInt(constant.ordinal());
            type(constant.getDeclaringClass());
        } else if (value instanceof FittedModel model) {
            tag(Tag.MODEL);
            write(model.save());
        } else if (value instanceof Fit fit) {
            tag(Tag.FIT);
            write(fit.save());
        } else if (entry.isPresent()) {
            all(
                    Tag.COMPONENT,
                    List.of(entry.get().point(), entry.get().description().name()));
        } else {
            fields(value);
        }
    }

    private void fields(Object value) throws IOException {
        Class<?> type = value.getClass();
        Optional<Shape> shape = shapes.computeIfAbsent(type, Shape::of);
        if (shape.isPresent()) {
            List<@Nullable Object> values = new ArrayList<>();
            for (Field field : shape.get().fields()) {
                try {
                    values.add(field.get(value));
                } catch (IllegalAccessException e) {
                    throw new IllegalStateException(e);
                }
            }
            all(Tag.FIELDS, values);
        } else if (isParsed(type)) {
            all(Tag.PARSED, List.of(value.toString()));
        } else {
            throw new IllegalArgumentException("a " + type.getName()
                    + " cannot be sent to a cluster. A task must be a record of values; see Batch.Task");
        }
        type(type);
    }

    private static boolean isParsed(Class<?> type) {
        return Stream.of(type.getMethods())
                .anyMatch(method -> method.getName().equals("parse")
                        && Modifier.isStatic(method.getModifiers())
                        && List.of(method.getParameterTypes()).equals(List.of(String.class)));
    }

    private void all(Tag tag, Collection<?> values) throws IOException {
        tag(tag).writeInt(values.size());
        for (Object value : values) {
            write(value);
        }
    }

    private void type(Class<?> type) throws IOException {
        out.writeUTF(loaders.nameOf(type));
        out.writeUTF(type.getName());
    }

    private DataOutput tag(Tag tag) throws IOException {
        out.writeByte(tag.ordinal());
        return out;
    }
}
