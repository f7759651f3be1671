package sam.diagnostics.internal.wire;

import java.io.DataInput;
import java.io.IOException;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import sam.api.plugin.ExtensionPoint;
import sam.api.result.SavedFit;
import sam.api.result.SavedModel;
import sam.core.Sam;

/** Rebuilds what {@link ValueWriter} wrote. */
public final class ValueReader {
    private static final List<Tag> TAGS = List.of(Tag.values());

    private final DataInput in;
    private final Sam sam;
    private final Loaders loaders;
    private final List<Object> seen = new ArrayList<>();
    private final Map<Class<?>, Shape> shapes = new HashMap<>();

    public ValueReader(DataInput in, Sam sam) {
        this.in = in;
        this.sam = sam;
        loaders = new Loaders(sam.catalogue());
    }

    public @Nullable Object read() throws IOException {
        Tag tag = TAGS.get(in.readByte());
        try {
            return switch (tag) {
                case NULL -> null;
                case SEEN -> seen.get(in.readInt());
                case BOOLEAN -> in.readBoolean();
                case INT -> in.readInt();
                case LONG -> in.readLong();
                case DOUBLE -> in.readDouble();
                case TEXT -> remember(text());
                case ENUM -> remember(constant(in.readInt()));
                case MODEL -> remember(sam.restore((SavedModel) Objects.requireNonNull(read())));
                case FIT -> remember(sam.restore((SavedFit) Objects.requireNonNull(read())));
                default -> remember(build(tag, items()));
            };
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(
                    "a value that was sent cannot be rebuilt: " + Objects.requireNonNullElse(e.getCause(), e), e);
        }
    }

    private Object build(Tag tag, List<@Nullable Object> items) throws IOException, ReflectiveOperationException {
        return switch (tag) {
            case LIST -> Collections.unmodifiableList(items);
            case SET -> Collections.unmodifiableSet(new LinkedHashSet<>(items));
            case MAP -> map(items);
            case OPTIONAL -> items.stream().findFirst();
            case OPTIONAL_INT -> items.stream().mapToInt(Integer.class::cast).findFirst();
            case OPTIONAL_DOUBLE ->
                items.stream().mapToDouble(Double.class::cast).findFirst();
            case ARRAY -> array(items);
            case FIELDS ->
                shapes.computeIfAbsent(type(), each -> Shape.of(each).orElseThrow())
                        .build(items);
            case PARSED -> type().getMethod("parse", String.class).invoke(null, items.get(0));
            case COMPONENT ->
                sam.catalogue()
                        .find((ExtensionPoint) items.get(0), (String) items.get(1), "")
                        .component();
            default -> throw new IllegalArgumentException(tag + " has no items");
        };
    }

    private Object remember(Object value) {
        seen.add(value);
        return value;
    }

    private List<@Nullable Object> items() throws IOException {
        List<@Nullable Object> items = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            items.add(read());
        }
        return items;
    }

    private String text() throws IOException {
        StringBuilder text = new StringBuilder();
        for (int left = in.readInt(); left > 0; left--) {
            text.append(in.readChar());
        }
        return text.toString();
    }

    private Object constant(int ordinal) throws IOException, ClassNotFoundException {
        return type().getEnumConstants()[ordinal];
    }

    private Object array(List<@Nullable Object> items) throws IOException, ClassNotFoundException {
        Object array = Array.newInstance(type().getComponentType(), items.size());
        for (int k = 0; k < items.size(); k++) {
            Array.set(array, k, items.get(k));
        }
        return array;
    }

    private static Object map(List<@Nullable Object> flat) {
        Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
        for (int k = 0; k < flat.size(); k += 2) {
            map.put(flat.get(k), flat.get(k + 1));
        }
        return Collections.unmodifiableMap(map);
    }

    private Class<?> type() throws IOException, ClassNotFoundException {
        return loaders.find(in.readUTF(), in.readUTF());
    }
}
