package sam.core.internal.model;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What the user should know about how the model was built. */
public final class Warnings {
    private final Set<String> messages = new LinkedHashSet<>();

    public void add(String message) {
        messages.add(message);
    }

    public List<String> all() {
        return List.copyOf(messages);
    }
}
