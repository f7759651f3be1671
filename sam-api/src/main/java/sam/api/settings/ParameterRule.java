package sam.api.settings;

import org.jspecify.annotations.Nullable;

/**
 * Fixes, starts or bounds one parameter. Values are on the natural scale, and null where they are not set.
 *
 * @param name as in the results
 * @param place where the setting was written, for messages; may be empty
 */
public record ParameterRule(
        String name,
        @Nullable Double fixed,
        @Nullable Double start,
        @Nullable Double lower,
        @Nullable Double upper,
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

    public static ParameterRule fixed(String name, double value) {
        return new ParameterRule(name, value, null, null, null, "");
    }

    public static ParameterRule start(String name, double value) {
        return new ParameterRule(name, null, value, null, null, "");
    }
}
