package sam.api.result;

/**
 * One thing that a forecast assumes, or that follows before the advice year.
 *
 * @param value NaN for an assumption that is not one number
 * @param source where it comes from, as a sentence
 */
public record Assumption(String variable, double value, Kind kind, String source) {
    /** What a value measures. */
    public enum Kind {
        /** An F or a factor. */
        RATE,
        WEIGHT,
        NUMBERS
    }
}
