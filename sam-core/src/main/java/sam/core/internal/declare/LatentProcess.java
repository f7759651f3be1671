package sam.core.internal.declare;

import java.util.LinkedHashMap;
import java.util.Map;
import sam.autodiff.Var;

/** The latent states that one component declares. */
public final class LatentProcess {
    private final Plugin plugin;
    private final Map<String, Var> states = new LinkedHashMap<>();

    LatentProcess(Plugin plugin) {
        this.plugin = plugin;
    }

    void add(String name, Var state) {
        states.put(name, state);
    }

    /** Refuses states that would get no error in the years beyond the model's own. */
    public void requireNone() {
        if (!states.isEmpty()) {
            throw plugin.fault("has latent states of its own, which cannot be carried on beyond the model's years");
        }
    }
}
