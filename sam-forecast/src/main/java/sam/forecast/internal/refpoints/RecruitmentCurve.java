package sam.forecast.internal.refpoints;

import java.util.function.BinaryOperator;
import sam.api.numeric.RootSearch;
import sam.autodiff.Var;

/**
 * A fitted model's expected recruitment, held as it is for ever.
 *
 * @param formula log recruits, given SSB and the log recruits of the year before
 * @param lag the years from spawning to recruitment
 * @param typicalLogSsb where searches for an equilibrium start; likewise {@code typicalLogRecruits}
 */
record RecruitmentCurve(BinaryOperator<Var> formula, int lag, double typicalLogSsb, double typicalLogRecruits) {
    private static final double STEP = 1e-3;

    /** How far steady log recruits are sought. */
    private static final double REACH = 1e9;

    double logRecruits(double ssb, double previous) {
        return formula.apply(Var.of(ssb), Var.of(previous)).value();
    }

    /** How much of a change in log recruits is left a year later. It is 1 for a random walk. */
    double memory(double ssb, double logRecruits) {
        return (logRecruits(ssb, logRecruits + STEP) - logRecruits(ssb, logRecruits - STEP)) / (2 * STEP);
    }

    /** Whether recruitment returns to a level when SSB is held. */
    boolean settles() {
        return Math.abs(memory(Math.exp(typicalLogSsb), typicalLogRecruits)) < 1 - 1e-7;
    }

    /** The log recruits that repeat themselves when SSB is held; NaN if there are none. */
    double steadyLogRecruits(double logSsb) {
        double ssb = Math.exp(logSsb);
        double first = logRecruits(ssb, typicalLogRecruits);
        if (!Double.isFinite(first)) {
            return first < 0 ? first : Double.NaN;
        }
        RootSearch search = new RootSearch(first, first - REACH, first + REACH, 1e-14 * (1 + Math.abs(first)));
        double steady = search.solve(logRecruits -> logRecruits - logRecruits(ssb, logRecruits));
        return search.isFound() ? steady : Double.NaN;
    }
}
