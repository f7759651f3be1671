package sam.io.internal.settings;

import java.util.List;
import sam.io.internal.tree.Node;

/** Settings that have a name but no model yet. They are refused as such, and not as spelling mistakes. */
final class NotBuilt {
    private static final List<String> KEYS = List.of("forecast");

    private NotBuilt() {}

    static void refuseTopLevelKeys(Node root) {
        root.entries().forEach((key, value) -> {
            if (KEYS.contains(key)) {
                throw value.error("this setting is not built yet");
            }
        });
    }
}
