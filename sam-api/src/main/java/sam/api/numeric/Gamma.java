package sam.api.numeric;

import java.util.random.RandomGenerator;

/** Draws from the gamma distribution with a scale of 1. */
public final class Gamma {
    private Gamma() {}

    /** The log of a draw, by Marsaglia and Tsang (2000), for the shape plus one and then scaled down. A small shape underflows but for the log. */
    public static double logDraw(double shape, RandomGenerator random) {
        double d = shape + 2.0 / 3;
        double z;
        double root;
        do {
            z = random.nextGaussian();
            root = 1 + z / Math.sqrt(9 * d);
        } while (root <= 0
                || -random.nextExponential() >= z * z / 2 + d * (1 - Math.pow(root, 3) + 3 * Math.log(root)));
        return Math.log(d) + 3 * Math.log(root) - random.nextExponential() / shape;
    }
}
