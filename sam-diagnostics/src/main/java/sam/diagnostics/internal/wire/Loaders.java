package sam.diagnostics.internal.wire;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import sam.api.plugin.Catalogue;
import sam.core.Sam;

/** Names the class loaders of a catalogue alike in every process: a plugin jar's by its first component. */
public final class Loaders {
    private static final ClassLoader OWN = Objects.requireNonNull(Sam.class.getClassLoader());

    private final Map<String, ClassLoader> byName = new HashMap<>();
    private final Map<ClassLoader, String> names = new HashMap<>();

    Loaders(Catalogue catalogue) {
        for (Catalogue.Entry entry : catalogue.entries()) {
            String name = name(entry);
            if (isPlugin(entry) && names.putIfAbsent(loader(entry), name) == null) {
                byName.put(name, loader(entry));
            }
        }
    }

    /** The jars that were loaded from a plugins folder, and so are not on the class path. */
    public static List<Path> pluginJars(Catalogue catalogue) {
        return catalogue.entries().stream()
                .filter(Loaders::isPlugin)
                .map(entry -> Path.of(entry.origin()))
                .distinct()
                .sorted()
                .toList();
    }

    /** A file name in ASCII, since a worker's locale may allow no other. */
    public static String portableName(String name) {
        return URLEncoder.encode(name, StandardCharsets.UTF_8);
    }

    static String name(Catalogue.Entry entry) {
        return entry.point() + " " + entry.description().name();
    }

    /** Empty for the class path. */
    String nameOf(Class<?> type) {
        return names.getOrDefault(type.getClassLoader(), "");
    }

    Class<?> find(String loader, String name) throws ClassNotFoundException {
        return Class.forName(name, false, byName.getOrDefault(loader, OWN));
    }

    private static boolean isPlugin(Catalogue.Entry entry) {
        return OWN.equals(loader(entry).getParent());
    }

    private static ClassLoader loader(Catalogue.Entry entry) {
        return Objects.requireNonNull(entry.component().getClass().getClassLoader());
    }
}
