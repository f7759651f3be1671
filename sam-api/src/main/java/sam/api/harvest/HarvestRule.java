package sam.api.harvest;

import java.util.Optional;
import java.util.OptionalDouble;
import sam.api.data.Stock;
import sam.api.plugin.Component;
import sam.api.settings.AgreedPoint;

/**
 * Sets next year's quota from what managers know this year. It never sees the true stock. The same options and context
 * must give the same quota, so a rule draws no random numbers and remembers nothing.
 *
 * @param <O> the record that holds its options
 */
public interface HarvestRule<O extends Record> extends Component<O> {
    /**
     * The catch that is allowed in the context's year, in the unit of catch numbers times catch weights.
     *
     * @return a finite number, not below zero
     * @throws sam.api.InputException if the options do not suit the stock
     */
    double quota(O options, Context context);

    /** Whether the stock is assessed before each quota. The rule is not asked in a year whose assessment fails. */
    default boolean needsAssessment(O options) {
        return true;
    }

    /**
     * How much of the context's quota is left uncaught and carried into the year after; below zero, how much is borrowed
     * from that year. The year's catch is its quota, plus what was carried over to it, less this.
     */
    default double banked(O options, Context context, double quota) {
        return 0;
    }

    /** The same options with another target Fbar, for an evaluation's search; empty if the rule has no such target. */
    default Optional<O> withTargetF(O options, double f) {
        return Optional.empty();
    }

    /** What is known in the intermediate year, the one before the quota's. The framework implements this, and may add to it. */
    interface Context {
        /** The year that the quota is for. */
        int year();

        /** The quota of the intermediate year. */
        double previousQuota();

        /** What was banked for the quota's year or, below zero, borrowed from it. */
        default double carriedOver() {
            return 0;
        }

        /** The observations so far. The tables of biology reach on through the quota's year, as the assessment assumes them. */
        Stock data();

        /** A reference point that the user gave. */
        OptionalDouble given(AgreedPoint point);

        /**
         * This year's assessment.
         *
         * @throws IllegalStateException if the rule said that it needs none
         */
        AssessedStock assessment();
    }
}
