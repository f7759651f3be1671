package sam.api.result;

/**
 * One thing that a forecast assumes, or that follows before the advice year.
 *
 * @param value NaN for an assumption that is not one number
 * @param isRate whether it is an F or a factor, and not a weight or a number of fish
 * @param source where it comes from, as a sentence
 */
public record Assumption(String variable, double value, boolean isRate, String source) {}
