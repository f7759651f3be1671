package sam.io.internal.data;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import sam.api.InputException;

/** Gathers mistakes, so that one run reports those of every file. */
public final class Problems {
    private static final int MOST_SHOWN = 30;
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

    /** Acts on every item, and then reports the mistakes of all. */
    public static <T> void each(Collection<T> items, Consumer<T> action) {
        Problems problems = new Problems();
        items.forEach(item -> problems.check(() -> action.accept(item)));
        problems.throwIfAny();
    }

    /** Acts on every entry, and then reports the mistakes of all. */
    public static <K, V> void each(Map<K, V> entries, BiConsumer<K, V> action) {
        each(entries.entrySet(), entry -> action.accept(entry.getKey(), entry.getValue()));
    }

    /** Reads every item, or reports the mistakes of all. */
    public static <T, R> List<R> map(Collection<T> items, Function<T, R> reader) {
        List<R> results = new ArrayList<>();
        each(items, item -> results.add(reader.apply(item)));
        return List.copyOf(results);
    }

    public boolean isEmpty() {
        return messages.isEmpty();
    }

    /** Reports the first mistakes of each file, in the order of their lines. */
    public void throwIfAny() {
        if (messages.isEmpty()) {
            return;
        }
        Map<String, List<String>> byFile = new LinkedHashMap<>();
        messages.forEach(message -> byFile.computeIfAbsent(
                        message.replaceFirst("(?s)(?:, line \\d+)?: .*", ""), file -> new ArrayList<>())
                .add(message));
        List<String> shown = new ArrayList<>();
        byFile.forEach((file, own) -> {
            own.stream()
                    .sorted(Comparator.comparingInt(message -> line(message.substring(file.length()))))
                    .limit(MOST_SHOWN)
                    .forEach(shown::add);
            if (own.size() > MOST_SHOWN) {
                shown.add(file + ": there are more mistakes than these");
            }
        });
        throw new InputException(String.join("\n", shown));
    }

    /** The line's number from what follows a file's name. A message without one comes last. */
    private static int line(String rest) {
        return rest.matches("(?s), line \\d{1,9}: .*")
                ? Integer.parseInt(rest.substring(", line ".length(), rest.indexOf(':')))
                : Integer.MAX_VALUE;
    }
}
