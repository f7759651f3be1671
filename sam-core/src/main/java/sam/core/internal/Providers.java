package sam.core.internal;

import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sam.api.InputException;
import sam.api.plugin.Catalogue.Entry;
import sam.api.plugin.Component;
import sam.api.plugin.Description;
import sam.api.plugin.ExtensionPoint;

/** Creates the components that a class loader lists as services, and checks what they say about themselves. */
final class Providers {
    static final String SERVICE_FILE = "META-INF/services/" + Component.class.getName();

    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");

    private Providers() {}

    static List<Entry> onClassPath(ClassLoader loader) {
        List<Entry> entries = new ArrayList<>();
        for (ServiceLoader.Provider<?> provider : list(loader, "on the class path")) {
            entries.addAll(create(provider, origin(provider.type())));
        }
        return entries;
    }

    /** The listed classes, loaded but not yet run. */
    static List<ServiceLoader.Provider<?>> list(ClassLoader loader, String where) {
        try {
            return List.copyOf(
                    ServiceLoader.load(Component.class, loader).stream().toList());
        } catch (ServiceConfigurationError e) {
            throw new InputException(
                    "a plugin " + where + " cannot be loaded: " + e.getMessage()
                            + (e.getCause() == null ? "" : " (" + e.getCause() + ")"),
                    e);
        } catch (LinkageError | SecurityException e) {
            throw new InputException("a plugin " + where + " cannot be loaded: " + e, e);
        }
    }

    /** One entry for each extension point that the provider implements. */
    static List<Entry> create(ServiceLoader.Provider<?> provider, String origin) {
        Class<?> type = provider.type();
        Component<?> component;
        try {
            component = (Component<?>) provider.get();
        } catch (ServiceConfigurationError e) {
            throw fault(type, origin, "cannot be created", e);
        }
        Description<?> description;
        try {
            description = component.describe();
        } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
            throw fault(type, origin, "failed in describe()", e);
        }
        check(description, type, origin);
        List<Entry> entries = Arrays.stream(ExtensionPoint.values())
                .filter(point -> point.isImplementedBy(component))
                .map(point -> new Entry(point, component, description, origin))
                .toList();
        if (entries.isEmpty()) {
            throw fault(type, origin, "implements none of the extension points");
        }
        return entries;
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

    static InputException fault(Class<?> type, String origin, String cause) {
        return new InputException("the plugin " + type.getName() + " in " + origin + " " + cause);
    }

    private static InputException fault(Class<?> type, String origin, String stage, Throwable thrown) {
        Throwable cause = thrown;
        while ((cause instanceof ServiceConfigurationError || cause instanceof ExceptionInInitializerError)
                && cause.getCause() != null) {
            cause = cause.getCause();
        }
        return new InputException(
                "the plugin " + type.getName() + " in " + origin + " " + stage + ": " + cause, thrown);
    }

    /** The jar or folder that a class came from, as a file path where it is one. */
    static String origin(Class<?> type) {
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
