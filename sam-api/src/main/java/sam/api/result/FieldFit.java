package sam.api.result;

import java.util.List;
import java.util.Optional;

/**
 * A random field fitted to one table alone.
 *
 * @param failure why the fit did not converge, in which case its estimates must not be used
 * @param objective the negative log likelihood, with any penalties
 * @param values by year and age, for the table's years and ten more
 */
public record FieldFit(
        Optional<String> failure,
        double objective,
        List<FieldValue> values,
        List<ParameterEstimate> parameters,
        List<String> warnings) {
    public FieldFit {
        values = List.copyOf(values);
        parameters = List.copyOf(parameters);
        warnings = List.copyOf(warnings);
    }

    /** The field in one year and at one age. */
    public Estimate at(int year, int age) {
        return values.stream()
                .filter(value -> value.year() == year && value.age() == age)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("the field does not reach age " + age + " in " + year))
                .estimate();
    }
}
