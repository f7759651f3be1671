package sam.diagnostics;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import sam.api.plugin.Catalogue;
import sam.api.plugin.ExtensionPoint;
import sam.api.result.Fit;
import sam.api.result.SavedFit;
import sam.api.result.SavedModel;
import sam.core.FittedModel;
import sam.core.Sam;

/** Java's serialisation, in which a value that is not serialisable goes as the recipe that builds it again. */
final class TaskOutput extends ObjectOutputStream {
    /** What a recipe captures is written in turn. */
    @FunctionalInterface
    interface Recipe extends Serializable {
        Object build(Sam sam) throws ReflectiveOperationException;
    }

    /** The stream takes a lambda only as a field. */
    record StandIn(Recipe recipe) implements Serializable {}

    private final Catalogue catalogue;

    TaskOutput(OutputStream out, Catalogue catalogue) throws IOException {
        super(out);
        this.catalogue = catalogue;
        enableReplaceObject(true);
    }

    /** Each plugin jar has its own class loader, which goes by the name of one of its components. */
    @Override
    protected void annotateClass(Class<?> type) throws IOException {
        writeUTF(catalogue.entries().stream()
                .filter(entry -> PluginJars.loader(entry).equals(type.getClassLoader()))
                .findFirst()
                .map(PluginJars::name)
                .orElse(""));
    }

    /** Throws {@link IllegalArgumentException} for a value that cannot travel, naming its class. */
    @Override
    protected Object replaceObject(Object value) {
        if (value instanceof Serializable) {
            return value;
        } else if (value instanceof List<?> view) {
            return new ArrayList<>(view);
        } else if (value instanceof Set<?> view) {
            return new LinkedHashSet<>(view);
        } else if (value instanceof Map<?, ?> view) {
            return new LinkedHashMap<>(view);
        }
        return new StandIn(recipe(value));
    }

    private Recipe recipe(Object value) {
        if (value instanceof Optional<?> optional) {
            Object content = optional.orElse(null);
            return sam -> Optional.ofNullable(content);
        } else if (value instanceof OptionalInt optional) {
            int[] content = optional.stream().toArray();
            return sam -> content.length == 0 ? OptionalInt.empty() : OptionalInt.of(content[0]);
        } else if (value instanceof OptionalDouble optional) {
            double[] content = optional.stream().toArray();
            return sam -> content.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(content[0]);
        } else if (value instanceof Fit fit) {
            SavedFit saved = fit.save();
            return sam -> sam.restore(saved);
        } else if (value instanceof FittedModel fit) {
            SavedModel saved = fit.save();
            return sam -> sam.restore(saved);
        }
        for (Catalogue.Entry entry : catalogue.entries()) {
            if (entry.component().equals(value)) {
                ExtensionPoint point = entry.point();
                String name = entry.description().name();
                return sam -> sam.catalogue().find(point, name, "").component();
            }
        }
        return value instanceof Record || isOwnValue(value.getClass()) ? fromFields(value) : fromText(value);
    }

    private static boolean isOwnValue(Class<?> type) {
        return type.getName().startsWith("sam.") && Modifier.isFinal(type.getModifiers()) && !type.isHidden();
    }

    /** No field is named here, so one that is added later travels too. */
    private static Recipe fromFields(Object value) {
        Class<?> type = value.getClass();
        Map<String, Object> fields = new LinkedHashMap<>();
        for (Field field : type.getDeclaredFields()) {
            try {
                if (!Modifier.isStatic(field.getModifiers())) {
                    fields.put(field.getName(), opened(field).get(value));
                }
            } catch (IllegalAccessException e) {
                throw new IllegalStateException(e);
            }
        }
        return constructor(type, fields.keySet()).isEmpty()
                ? fromText(value)
                : sam -> {
                    Constructor<?> constructor =
                            opened(constructor(type, fields.keySet()).orElseThrow());
                    Object built = constructor.newInstance(
                            names(constructor).stream().map(fields::get).toArray());
                    for (String name : constructor.getParameterCount() == 0 ? fields.keySet() : Set.<String>of()) {
                        opened(type.getDeclaredField(name)).set(built, fields.get(name));
                    }
                    return built;
                };
    }

    /** The one that takes all the fields by name or, as a builder's does, none. */
    private static Optional<Constructor<?>> constructor(Class<?> type, Set<String> fields) {
        return Stream.of(fields, Set.of())
                .flatMap(wanted -> Stream.of(type.getDeclaredConstructors())
                        .filter(each -> Set.copyOf(names(each)).equals(wanted)))
                .findFirst();
    }

    private static List<String> names(Constructor<?> constructor) {
        RecordComponent[] parts = constructor.getDeclaringClass().getRecordComponents();
        if (parts == null) {
            return Stream.of(constructor.getParameters())
                    .map(Parameter::getName)
                    .toList();
        }
        boolean canonical = Stream.of(parts)
                .map(RecordComponent::getType)
                .toList()
                .equals(List.of(constructor.getParameterTypes()));
        return Stream.of(parts)
                .filter(part -> canonical)
                .map(RecordComponent::getName)
                .toList();
    }

    /** A plugin's own type of option is read from its text. */
    private static Recipe fromText(Object value) {
        Class<?> type = value.getClass();
        try {
            type.getMethod("parse", String.class);
        } catch (NoSuchMethodException e) {
            throw new IllegalArgumentException(
                    "a " + type.getName()
                            + " cannot be sent to a cluster. A task must be a record of values; see Batch.Task",
                    e);
        }
        String text = value.toString();
        return sam -> type.getMethod("parse", String.class).invoke(null, text);
    }

    private static <T extends AccessibleObject> T opened(T member) {
        member.setAccessible(true);
        return member;
    }
}
