package sam.io.internal.tree;

import sam.api.InputException;

/**
 * Where a node was written.
 *
 * @param place such as {@code "model.yaml, line 7"}; empty for a node that the program made
 * @param key the keys that lead to it, such as {@code fleets.2.sd}
 */
public record Origin(String place, String key) {
    public static final Origin NONE = new Origin("", "");

    public InputException error(String cause) {
        return new InputException(say(cause));
    }

    /** The text, led by the place and the key. */
    public String say(String text) {
        return (place.isEmpty() ? "" : place + ": ") + (key.isEmpty() ? "" : key + ": ") + text;
    }
}
