package sam.core.internal;

import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import sam.api.InputException;
import sam.api.Spelling;
import sam.api.plugin.Catalogue;
import sam.api.plugin.Component;
import sam.api.plugin.Description;
import sam.api.plugin.ExtensionPoint;

/** The components that {@link ServiceLoader} finds through one class loader. */
public final class ServiceCatalogue implements Catalogue {
    private final List<Entry> entries;

    public ServiceCatalogue(ClassLoader loader) {
        List<Entry> found = new ArrayList<>();
        try {
            for (Component<?> component : ServiceLoader.load(Component.class, loader)) {
                add(component, found);
            }
        } catch (ServiceConfigurationError | LinkageError e) {
            throw new InputException("a plugin cannot be loaded: " + e.getMessage(), e);
        }
        found.sort(Comparator.comparing(Entry::point)
                .thenComparing(entry -> entry.description().name()));
        entries = List.copyOf(found);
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
        throw InputException.at(
                place,
                "there is no " + point.label() + " named '" + name + "'. The nearest is '"
                        + Spelling.nearest(name, names).orElse("") + "'; the choices are " + String.join(", ", names));
    }

    private static void add(Component<?> component, List<Entry> found) {
        Description<?> description = component.describe();
        for (ExtensionPoint point : ExtensionPoint.values()) {
            if (point.isImplementedBy(component)) {
                found.add(new Entry(point, component, description, origin(component)));
            }
        }
    }

    private static String origin(Component<?> component) {
        CodeSource source = component.getClass().getProtectionDomain().getCodeSource();
        return source == null ? "an unknown place" : source.getLocation().getPath();
    }
}
