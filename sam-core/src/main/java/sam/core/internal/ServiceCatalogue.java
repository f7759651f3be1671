package sam.core.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import sam.api.InputException;
import sam.api.Spelling;
import sam.api.plugin.Catalogue;
import sam.api.plugin.ExtensionPoint;

/** The components that {@link java.util.ServiceLoader} finds on the class path and in a folder of jars. */
public final class ServiceCatalogue implements Catalogue {
    private final List<Entry> entries;

    /** The components that the loader sees. */
    public ServiceCatalogue(ClassLoader loader) {
        this(Providers.onClassPath(loader));
    }

    /** Those, and the components of each jar in the folder. */
    public ServiceCatalogue(ClassLoader loader, Path pluginsFolder) {
        this(Stream.concat(Providers.onClassPath(loader).stream(), PluginFolder.load(pluginsFolder, loader).stream())
                .toList());
    }

    private ServiceCatalogue(List<Entry> found) {
        Map<String, Entry> named = new HashMap<>();
        for (Entry entry : found) {
            String name = entry.point().label() + " '" + entry.description().name() + "'";
            Entry earlier = named.putIfAbsent(name, entry);
            if (earlier != null) {
                throw Providers.fault(
                        entry.component().getClass(),
                        entry.origin(),
                        "takes a name already in use: the " + name + " is "
                                + earlier.component().getClass().getName() + " in " + earlier.origin());
            }
        }
        entries = found.stream()
                .sorted(Comparator.comparing(Entry::point)
                        .thenComparing(entry -> entry.description().name()))
                .toList();
    }

    @Override
    public List<Entry> entries() {
        return entries;
    }

    @Override
    public Entry find(ExtensionPoint point, String name, String place) {
        List<String> names = new ArrayList<>();
        for (Entry entry : entries) {
            if (entry.point() == point) {
                if (entry.description().name().equals(name)) {
                    return entry;
                }
                names.add(entry.description().name());
            }
        }
        Optional<String> module = OptionalComponents.module(point, name);
        if (module.isPresent()) {
            throw InputException.at(
                    place,
                    "the " + point.label() + " '" + name + "' is in the module " + module.get()
                            + ", which is not on the class path");
        }
        throw InputException.at(
                place,
                "there is no " + point.label() + " named '" + name + "'. The nearest is '"
                        + Spelling.nearest(name, names).orElse("") + "'; the choices are " + String.join(", ", names));
    }
}
