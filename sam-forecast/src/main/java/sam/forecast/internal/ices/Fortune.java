package sam.forecast.internal.ices;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import sam.api.settings.IcesKeys;

/** All that is random in one run. It is the same at every target F, and in every scenario but for the sizes of the errors. */
final class Fortune {
    /** Recruits are held below this, where a curve lets the stock grow without limit. */
    private static final double MOST_RECRUITS = 1e100;

    /** The draws of biology and of selectivity, by the year before theirs. */
    final int[] life;

    final int[] pattern;

    /** Realised over intended F, by year. */
    final double[] advice;

    /** What the next year's recruits are over the curve's, by year. */
    private final double[] strength;

    private final String curve;
    private final UnaryOperator<double[]> expected;

    Fortune(Scenario scenario, int run, int targets) {
        Study study = scenario.study();
        Recruitments.Drawn recruitment = scenario.recruitments().of(run);
        curve = recruitment.name();
        expected = recruitment.curve().forMany(study.averaging().years().last(), targets);
        int length = study.get(IcesKeys.YEARS) + 1;
        RandomGenerator random = study.random("years", run);
        double phi = study.get(IcesKeys.ADVICE_CORRELATION);
        double sd = scenario.adviceSd() / Math.sqrt(1 - phi * phi);
        advice = series(random, length, phi, error -> Math.exp(sd * error));
        strength = series(random, length, recruitment.correlation(), recruitment::factor);
        life = draws(random, length, scenario.conditions().lives.size());
        pattern = draws(random, length, scenario.conditions().patterns.size());
    }

    /** Adds the recruits that end a year to the numbers, from the SSB that spawned them at each target. */
    void recruit(int year, double[] ssb, double[] numbers) {
        double[] median = expected.apply(ssb);
        for (int i = 0; i < median.length; i++) {
            if (median[i] > 0) {
                numbers[i] += Math.min(MOST_RECRUITS, median[i] * strength[year]);
            } else if (Double.isNaN(median[i]) && ssb[i] > 0) {
                throw Study.mistake("the curve " + curve + " gives no recruitment at an SSB of " + ssb[i]);
            }
        }
    }

    /** A function of a stationary AR(1) series whose sd is 1. */
    private static double[] series(RandomGenerator random, int length, double correlation, DoubleUnaryOperator effect) {
        double[] series = new double[length];
        double error = random.nextGaussian();
        for (int year = 0; year < length; year++) {
            series[year] = effect.applyAsDouble(error);
            error = correlation * error + Math.sqrt(1 - correlation * correlation) * random.nextGaussian();
        }
        return series;
    }

    private static int[] draws(RandomGenerator random, int length, int choices) {
        int[] draws = new int[length];
        Arrays.setAll(draws, year -> random.nextInt(choices));
        return draws;
    }
}
