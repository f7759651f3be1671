package sam.core.internal.declare;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import sam.api.data.Fleet;

/** One part of each fleet's model, defined when it is first needed, so that one fleet can refer to a later one. */
public final class PerFleet<T> {
    private final Function<Fleet, T> definition;
    private final Map<String, T> defined = new HashMap<>();
    private final Set<String> begun = new HashSet<>();

    public PerFleet(Function<Fleet, T> definition) {
        this.definition = definition;
    }

    public T get(Fleet fleet) {
        T part = defined.get(fleet.name());
        if (part == null) {
            begun.add(fleet.name());
            part = definition.apply(fleet);
            defined.put(fleet.name(), part);
        }
        return part;
    }

    /** Defines a fleet's part, unless that is done or under way. */
    public void prepare(Fleet fleet) {
        if (!begun.contains(fleet.name())) {
            get(fleet);
        }
    }
}
