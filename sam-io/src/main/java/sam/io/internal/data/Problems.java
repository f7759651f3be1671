package sam.io.internal.data;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import sam.api.InputException;

/** Gathers mistakes, so that one run reports those of every file. */
final class Problems {
    private static final int MOST_SHOWN = 20;

    private final Set<String> messages = new LinkedHashSet<>();

    void add(InputException problem) {
        messages.add(String.valueOf(problem.getMessage()));
    }

    /** The step's result, or nothing if it found a mistake. */
    <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (InputException e) {
            add(e);
            return Optional.empty();
        }
    }

    boolean isEmpty() {
        return messages.isEmpty();
    }

    void throwIfAny() {
        if (!messages.isEmpty()) {
            String more = messages.size() > MOST_SHOWN ? "\nand " + (messages.size() - MOST_SHOWN) + " more" : "";
            throw new InputException(messages.stream().limit(MOST_SHOWN).collect(Collectors.joining("\n")) + more);
        }
    }
}
