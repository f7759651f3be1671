package sam.api.plugin;

import java.util.List;

/** The components that can be chosen. The framework implements this. */
public interface Catalogue {
    /**
     * A component that was found.
     *
     * @param origin the jar or folder that it came from
     */
    record Entry(ExtensionPoint point, Component<?> component, Description<?> description, String origin) {}

    /** Every component, by extension point and then by name. */
    List<Entry> entries();

    /**
     * The component with this name.
     *
     * @param place where the name was written, for the message; may be empty
     * @throws sam.api.InputException if there is none; it names the missing module, or the nearest name
     */
    Entry find(ExtensionPoint point, String name, String place);
}
