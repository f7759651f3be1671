package sam.forecast.internal.refpoints;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import sam.api.settings.StochasticSettings;

/** The random numbers of some stocks' futures. Every F meets the same ones, which makes the results smooth in F. */
final class Futures {
    private final int years;
    private final int width;
    private final boolean withinYear;

    /** For each stock, year by year: the advice error, then the error at each age, all as factors. */
    private final double[][] factors;

    /** The first stocks of a seed are the same however many there are. */
    Futures(ProcessErrors errors, StochasticSettings settings, int stocks, long seed) {
        years = settings.years();
        width = errors.byAge().size() + 1;
        withinYear = errors.withinYear();
        factors = new double[stocks][years * width];
        SplittableRandom all = new SplittableRandom(seed);
        double correlation = settings.adviceCorrelation();
        for (double[] stock : factors) {
            RandomGenerator random = all.split();
            double advice = settings.adviceSd() / Math.sqrt(1 - correlation * correlation) * random.nextGaussian();
            for (int year = 0; year < years; year++) {
                stock[year * width] = Math.exp(advice);
                advice = correlation * advice + settings.adviceSd() * random.nextGaussian();
                for (int a = 1; a < width; a++) {
                    stock[year * width + a] = Math.exp(errors.byAge().get(a - 1).applyAsDouble(random));
                }
            }
        }
    }

    int stocks() {
        return factors.length;
    }

    int years() {
        return years;
    }

    boolean withinYear() {
        return withinYear;
    }

    /** Realised F over intended F. */
    double advice(int stock, int year) {
        return factors[stock][year * width];
    }

    /** The factor on this year's recruits, at index 0, or on its survivors that reach the age with a higher index. */
    double numbers(int stock, int year, int index) {
        return factors[stock][year * width + 1 + index];
    }
}
