package sam.forecast.internal.ices;

import java.util.stream.Stream;
import sam.api.settings.IcesKeys;

/**
 * How a stock is simulated, at any target F.
 *
 * @param adviceSd that of the innovations of the advice error
 * @param trigger the SSB below which the advice rule lowers F; 0 for no rule
 */
record Scenario(Study study, Conditions conditions, Recruitments recruitments, double adviceSd, double trigger) {
    /** Whether all runs are the same. */
    boolean isCertain() {
        return adviceSd == 0
                && conditions.isConstant()
                && Stream.of(IcesKeys.BOOTSTRAP, IcesKeys.PAIR_UNCERTAINTY, IcesKeys.RECRUITMENT_ERROR)
                        .noneMatch(study::get);
    }
}
