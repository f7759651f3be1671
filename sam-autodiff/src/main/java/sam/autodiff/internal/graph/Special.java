package sam.autodiff.internal.graph;

/** The gamma function and some distribution functions, to nearly full precision. */
public final class Special {
    static final double NORMAL_PEAK = 1 / Math.sqrt(2 * Math.PI);

    /** The Bernoulli numbers B2, B4 and so on. */
    private static final double[] BERNOULLI = {1 / 6.0, -1 / 30.0, 1 / 42.0, -1 / 30.0, 5 / 66.0, -691 / 2730.0, 7 / 6.0
    };
    /** Where Stirling's series is accurate. */
    private static final double LARGE = 14;

    private static final int MOST_TERMS = 10_000;

    private Special() {}

    /** log Γ(x), for x above zero. */
    static double logGamma(double x) {
        if (!(x > 0)) {
            return Double.NaN;
        }
        double y = x;
        double product = 1;
        for (; y < LARGE; y++) {
            product *= y;
        }
        double series = 0;
        for (int k = BERNOULLI.length; k >= 1; k--) {
            series = series / (y * y) + BERNOULLI[k - 1] / (2 * k * (2 * k - 1));
        }
        return (y - 0.5) * Math.log(y) - y + series / y - Math.log(NORMAL_PEAK * product);
    }

    /** The derivative of log Γ of order 1 to 4, for x above zero. */
    static double logGammaDerivative(int order, double x) {
        if (!(x > 0)) {
            return Double.NaN;
        }
        double y = x;
        double sum = 0;
        for (; y < LARGE; y++) {
            sum += 1 / power(y, order);
        }
        double series = 0;
        for (int k = BERNOULLI.length; k >= 1; k--) {
            series = (series + BERNOULLI[k - 1] * rising(2 * k, order - 1) / (2 * k)) / (y * y);
        }
        double factorial = rising(1, order - 1);
        double leading = order == 1 ? -Math.log(y) : rising(1, order - 2) / power(y, order - 1);
        double magnitude = factorial * (sum + 0.5 / power(y, order)) + leading + series / power(y, order - 1);
        return order % 2 == 0 ? magnitude : -magnitude;
    }

    static double normalDensity(double x) {
        return NORMAL_PEAK * Math.exp(-x * x / 2);
    }

    /** Φ(x), with full relative accuracy in the lower tail. */
    static double normalProbability(double x) {
        double size = Math.abs(x);
        if (size < 2.5) {
            double sum = x;
            double term = x;
            for (int k = 3; Math.abs(term) > 1e-17 * size; k += 2) {
                term *= x * x / k;
                sum += term;
            }
            return 0.5 + normalDensity(x) * sum;
        }
        double tail = normalDensity(x) / hazard(size);
        return x < 0 ? tail : 1 - tail;
    }

    /** log Φ(x), which does not underflow. */
    static double logNormalProbability(double x) {
        if (x < -2.5) {
            return Math.log(NORMAL_PEAK / hazard(-x)) - x * x / 2;
        }
        return Math.log1p(-normalProbability(-x));
    }

    /** Laplace's continued fraction for the ratio of the normal density to the tail above x. */
    private static double hazard(double x) {
        double ratio = x;
        for (int k = 10 + (int) (500 / (x * x)); k >= 1; k--) {
            ratio = x + k / ratio;
        }
        return ratio;
    }

    static double logStudentDensity(double x, double degrees) {
        return -logBeta(degrees / 2, 0.5) - (Math.log(degrees) + (degrees + 1) * Math.log1p(x * x / degrees)) / 2;
    }

    /** The log of the distribution function of Student's t. */
    static double logStudentProbability(double x, double degrees) {
        double logTail = logBetaProbability(Math.log(degrees / (x * x)), degrees / 2, 0.5) - Math.log(2);
        return x < 0 ? logTail : Math.log1p(-Math.exp(logTail));
    }

    /** The log of the regularised incomplete beta function, at the proportion that has this logit. */
    public static double logBetaProbability(double logit, double a, double b) {
        if (logit > Math.log((a + 1) / (b + 1))) {
            return Math.log1p(-Math.exp(logBetaFraction(-logit, b, a)));
        }
        return logBetaFraction(logit, a, b);
    }

    /** Abramowitz and Stegun 26.5.8, by Lentz's method. It converges quickly below the mean. */
    private static double logBetaFraction(double logit, double a, double b) {
        double x = Op.logistic(logit);
        double fraction = 1;
        double numerators = 1;
        double denominators = 0;
        double factor = 0;
        for (int k = 1; k < MOST_TERMS && Math.abs(factor - 1) > 1e-15; k++) {
            int m = k / 2;
            double term = x * (k % 2 == 0 ? m * (b - m) : -(a + m) * (a + b + m)) / ((a + k - 1) * (a + k));
            numerators = 1 + term / numerators;
            denominators = 1 / (1 + term * denominators);
            factor = numerators * denominators;
            fraction *= factor;
        }
        return -a * Op.softplus(-logit) - b * Op.softplus(logit) - logBeta(a, b) - Math.log(a * fraction);
    }

    private static double logBeta(double a, double b) {
        return logGamma(a) + logGamma(b) - logGamma(a + b);
    }

    /** The inverse of Φ; NaN outside the open interval from 0 to 1. */
    static double normalQuantile(double p) {
        if (!(p > 0 && p < 1)) {
            return Double.NaN;
        }
        double tail = Math.min(p, 1 - p);
        // Abramowitz and Stegun 26.2.22, then Halley's method.
        double t = Math.sqrt(-2 * Math.log(tail));
        double x = (2.30753 + 0.27061 * t) / (1 + t * (0.99229 + 0.04481 * t)) - t;
        for (int k = 0; k < 3; k++) {
            double step = (normalProbability(x) - tail) / normalDensity(x);
            x -= step / (1 + x * step / 2);
        }
        return p < 0.5 ? x : -x;
    }

    private static double power(double x, int n) {
        return n == 0 ? 1 : x * power(x, n - 1);
    }

    /** x (x + 1) and so on, with n factors. */
    private static double rising(double x, int n) {
        return n == 0 ? 1 : x * rising(x + 1, n - 1);
    }
}
