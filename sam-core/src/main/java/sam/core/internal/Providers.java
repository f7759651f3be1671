package sam.core.internal;

import com.google.inject.ConfigurationException;
import com.google.inject.CreationException;
import com.google.inject.Inject;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.ProvisionException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Spliterator;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sam.api.InputException;
import sam.api.plugin.Catalogue.Entry;
import sam.api.plugin.Component;
import sam.api.plugin.Description;
import sam.api.plugin.ExtensionPoint;

/**
 * The components and Guice modules that {@link ServiceLoader} finds in one place, and the checks of what the components
 * say about themselves.
 *
 * @param jar empty for the class path
 */
record Providers(ClassLoader loader, Optional<Path> jar) {
    static final String SERVICE_FILE = "META-INF/services/" + Component.class.getName();
    static final String MODULE_FILE = "META-INF/services/" + Module.class.getName();

    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");

    static Providers onClassPath(ClassLoader loader) {
        return new Providers(loader, Optional.empty());
    }

    List<Module> modules() {
        return loading(() -> ServiceLoader.load(Module.class, loader).stream()
                .map(ServiceLoader.Provider::get)
                .toList());
    }

    /** One entry for each extension point that a listed class implements. */
    List<Entry> entries(Supplier<Injector> services) {
        List<Entry> entries = new ArrayList<>();
        for (Class<?> type : loading(this::types)) {
            if (jar.isPresent() && !loader.equals(type.getClassLoader())) {
                throw fault(type, jar.get().toString(), "has a class name already in use, in " + origin(type));
            }
            Component<?> component;
            try {
                component = (Component<?>)
                        (needsServices(type)
                                ? services.get().getInstance(type)
                                : type.getConstructor().newInstance());
            } catch (NoSuchMethodException e) {
                throw fault(
                        type, origin(type), "needs a public constructor that has no arguments or is marked @Inject");
            } catch (ReflectiveOperationException
                    | ConfigurationException
                    | ProvisionException
                    | ClassCastException
                    | LinkageError e) {
                throw fault(type, origin(type), "cannot be created", e);
            }
            Description<?> description = describe(component);
            List<Entry> own = Arrays.stream(ExtensionPoint.values())
                    .filter(point -> point.isImplementedBy(component))
                    .map(point -> new Entry(point, component, description, origin(type)))
                    .toList();
            if (own.isEmpty()) {
                throw fault(type, origin(type), "implements none of the extension points");
            }
            entries.addAll(own);
        }
        return entries;
    }

    /** Refuses a jar that gave none of these entries. */
    void checkUsed(List<Entry> entries) {
        if (jar.isPresent()
                && loading(this::types).isEmpty()
                && entries.stream()
                        .noneMatch(entry ->
                                loader.equals(entry.component().getClass().getClassLoader()))) {
            throw new InputException(
                    "the plugin jar " + jar.get() + " holds no component; list its classes in " + SERVICE_FILE);
        }
    }

    static void checkUnique(List<Entry> entries) {
        Map<String, Entry> named = new HashMap<>();
        for (Entry entry : entries) {
            String name = entry.point().label() + " '" + entry.description().name() + "'";
            Entry earlier = named.putIfAbsent(name, entry);
            if (earlier != null) {
                throw fault(
                        entry.component().getClass(),
                        entry.origin(),
                        "takes a name already in use: the " + name + " is "
                                + earlier.component().getClass().getName() + " in " + earlier.origin());
            }
        }
    }

    /** The entry of a component that was bound under a name. */
    static Entry bound(ExtensionPoint point, String name, Component<?> component) {
        Class<?> type = component.getClass();
        Description<?> description = describe(component);
        if (!point.isImplementedBy(component) || !description.name().equals(name)) {
            throw fault(
                    type,
                    origin(type),
                    "is bound as the " + point.label() + " '" + name + "', but "
                            + (point.isImplementedBy(component)
                                    ? "calls itself '" + description.name() + "'"
                                    : "is of another kind"));
        }
        return new Entry(point, component, description, origin(type));
    }

    /** Whether a class takes services through its constructor. */
    static boolean needsServices(Class<?> type) {
        for (Constructor<?> constructor : type.getConstructors()) {
            if (constructor.getParameterCount() == 0) {
                return false;
            }
        }
        return Arrays.stream(type.getDeclaredConstructors())
                .anyMatch(each -> each.isAnnotationPresent(Inject.class)
                        || each.isAnnotationPresent(jakarta.inject.Inject.class));
    }

    @SuppressWarnings("unchecked") // It is the class of a component.
    static Class<? extends Component<?>> type(Component<?> component) {
        return (Class<? extends Component<?>>) component.getClass();
    }

    /** What went wrong, without the wrappers and the report that Guice writes. */
    static String cause(Throwable thrown) {
        if (thrown instanceof ConfigurationException e) {
            return e.getErrorMessages().iterator().next().getMessage();
        }
        if (thrown instanceof CreationException e && e.getCause() == null) {
            return e.getErrorMessages().iterator().next().getMessage();
        }
        boolean wraps = thrown instanceof InvocationTargetException
                || thrown instanceof ExceptionInInitializerError
                || thrown instanceof CreationException
                || thrown instanceof ProvisionException;
        return wraps && thrown.getCause() != null ? cause(thrown.getCause()) : thrown.toString();
    }

    /** The listed classes, loaded but not yet run. */
    private List<Class<?>> types() throws ClassNotFoundException {
        List<Class<?>> types = new ArrayList<>();
        Spliterator<? extends ServiceLoader.Provider<?>> listed =
                ServiceLoader.load(Component.class, loader).stream().spliterator();
        for (boolean more = true; more; ) {
            try {
                more = listed.tryAdvance(provider -> types.add(provider.type()));
            } catch (ServiceConfigurationError e) {
                // ServiceLoader refuses a class whose constructor has arguments, and then goes on to the next.
                if (!(e.getCause() instanceof NoSuchMethodException missing)) {
                    throw e;
                }
                types.add(Class.forName(String.valueOf(missing.getMessage()).replace(".<init>()", ""), false, loader));
            }
        }
        return types;
    }

    private <T> T loading(Callable<T> work) {
        String where = jar.map(path -> "in " + path).orElse("on the class path");
        try {
            return work.call();
        } catch (ServiceConfigurationError e) {
            throw new InputException(
                    "a plugin " + where + " cannot be loaded: " + e.getMessage()
                            + (e.getCause() == null ? "" : " (" + e.getCause() + ")"),
                    e);
        } catch (Exception | LinkageError e) {
            throw new InputException("a plugin " + where + " cannot be loaded: " + e, e);
        }
    }

    private static Description<?> describe(Component<?> component) {
        Class<?> type = component.getClass();
        Description<?> description;
        try {
            description = component.describe();
        } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
            throw fault(type, origin(type), "failed in describe()", e);
        }
        check(description, type, origin(type));
        return description;
    }

    private static void check(@Nullable Description<?> description, Class<?> type, String origin) {
        if (description == null) {
            throw fault(type, origin, "returned null from describe()");
        }
        if (description.name() == null || !NAME.matcher(description.name()).matches()) {
            throw fault(
                    type,
                    origin,
                    "has the name '" + description.name()
                            + "', but a name is lower-case letters and digits joined by hyphens, and starts with a letter");
        }
        if (description.summary() == null || description.citation() == null || description.defaults() == null) {
            throw fault(type, origin, "has null for its summary, citation or default options");
        }
        Class<?> options = description.defaults().getClass();
        if (!Modifier.isPublic(options.getModifiers())) {
            throw fault(type, origin, "has the options record " + options.getName() + ", which must be public");
        }
    }

    private static InputException fault(Class<?> type, String origin, String cause) {
        return new InputException("the plugin " + type.getName() + " in " + origin + " " + cause);
    }

    private static InputException fault(Class<?> type, String origin, String stage, Throwable thrown) {
        return new InputException(
                "the plugin " + type.getName() + " in " + origin + " " + stage + ": " + cause(thrown), thrown);
    }

    /** The jar or folder that a class came from, as a file path where it is one. */
    private static String origin(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        URL location = source == null ? null : source.getLocation();
        if (location == null) {
            return "an unknown place";
        }
        try {
            return location.getProtocol().equals("file")
                    ? Path.of(location.toURI()).toString()
                    : location.toString();
        } catch (URISyntaxException | IllegalArgumentException e) {
            return location.getPath();
        }
    }
}
