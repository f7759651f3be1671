package sam.diagnostics;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import sam.api.plugin.Catalogue;
import sam.core.Sam;

/** The components that were loaded from a plugins folder, and so are not on the class path. */
final class PluginJars {
    static final ClassLoader CLASS_PATH = Objects.requireNonNull(Sam.class.getClassLoader());

    private PluginJars() {}

    static List<Path> of(Catalogue catalogue) {
        return catalogue.entries().stream()
                .filter(entry -> CLASS_PATH.equals(loader(entry).getParent()))
                .map(entry -> Path.of(entry.origin()))
                .distinct()
                .sorted()
                .toList();
    }

    static ClassLoader loader(Catalogue.Entry entry) {
        return Objects.requireNonNull(entry.component().getClass().getClassLoader());
    }

    /** A component's name, the same in every process. */
    static String name(Catalogue.Entry entry) {
        return entry.point() + " " + entry.description().name();
    }
}
