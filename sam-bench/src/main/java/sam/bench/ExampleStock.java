package sam.bench;

import java.util.Random;

/**
 * Simulates the glimmerfish, an invented stock, from SAM's own equations. It shares no code with the model, so a fit
 * to it tests the model. {@link Random} and {@link StrictMath} make the numbers the same on every machine.
 */
final class ExampleStock {
    static final int FIRST_YEAR = 1985;
    static final int YEARS = 40;
    static final int AGES = 8;
    static final double NATURAL_MORTALITY = 0.2;
    static final double[] MATURITY = {0, 0.1, 0.45, 0.85, 1, 1, 1, 1};

    private static final long SEED = 1;
    private static final double FIRST_RECRUITS = 120_000;
    private static final double RECRUITMENT_SD = 0.3;
    private static final double SURVIVAL_SD = 0.1;
    private static final double FISHING_SD = 0.15;
    private static final double FISHING_CORRELATION = 0.85;
    /** One value for each F state; the two oldest ages share the last. */
    private static final double[] FIRST_F = {0.04, 0.14, 0.28, 0.38, 0.42, 0.42, 0.40};

    private final Random random = new Random(SEED);
    private final int years;
    private final double pull;
    private final double[][] numbers;
    private final double[][] fishing;

    /** The example: F and recruitment are random walks. */
    ExampleStock() {
        this(YEARS, 0);
    }

    /** A stock whose F and recruitment are drawn back to their first values, so that they stay plausible for centuries. */
    static ExampleStock stationary(int years) {
        return new ExampleStock(years, 0.05);
    }

    private ExampleStock(int years, double pull) {
        this.years = years;
        this.pull = pull;
        numbers = new double[years][AGES];
        fishing = new double[years][AGES];
        walkFishing();
        for (int a = 0; a < AGES; a++) {
            numbers[0][a] = a == 0 ? FIRST_RECRUITS : survivors(0, a - 1, 1);
        }
        numbers[0][AGES - 1] /= 1 - StrictMath.exp(-mortality(0, AGES - 1));
        for (int y = 1; y < years; y++) {
            numbers[y][0] = noisy(pulled(numbers[y - 1][0], FIRST_RECRUITS), RECRUITMENT_SD);
            for (int a = 1; a < AGES; a++) {
                double stayers = a == AGES - 1 ? survivors(y - 1, a, 1) : 0;
                numbers[y][a] = noisy(survivors(y - 1, a - 1, 1) + stayers, SURVIVAL_SD);
            }
        }
    }

    /** In kilograms, by von Bertalanffy growth, when this fraction of the year has passed. Years and ages count from 0. */
    static double weight(int a, double time) {
        return 6 * StrictMath.pow(1 - StrictMath.exp(-0.28 * (a + 1 + time)), 3);
    }

    int years() {
        return years;
    }

    double recruits(int y) {
        return numbers[y][0];
    }

    /** In tonnes, as numbers are in thousands. Spawning is at the start of the year. */
    double ssb(int y) {
        double sum = 0;
        for (int a = 0; a < AGES; a++) {
            sum += numbers[y][a] * MATURITY[a] * weight(a, 0);
        }
        return sum;
    }

    /** The mean F at ages 3 to 6. */
    double fbar(int y) {
        return (fishing[y][2] + fishing[y][3] + fishing[y][4] + fishing[y][5]) / 4;
    }

    double caught(int y, int a) {
        return fishing[y][a] / mortality(y, a) * (numbers[y][a] - survivors(y, a, 1));
    }

    double survivors(int y, int a, double time) {
        return numbers[y][a] * StrictMath.exp(-mortality(y, a) * time);
    }

    /** A lognormal draw with this median. */
    double noisy(double median, double sd) {
        return median * StrictMath.exp(sd * random.nextGaussian());
    }

    private double pulled(double value, double first) {
        return value * StrictMath.pow(first / value, pull);
    }

    private double mortality(int y, int a) {
        return fishing[y][a] + NATURAL_MORTALITY;
    }

    private void walkFishing() {
        double[] states = FIRST_F.clone();
        double innovation = StrictMath.sqrt(1 - FISHING_CORRELATION * FISHING_CORRELATION);
        for (int y = 0; y < years; y++) {
            for (int a = 0; a < AGES; a++) {
                fishing[y][a] = states[Math.min(a, states.length - 1)];
            }
            double step = random.nextGaussian();
            for (int i = 0; i < states.length; i++) {
                states[i] = pulled(states[i], FIRST_F[i]) * StrictMath.exp(FISHING_SD * step);
                step = FISHING_CORRELATION * step + innovation * random.nextGaussian();
            }
        }
    }
}
