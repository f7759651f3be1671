package sam.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import sam.api.InputException;
import sam.api.Spelling;
import sam.api.plugin.Catalogue;
import sam.api.plugin.ExtensionPoint;

/** The components that were bound, by extension point and then by name. */
record ServiceCatalogue(List<Entry> entries) implements Catalogue {
    ServiceCatalogue {
        entries = List.copyOf(entries);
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
