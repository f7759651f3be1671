package sam.core.projection;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import sam.api.Range;
import sam.api.recruitment.Recruitment;

/**
 * What a projection of one stock assumes. Wherever it assumes nothing, the fitted model goes on with its own laws.
 *
 * @param years from the base year, which is one of the model's own, to the last that is looked at
 * @param averageYears those whose mean stands in for a table of biology where it has no value
 * @param selectivityYears by year, the model's years whose mean F gives it its selectivity, in place of the F process
 * @param logRecruits by year, the log recruits of each future or of all, if they are given in place of the model's
 * @param recruitment gives the expected log recruits, from the fitted curve with its covariates
 */
public record Future(
        Range years,
        Range averageYears,
        Fishing fishing,
        IntFunction<Optional<Range>> selectivityYears,
        Optional<IntFunction<double[]>> logRecruits,
        UnaryOperator<Recruitment.Curve> recruitment) {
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
                UnaryOperator.identity());
    }

    /** With another law of F, in which the years after a given one have the selectivity of any chosen years. */
    public Future withFishing(Fishing law, Optional<Range> chosen, int after) {
        return new Future(
                years, averageYears, law, year -> chosen.filter(each -> year > after), logRecruits, recruitment);
    }

    public Future withLogRecruits(IntFunction<double[]> given) {
        return new Future(years, averageYears, fishing, selectivityYears, Optional.of(given), recruitment);
    }

    public Future withRecruitment(UnaryOperator<Recruitment.Curve> change) {
        return new Future(years, averageYears, fishing, selectivityYears, logRecruits, change);
    }
}
