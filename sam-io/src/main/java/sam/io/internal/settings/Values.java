package sam.io.internal.settings;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import sam.api.Range;
import sam.io.internal.text.NumberText;
import sam.io.internal.tree.Node;

/** Reads and writes the small values that several keys take. */
public final class Values {
    private Values() {}

    /** What is in both ranges. */
    public static Optional<Range> common(Range one, Range other) {
        int first = Math.max(one.first(), other.first());
        int last = Math.min(one.last(), other.last());
        return first <= last ? Optional.of(new Range(first, last)) : Optional.empty();
    }

    /** The share of a mixture. */
    public static double share(Node node) {
        double share = node.number();
        if (share < 0 || share > 1) {
            throw node.error("a share must be between 0 and 1, not " + NumberText.of(share));
        }
        return share == 0 ? 0 : share;
    }

    /** Empty for no items. */
    public static Optional<Node> list(List<Node> items) {
        return items.isEmpty() ? Optional.empty() : Optional.of(Node.list(items));
    }

    /** Empty for no keys. */
    public static Optional<Node> map(Map<String, Node> keys) {
        return keys.isEmpty() ? Optional.empty() : Optional.of(Node.map(keys));
    }
}
