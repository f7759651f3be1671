package sam.api.result;

/**
 * A quantity that varies by age, at one age.
 *
 * @param fleet the fleet's number, or {@link #NO_FLEET}
 * @param age {@link sam.api.data.Fleet#NO_AGE} for an aggregated index
 */
public record AgeParameter(String quantity, int fleet, int age, Estimate estimate) {
    /** The fleet of a quantity that belongs to the population. */
    public static final int NO_FLEET = 0;
}
