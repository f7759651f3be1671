package sam.diagnostics.residuals;

/**
 * One test of one fleet's residuals.
 *
 * @param statistic what {@link Kind} says
 * @param probability of a statistic as extreme, if the model holds; NaN if there are too few residuals
 */
public record ResidualTest(int fleet, Kind kind, int count, double statistic, double probability) {
    /** What is tested. */
    public enum Kind {
        /** The mean. */
        BIAS,
        /** The Anderson-Darling statistic, with the mean and the sd estimated. */
        NORMALITY,
        /** Changes of sign from year to year within an age, as a share of those expected. */
        RUNS,
        /** The correlation of neighbouring ages within a year. */
        AGE_CORRELATION,
        /** The correlation of neighbouring years within an age. */
        TIME_CORRELATION
    }
}
