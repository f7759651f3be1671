package sam.api.result;

import sam.api.data.Trait;

/**
 * A random field in one year and at one age.
 *
 * @param fleet the number of a catch weight's fleet, or {@link AgeParameter#NO_FLEET}
 * @param observed the table's value; NaN where there is none, as in the ten years that follow the table
 */
public record FieldValue(Trait trait, int fleet, int year, int age, double observed, Estimate estimate) {}
