package sam.core.projection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Moves draws of a state to where they would be with some parameters at their estimates, by linear regression on those. */
final class Regression {
    /** The share of a variance below which the rest of it is rounding. */
    static final double EXPLAINED = 1e-10;

    /** The parameters' distances from their estimates, made uncorrelated. */
    private final List<double[]> distances = new ArrayList<>();

    /** Takes each parameter's draws, and its estimate. */
    Regression(double[][] parameters, double[] estimates) {
        for (int k = 0; k < estimates.length; k++) {
            double estimate = estimates[k];
            double[] whole = Arrays.stream(parameters[k]).map(x -> x - estimate).toArray();
            double[] rest = atEstimates(whole);
            if (covariance(rest, rest) > EXPLAINED * covariance(whole, whole)) {
                distances.add(rest);
            }
        }
    }

    double[] atEstimates(double[] draws) {
        double[] moved = draws.clone();
        for (double[] distance : distances) {
            double slope = covariance(moved, distance) / covariance(distance, distance);
            Arrays.setAll(moved, i -> moved[i] - slope * distance[i]);
        }
        return moved;
    }

    private static double covariance(double[] a, double[] b) {
        double meanA = Arrays.stream(a).average().orElseThrow();
        double meanB = Arrays.stream(b).average().orElseThrow();
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += (a[i] - meanA) * (b[i] - meanB);
        }
        return sum / a.length;
    }
}
