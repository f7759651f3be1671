package sam.api.result;

/**
 * One cell of a fleet's table, with its prediction.
 *
 * @param age {@link sam.api.data.Fleet#NO_AGE} for an aggregated index
 * @param observed NaN if it is missing
 * @param predicted on the natural scale
 * @param sd the sd of the log observation, or its scale; NaN where its distribution has none
 */
public record FittedObservation(int year, int fleet, int age, double observed, double predicted, double sd) {}
