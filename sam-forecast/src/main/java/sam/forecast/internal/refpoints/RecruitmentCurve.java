package sam.forecast.internal.refpoints;

import java.util.function.BinaryOperator;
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
        double logRecruits = logRecruits(ssb, typicalLogRecruits);
        for (int round = 0; round < 50 && Double.isFinite(logRecruits); round++) {
            double excess = logRecruits(ssb, logRecruits) - logRecruits;
            if (Math.abs(excess) <= 1e-14 * (1 + Math.abs(logRecruits))) {
                return logRecruits;
            }
            logRecruits += excess / (1 - memory(ssb, logRecruits));
        }
        return logRecruits == Double.NEGATIVE_INFINITY ? logRecruits : Double.NaN;
    }
}
