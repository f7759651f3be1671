package sam.api.result;

import sam.api.plugin.Scale;

/**
 * One parameter.
 *
 * @param estimate on the natural scale
 * @param working its value on the scale on which it was estimated
 * @param workingSd the standard error there; NaN if it has none
 */
public record ParameterEstimate(
        String name, Estimate estimate, Scale scale, double working, double workingSd, Status status) {
    /** How the value came about. */
    public enum Status {
        ESTIMATED,
        /** Given by the user, and not counted. */
        FIXED,
        /** Integrated out; the value is its mode. */
        LATENT,
        /** It ran to a bound or to the end of its scale, and has no limits. */
        AT_BOUNDARY,
        /** No data bear on it, so it has no estimate and is not counted. */
        UNUSED
    }
}
