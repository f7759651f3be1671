package sam.diagnostics.validation;

/**
 * How well one model predicted one part of the data. All models' scores are over the same observations.
 *
 * @param fleet the fleet's name; empty for all fleets of the part together
 * @param rmse the root mean squared error of the observations, on the natural scale
 * @param relativeRmse as a ratio to the first model's
 * @param totalRmse that of a fleet's yearly sums over ages (Aldrin et al.)
 * @param bias the sum of the predictions over that of the observations, less 1
 * @param logScore the mean of {@link Prediction#logScore}; lower is better
 * @param mase the mean absolute log error, over that of taking last year's observation
 */
public record Score(
        String model,
        Part part,
        String fleet,
        int observations,
        double rmse,
        double relativeRmse,
        double totalRmse,
        double relativeTotalRmse,
        double bias,
        double logScore,
        double mase) {

    /** What is predicted. */
    public enum Part {
        CATCH("catch"),
        /** Surveys at age and aggregated indices. */
        SURVEYS("surveys"),
        /** The catch at age, given the year's catch in weight. */
        CONDITIONAL_CATCH("conditional catch");

        private final String label;

        Part(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }

        double predicted(Prediction prediction) {
            if (prediction.isCatch() == (this == SURVEYS)) {
                return Double.NaN;
            }
            return this == CONDITIONAL_CATCH ? prediction.conditional() : prediction.predicted();
        }
    }
}
