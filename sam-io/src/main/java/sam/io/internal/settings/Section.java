package sam.io.internal.settings;

import java.util.Collection;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import sam.io.internal.data.Problems;
import sam.io.internal.tree.Node;

/** Reads the keys of one mapping. A mistake in one does not stop the others, and {@link #finish} reports them all. */
public final class Section {
    private final Node node;
    private final Problems problems = new Problems();

    public Section(Node node, Collection<String> known) {
        this.node = node;
        problems.check(() -> node.entries(known));
    }

    /** What the reader makes of a key's value; empty if the key is absent or its value is wrong. */
    public <T> Optional<T> get(String key, Function<Node, T> reader) {
        return Optional.ofNullable(node.entries().get(key))
                .flatMap(value -> problems.attempt(() -> reader.apply(value)));
    }

    /** As {@link #get}, for a key that must be given. */
    public <T> Optional<T> required(String key, Function<Node, T> reader) {
        if (!node.entries().containsKey(key)) {
            problems.add(node.error("the key '" + key + "' is missing"));
        }
        return get(key, reader);
    }

    /** Hands over a key's value, if it has one. */
    public void use(String key, Consumer<Node> reader) {
        Optional.ofNullable(node.entries().get(key)).ifPresent(value -> check(() -> reader.accept(value)));
    }

    public void check(Runnable step) {
        problems.check(step);
    }

    public void finish() {
        problems.throwIfAny();
    }
}
