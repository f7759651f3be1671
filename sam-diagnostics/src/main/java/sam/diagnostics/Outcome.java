package sam.diagnostics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * What one job of a {@link Batch} gave.
 *
 * @param values whatever the job reports; a failed job may have none
 * @param failure why the job's refit failed
 */
public record Outcome(List<Double> values, Optional<String> failure) {
    public Outcome {
        values = List.copyOf(values);
    }

    public static Outcome of(double... values) {
        return new Outcome(Arrays.stream(values).boxed().toList(), Optional.empty());
    }

    public static Outcome failed(String why) {
        return new Outcome(List.of(), Optional.of(why));
    }

    public boolean converged() {
        return failure.isEmpty();
    }
}
