package sam.diagnostics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import sam.api.result.Fit;
import sam.api.result.ModelResults;
import sam.core.FittedModel;

/**
 * What one job of a {@link Batch} gave.
 *
 * @param values whatever the job reports; a failed job may have none
 * @param failure why the job's refit failed
 * @param warnings those of the job's refits
 */
public record Outcome(List<Double> values, Optional<String> failure, List<String> warnings) {
    public Outcome {
        values = List.copyOf(values);
        warnings = List.copyOf(warnings);
    }

    public Outcome(List<Double> values, Optional<String> failure) {
        this(values, failure, List.of());
    }

    public static Outcome of(double... values) {
        return new Outcome(Arrays.stream(values).boxed().toList(), Optional.empty());
    }

    public static Outcome failed(String why) {
        return new Outcome(List.of(), Optional.of(why));
    }

    /** Adds the warnings that a refit has and its parent has not. One that failed has its failure to tell instead. */
    public Outcome withWarnings(Fit refit, Fit parent) {
        return with(refit.converged() ? refit.warnings() : List.of(), parent.warnings());
    }

    /** The same for models of one or more stocks. */
    public Outcome withWarnings(ModelResults refit, ModelResults parent) {
        return with(refit.converged() ? refit.warnings() : List.of(), parent.warnings());
    }

    private Outcome with(List<String> added, List<String> known) {
        // A refit that lies just past the limit for this warning tells nothing that its parent does not.
        Stream<String> own =
                added.stream().filter(warning -> !known.contains(warning) && !warning.contains(FittedModel.WEAK_SCALE));
        return new Outcome(
                values,
                failure,
                Stream.concat(warnings.stream(), own).distinct().toList());
    }

    public boolean converged() {
        return failure.isEmpty();
    }
}
