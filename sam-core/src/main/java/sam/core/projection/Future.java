package sam.core.projection;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import sam.api.Range;
import sam.api.recruitment.Recruitment;
import sam.api.settings.ForecastKeys;
import sam.api.settings.ForecastSettings;
import sam.api.settings.FutureRecruits;

/**
 * What a projection of one stock assumes. Wherever it assumes nothing, the fitted model goes on with its own laws.
 *
 * @param years from the base year, which is one of the model's own, to the last that is looked at
 * @param averageYears those whose mean stands in for a table of biology where it has no value
 * @param selectivityYears by year, the model's years whose mean F gives it its selectivity, in place of the F process
 * @param logRecruits by year, the log recruits of each future or of all, if they are given in place of the model's
 * @param recruitment gives the expected log recruits, from the fitted curve with its covariates
 * @param assumed of which the given recruits, the factors on the numbers, the tables and the pool of recruits are used
 */
public record Future(
        Range years,
        Range averageYears,
        Fishing fishing,
        IntFunction<Optional<Range>> selectivityYears,
        Optional<Recruits> logRecruits,
        UnaryOperator<Recruitment.Curve> recruitment,
        ForecastSettings assumed) {
    /** Recruits that do not come from the model's curve. */
    @FunctionalInterface
    public interface Recruits {
        /**
         * A year's log recruits, for each future or for all.
         *
         * @param pool those of each of the assumed recruitmentYears, likewise
         */
        double[] log(int year, IntFunction<double[]> pool);
    }

    /** How the states of the F process go on. */
    public enum Fishing {
        /** With their errors. */
        PROCESS,
        /** At their expected values. */
        EXPECTED,
        /** Not at all. Each later year needs selectivity years, and has an Fbar of 1 until it is scaled. */
        CONSTANT
    }

    /** The model's own laws. */
    public static Future of(Range years, Range averageYears) {
        return new Future(
                years,
                averageYears,
                Fishing.PROCESS,
                year -> Optional.empty(),
                Optional.empty(),
                UnaryOperator.identity(),
                ForecastSettings.builder().build());
    }

    /** With another law of F, in which the years after a given one have the selectivity of any chosen years. */
    public Future withFishing(Fishing law, Optional<Range> chosen, int after) {
        return withFishing(law, year -> chosen.filter(each -> year > after));
    }

    /** The same, with the years of selectivity chosen for each year. */
    public Future withFishing(Fishing law, IntFunction<Optional<Range>> chosen) {
        return new Future(years, averageYears, law, chosen, logRecruits, recruitment, assumed);
    }

    /**
     * With a forecast's assumptions about the stock: {@code recruits}, {@code scaleNumbers}, {@code rhoAdjustment.ssb},
     * {@code tables}, and a {@code recruitment} of {@code geometric-mean}, which needs its {@code recruitmentYears}.
     * Resampling is left to {@link #withRecruits}.
     */
    public Future assuming(ForecastSettings settings) {
        Future future = new Future(years, averageYears, fishing, selectivityYears, logRecruits, recruitment, settings);
        return settings.get(ForecastKeys.RECRUITMENT) == FutureRecruits.GEOMETRIC_MEAN
                ? future.withRecruits(
                        (year, pool) -> mean(settings.recruitmentYears().orElseThrow(), pool))
                : future;
    }

    private static double[] mean(Range over, IntFunction<double[]> pool) {
        double[] mean = new double[pool.apply(over.first()).length];
        for (int year : over) {
            double[] logs = pool.apply(year);
            Arrays.setAll(mean, row -> mean[row] + logs[row] / over.size());
        }
        return mean;
    }

    /** The log of the recruits that are given for a year. */
    Optional<double[]> givenLogRecruits(int year) {
        return Optional.ofNullable(assumed.get(ForecastKeys.RECRUITS).get(year))
                .map(given -> new double[] {Math.log(given)});
    }

    public Future withLogRecruits(IntFunction<double[]> given) {
        return withRecruits((year, pool) -> given.apply(year));
    }

    public Future withRecruits(Recruits given) {
        return new Future(years, averageYears, fishing, selectivityYears, Optional.of(given), recruitment, assumed);
    }

    public Future withRecruitment(UnaryOperator<Recruitment.Curve> change) {
        return new Future(years, averageYears, fishing, selectivityYears, logRecruits, change, assumed);
    }
}
