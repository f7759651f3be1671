package sam.io.internal.settings;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import sam.api.InputException;
import sam.api.plugin.Catalogue;
import sam.api.plugin.Option;
import sam.api.settings.Choice;
import sam.io.internal.tree.Node;

/** A component's options record, seen by reflection. Whatever its code does wrong is reported under its name. */
public final class ComponentOptions {
    /** The key that names the component, beside its options. */
    public static final String TYPE = "type";

    private final Catalogue.Entry entry;
    private final Map<String, RecordComponent> fields = new LinkedHashMap<>();

    public ComponentOptions(Catalogue.Entry entry) {
        this.entry = entry;
        for (RecordComponent field : defaults().getClass().getRecordComponents()) {
            fields.put(field.getName(), field);
        }
        if (fields.containsKey(TYPE)) {
            throw fault("has an option named 'type', which is the key that chooses a component");
        }
    }

    public String componentName() {
        return entry.description().name();
    }

    public Record defaults() {
        return entry.description().defaults();
    }

    /** The choice's options, or else the defaults. */
    public Record of(Choice choice) {
        Record options = choice.options();
        if (options != null && options.getClass() != defaults().getClass()) {
            throw fault(
                    "was given options of another type, " + options.getClass().getName());
        }
        return options == null ? defaults() : options;
    }

    public List<String> names() {
        return List.copyOf(fields.keySet());
    }

    /** False for an option whose type has no form in YAML, so that only Java code can set it. */
    public boolean isWritable(String name) {
        return OptionType.of(field(name).getGenericType()).isPresent();
    }

    public OptionType type(String name) {
        return OptionType.of(field(name).getGenericType())
                .orElseThrow(() -> fault("has an option '" + name + "' whose type, "
                        + field(name).getGenericType().getTypeName() + ", cannot be written in YAML"));
    }

    public String help(String name) {
        Option option = field(name).getAnnotation(Option.class);
        return option == null ? "" : option.value();
    }

    public boolean isNullable(String name) {
        return value(defaults(), name) == null
                || Arrays.stream(field(name).getAnnotatedType().getAnnotations())
                        .anyMatch(each -> each.annotationType().getSimpleName().equals("Nullable"));
    }

    public @Nullable Object value(Record options, String name) {
        Method accessor = field(name).getAccessor();
        accessor.trySetAccessible();
        try {
            return accessor.invoke(options);
        } catch (ReflectiveOperationException e) {
            throw fault("does not give its option '" + name + "': " + causeOf(e));
        }
    }

    /** A record with these values, one for each of {@link #names}. The node is blamed if the record refuses them. */
    Record create(@Nullable Object[] values, Node node) {
        Class<?>[] types =
                fields.values().stream().map(RecordComponent::getType).toArray(Class<?>[]::new);
        try {
            Constructor<? extends Record> constructor = defaults().getClass().getDeclaredConstructor(types);
            constructor.trySetAccessible();
            return constructor.newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw refusal(e, node);
        }
    }

    /** The value that a type's own {@code parse} reads from the node. */
    Object parse(OptionType type, Node node) {
        Method parser = OptionType.parser(type.type()).orElseThrow();
        parser.trySetAccessible();
        try {
            Object value = parser.invoke(null, node.text("a single value"));
            if (value == null) {
                throw node.error(title() + " cannot read this value");
            }
            return value;
        } catch (ReflectiveOperationException e) {
            throw refusal(e, node);
        }
    }

    private InputException refusal(ReflectiveOperationException e, Node node) {
        Throwable cause = causeOf(e);
        boolean meant = cause instanceof IllegalArgumentException || cause instanceof InputException;
        return node.error(meant && cause.getMessage() != null ? cause.getMessage() : title() + " failed: " + cause);
    }

    private static Throwable causeOf(ReflectiveOperationException e) {
        return e instanceof InvocationTargetException ? Objects.requireNonNullElse(e.getCause(), e) : e;
    }

    private RecordComponent field(String name) {
        return Objects.requireNonNull(fields.get(name), name);
    }

    private InputException fault(String what) {
        return new InputException(title() + " " + what);
    }

    private String title() {
        return "the " + entry.point().label() + " '" + componentName() + "' from " + entry.origin();
    }
}
