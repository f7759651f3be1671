package sam.api.settings;

/** How a quantity varies by age: a {@link Choice} of age smoother, or another fleet's values. */
public sealed interface Smoothing permits Choice, Smoothing.SameAs {
    /** Where the setting was written, for messages; may be empty. */
    String place();

    /** The values that the same quantity has in another fleet, given by name. */
    record SameAs(String fleet, String place) implements Smoothing {}
}
