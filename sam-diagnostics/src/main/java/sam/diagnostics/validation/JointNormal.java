package sam.diagnostics.validation;

import java.util.random.RandomGenerator;

/** A normal vector whose covariance may be singular, as it is where ages share a state. */
final class JointNormal {
    /** An element with less than this share of its variance left by the earlier ones is taken to follow from them. */
    private static final double DEPENDENT = 1e-10;

    private final double[] means;
    private final double[][] factor;

    JointNormal(double[] means, double[][] covariance) {
        this.means = means;
        factor = new double[means.length][means.length];
        for (int j = 0; j < means.length; j++) {
            double left = residual(covariance, j, j);
            if (Double.isNaN(left) || left > DEPENDENT * covariance[j][j]) {
                for (int i = j; i < means.length; i++) {
                    factor[i][j] = residual(covariance, i, j) / Math.sqrt(left);
                }
            }
        }
    }

    double[] draw(RandomGenerator random) {
        double[] values = means.clone();
        for (int j = 0; j < values.length; j++) {
            double z = random.nextGaussian();
            for (int i = j; i < values.length; i++) {
                values[i] += factor[i][j] * z;
            }
        }
        return values;
    }

    private double residual(double[][] covariance, int i, int j) {
        double sum = covariance[i][j];
        for (int k = 0; k < j; k++) {
            sum -= factor[i][k] * factor[j][k];
        }
        return sum;
    }
}
