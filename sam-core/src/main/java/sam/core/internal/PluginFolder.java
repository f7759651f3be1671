package sam.core.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import sam.api.InputException;

/** Loads the jars in a folder. Each gets its own class loader, so that two plugins' classes never meet. */
final class PluginFolder {
    private PluginFolder() {}

    /** The loaders stay open, since a component may load classes for as long as it is used. */
    static List<Providers> open(Path folder, ClassLoader parent) {
        return jars(folder).stream()
                .map(jar -> new Providers(loader(jar, parent), Optional.of(jar)))
                .toList();
    }

    private static List<Path> jars(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new InputException("the plugins folder " + folder
                    + (Files.exists(folder) ? " is a file; give the folder that holds the jars" : " does not exist"));
        }
        try (Stream<Path> files = Files.list(folder.toAbsolutePath())) {
            return files.filter(PluginFolder::isJar).sorted().toList();
        } catch (IOException | UncheckedIOException e) {
            throw new InputException("the plugins folder " + folder + " cannot be read: " + e, e);
        }
    }

    /** Hidden files are left out, since macOS writes one beside each jar that it copies. */
    private static boolean isJar(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return name.endsWith(".jar") && !name.startsWith(".");
    }

    private static ClassLoader loader(Path jar, ClassLoader parent) {
        // A class loader passes over a broken jar in silence, so it is opened here first.
        try (JarFile file = new JarFile(jar.toFile())) {
            file.getManifest();
            return new JarLoader(jar.toUri().toURL(), parent);
        } catch (IOException e) {
            throw new InputException("the plugin jar " + jar + " cannot be read as a jar: " + e.getMessage(), e);
        }
    }

    /** Shows the jar's own lists of components and modules, without those of the class path. */
    private static final class JarLoader extends URLClassLoader {
        JarLoader(URL jar, ClassLoader parent) {
            super(new URL[] {jar}, parent);
        }

        @Override
        public Enumeration<URL> getResources(String name) throws IOException {
            return name.equals(Providers.SERVICE_FILE) || name.equals(Providers.MODULE_FILE)
                    ? findResources(name)
                    : super.getResources(name);
        }
    }
}
