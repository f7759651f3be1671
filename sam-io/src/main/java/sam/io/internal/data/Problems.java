package sam.io.internal.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import sam.api.InputException;

/** Gathers mistakes, so that one run reports those of every file. */
public final class Problems {
    private static final int MOST_SHOWN = 12;
    /** Beyond this many, a step is not worth going on with. */
    private static final int MOST_GATHERED = 500;

    private final Set<String> messages = new LinkedHashSet<>();

    public void add(InputException problem) {
        for (String line : String.valueOf(problem.getMessage()).lines().toList()) {
            messages.add(line);
        }
        if (messages.size() > MOST_GATHERED) {
            throwIfAny();
        }
    }

    /** Runs a step, and notes its mistake. */
    public void check(Runnable step) {
        try {
            step.run();
        } catch (InputException e) {
            add(e);
        }
    }

    /** The step's result, or nothing if it found a mistake. */
    public <T> Optional<T> attempt(Supplier<T> step) {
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

    /** Reports the first few mistakes of each file. */
    public void throwIfAny() {
        if (messages.isEmpty()) {
            return;
        }
        Map<String, Integer> counts = new HashMap<>();
        List<String> shown = new ArrayList<>();
        for (String message : messages) {
            String file = message.replaceFirst("(?s)(?:, line \\d+)?: .*", "");
            int count = counts.merge(file, 1, Integer::sum);
            if (count <= MOST_SHOWN) {
                shown.add(message);
            } else if (count == MOST_SHOWN + 1) {
                shown.add(file + ": there are more mistakes than these");
            }
        }
        throw new InputException(String.join("\n", shown));
    }
}
