package sam.diagnostics.validation;

/**
 * One observation, predicted by a fit that was not given its year. NaN stands for what the fold does not give.
 *
 * @param fleet the fleet's number
 * @param isCatch whether the fleet is a catch fleet or a sum of them
 * @param predicted on the natural scale, at the mode
 * @param sd the predictive sd of the log observation, from the states, the parameters and the observation error
 * @param logScore minus the log of the predictive density at the log observation
 * @param conditional the mean catch, given the year's catch in weight; only in forward validation
 * @param lastYear the same fleet's observation at this age in the year before, if both are above zero
 * @param low the lower 95% limit of the observation, on the natural scale
 * @param high the upper one
 */
public record Prediction(
        int year,
        int fleet,
        String fleetName,
        boolean isCatch,
        int age,
        double observed,
        double predicted,
        double sd,
        double logScore,
        double conditional,
        double lastYear,
        double low,
        double high) {

    /** One with no limits. */
    public Prediction(
            int year,
            int fleet,
            String fleetName,
            boolean isCatch,
            int age,
            double observed,
            double predicted,
            double sd,
            double logScore,
            double conditional,
            double lastYear) {
        this(
                year,
                fleet,
                fleetName,
                isCatch,
                age,
                observed,
                predicted,
                sd,
                logScore,
                conditional,
                lastYear,
                Double.NaN,
                Double.NaN);
    }

    /** What makes two models' predictions those of one observation. */
    record Subject(int year, String fleet, int age, double observed) {}

    Subject subject() {
        return new Subject(year, fleetName, age, observed);
    }
}
