package sam.api.settings;

import org.jspecify.annotations.Nullable;

/**
 * Fixes, starts or bounds one parameter, or gives it a prior. Values are on the natural scale, and null where they are not set.
 *
 * @param name as in the results
 * @param prior its density counts even where the parameter is fixed, as it is along a profile
 * @param place where the setting was written, for messages; may be empty
 */
public record ParameterRule(
        String name,
        @Nullable Double fixed,
        @Nullable Double start,
        @Nullable Double lower,
        @Nullable Double upper,
        @Nullable Prior prior,
        String place) {
    public ParameterRule {
        if (fixed != null && (start != null || lower != null || upper != null)) {
            throw new IllegalArgumentException("a fixed parameter takes no start or bounds");
        }
        if (lower != null && upper != null && !(lower < upper)) {
            throw new IllegalArgumentException("the lower bound must be below the upper one");
        }
        if (start != null && ((lower != null && start < lower) || (upper != null && start > upper))) {
            throw new IllegalArgumentException("the start must be within the bounds");
        }
    }

    /** A rule with no prior. */
    public ParameterRule(
            String name,
            @Nullable Double fixed,
            @Nullable Double start,
            @Nullable Double lower,
            @Nullable Double upper,
            String place) {
        this(name, fixed, start, lower, upper, null, place);
    }

    public static ParameterRule prior(String name, Prior prior) {
        return new ParameterRule(name, null, null, null, null, prior, "");
    }

    public static ParameterRule fixed(String name, double value) {
        return new ParameterRule(name, value, null, null, null, "");
    }

    public static ParameterRule start(String name, double value) {
        return new ParameterRule(name, null, value, null, null, "");
    }
}
