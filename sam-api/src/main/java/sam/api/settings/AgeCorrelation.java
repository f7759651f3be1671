package sam.api.settings;

/** The correlation between ages of one fleet's log residuals within a year. */
public sealed interface AgeCorrelation {
    /** None. */
    record Independent() implements AgeCorrelation {}

    /**
     * 0.5 to the power of the summed distances across the gaps between two ages.
     *
     * @param distance the distance by gap, where a gap goes by the younger of its two ages
     */
    record Ar1(Smoothing distance) implements AgeCorrelation {}

    /** A free correlation for every pair of ages. */
    record Unstructured() implements AgeCorrelation {}
}
