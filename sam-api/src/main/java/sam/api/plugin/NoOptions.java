package sam.api.plugin;

/** The options of a component that has none. */
public record NoOptions() {}
