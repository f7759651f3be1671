package sam.api.settings;

import org.jspecify.annotations.Nullable;

/**
 * A component, chosen by name.
 *
 * @param options an instance of the component's options record, or null for its defaults
 * @param place where the choice was written, such as {@code "model.yaml, line 7"}, for messages; may be empty
 */
public record Choice(String name, @Nullable Record options, String place) implements Smoothing {
    public static Choice of(String name) {
        return new Choice(name, null, "");
    }

    public static Choice of(String name, Record options) {
        return new Choice(name, options, "");
    }
}
