package sam.api.result;

/**
 * One value of a latent series or field, or of a quantity that a component reports.
 *
 * @param fleet the fleet's number, or {@link AgeParameter#NO_FLEET}
 * @param year {@link #NO_YEAR} for a single number
 * @param age {@link sam.api.data.Fleet#NO_AGE} if it does not vary by age
 * @param standardError on the natural scale, by the delta method; NaN if it has none
 */
public record DerivedValue(String quantity, int fleet, int year, int age, Estimate estimate, double standardError) {
    public static final int NO_YEAR = Integer.MIN_VALUE;
}
