package sam.api.plugin;

/**
 * A part of the model that can be chosen by name. Implement one of the extension points that extend this, give the
 * class a public constructor, and list it in {@code META-INF/services/sam.api.plugin.Component}. The constructor has no
 * arguments, or is marked {@code @Inject} to be given services.
 * One instance serves many fits at once, so it must hold no state.
 *
 * @param <O> the record that holds its options
 */
public interface Component<O extends Record> {
    Description<O> describe();
}
