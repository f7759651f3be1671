package sam.io.internal.settings;

import java.util.List;
import java.util.Optional;
import sam.io.internal.tree.Node;

/** A setting that is off or on, and is written as one of two words. */
public enum Switch {
    OBSERVATIONS("median-unbiased", "mean-unbiased"),
    TIMING("year-end", "within-year"),
    INITIAL_STATES("flat", "estimated-means"),
    DISTRIBUTION("lognormal", "logistic-normal");

    private final String off;
    private final String on;

    Switch(String off, String on) {
        this.off = off;
        this.on = on;
    }

    /** The default, and then the other word. */
    public List<String> words() {
        return List.of(off, on);
    }

    boolean read(Node node) {
        return node.oneOf(words()) == 1;
    }

    /** Empty for the default. */
    Optional<Node> write(boolean value) {
        return value ? Optional.of(Node.of(on)) : Optional.empty();
    }
}
