package sam.core.internal.diagnose;

/** A negative binomial count whose log mean is normal, with the variance that the earlier observations leave in it. */
record PredictedCount(double logMean, double variance, double dispersion) {
    private static final double REACH = 6;
    private static final int NODES = 121;

    /** The randomised quantile residual (Dunn and Smyth 1996), given a uniform number. */
    double residual(double count, double uniform) {
        double sum = 0;
        double weights = 0;
        for (int k = 0; k < NODES; k++) {
            double z = REACH * (2.0 * k / (NODES - 1) - 1);
            double weight = Math.exp(-z * z / 2);
            sum += weight * probability(Math.exp(logMean + z * Math.sqrt(variance)), count, uniform);
            weights += weight;
        }
        return PredictedPart.score(sum / weights);
    }

    /** The probability of a lower count, and a share of that of this one. */
    private double probability(double mean, double count, double share) {
        double size = mean / dispersion;
        double logMass = -size * Math.log1p(dispersion);
        double below = 0;
        for (long k = 0; k < Math.round(count); k++) {
            below += Math.exp(logMass);
            logMass += Math.log((size + k) / (k + 1) * dispersion / (1 + dispersion));
        }
        return below + share * Math.exp(logMass);
    }
}
