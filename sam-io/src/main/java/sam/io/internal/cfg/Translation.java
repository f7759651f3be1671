package sam.io.internal.cfg;

import java.util.List;
import sam.api.InputException;
import sam.io.internal.tree.Node;

/** What the writers of model.cfg share: they see a component in the words of model.yaml. */
public final class Translation {
    private Translation() {}

    /** The error for a setting that SAM does not have. */
    public static InputException cannotHold(String what) {
        return new InputException("model.cfg cannot hold " + what);
    }

    static String type(Node component) {
        if (component instanceof Node.Mapping) {
            return items(component, "type").get(0).text("a name");
        }
        return component.text("a name");
    }

    /** The values of a component's option; none if it is absent. */
    static List<Node> items(Node component, String option) {
        Node value = component instanceof Node.Mapping ? component.entries().get(option) : null;
        return value == null ? List.of() : value.items();
    }
}
