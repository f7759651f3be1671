package sam.testkit.internal;

import sam.api.plugin.Scale;

/**
 * A number that a formula depends on.
 *
 * @param start on the working scale
 */
public record Unknown(Kind kind, String name, Scale scale, double start) {
    /** Where it comes from. */
    public enum Kind {
        PARAMETER,
        /** The level of a quantity by age. */
        LEVEL,
        /** The standard normal value behind a latent variable. */
        LATENT,
        /** A state of the stock. */
        STATE
    }

    /** Whether a fit estimates it under its name. */
    public boolean isEstimated() {
        return kind == Kind.PARAMETER || kind == Kind.LEVEL;
    }
}
