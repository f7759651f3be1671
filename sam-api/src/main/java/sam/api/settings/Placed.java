package sam.api.settings;

/**
 * A value that is checked after it is read.
 *
 * @param place where it was written, for messages; may be empty
 */
public record Placed<T>(T value, String place) {}
