package sam.multistock.result;

/**
 * One cell of a summed fleet, with its prediction.
 *
 * @param observed NaN if it is missing
 * @param sd the sd of the log observation
 */
public record SummedObservation(String fleet, int year, int age, double observed, double predicted, double sd) {}
