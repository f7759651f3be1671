package sam.io.internal.settings;

import java.util.List;
import sam.api.InputException;
import sam.api.plugin.ExtensionPoint;
import sam.io.internal.tree.Node;

/** Settings that have a name but no model yet. They are refused as such, and not as spelling mistakes. */
final class NotBuilt {
    private static final List<String> KEYS = List.of("years", "plusGroup", "forecast", "referencePoints");

    private NotBuilt() {}

    static void refuseTopLevelKeys(Node root) {
        root.entries().forEach((key, value) -> {
            if (KEYS.contains(key)) {
                throw error(value, "this setting");
            }
        });
    }

    /** Refuses every value but the one that is built. */
    static void requireValue(Node node, String built, String planned) {
        String text = node.text(built);
        if (text.equals(planned)) {
            throw error(node, "'" + planned + "'");
        }
        if (!text.equals(built)) {
            throw node.error(Node.unknown("value", text, List.of(built, planned)));
        }
    }

    /** Whether this is the name of a planned component. It is asked only about names that the catalogue lacks. */
    static boolean isComponent(ExtensionPoint point, String name) {
        List<String> names = switch (point) {
            case RECRUITMENT ->
                List.of(
                        "logistic-hockey-stick",
                        "hockey-stick",
                        "ar1",
                        "bent-hyperbola",
                        "power",
                        "shepherd",
                        "hassell",
                        "saila-lorda",
                        "sigmoid-beverton-holt");
            case FISHING_PROCESS -> List.of("separable");
            case INDEX_MEASURE -> List.of("total-catch", "total-landings", "selected-biomass");
            default -> List.of();
        };
        return names.contains(name);
    }

    /** Whether this is a planned option. It is asked only about options that the component lacks. */
    static boolean isOption(ExtensionPoint point, String option) {
        return point == ExtensionPoint.FISHING_PROCESS && option.equals("breaks");
    }

    static InputException error(Node node, String what) {
        return node.error(what + " is not built yet");
    }
}
