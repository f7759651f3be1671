package sam.api.result;

import java.util.List;

/**
 * One penalised curve.
 *
 * @param fleet the fleet's number, or {@link AgeParameter#NO_FLEET}
 * @param lambdas one for each penalty; 1 for a fixed penalty
 * @param degreesOfFreedom the effective number of coefficients; NaN if the fit gave no covariance
 */
public record SmootherSummary(
        String quantity, int fleet, String smoother, List<Double> lambdas, int coefficients, double degreesOfFreedom) {
    public SmootherSummary {
        lambdas = List.copyOf(lambdas);
    }
}
