package sam.core;

/**
 * What a fit predicts of an observation that it was not given, with the uncertainty of its states and parameters.
 *
 * @param sd that of the log observation; for one that is not normal, that of a normal with the same 95% limits
 * @param logScore minus the log of the density at the log observation, or of the probability of being below the detection
 *     limit; NaN for a count in a sample
 * @param low the lower 95% limit, on the natural scale
 * @param high the upper one
 */
public record Predictive(double sd, double logScore, double low, double high) {}
