package sam.mse.rules;

import org.jspecify.annotations.Nullable;
import sam.api.InputException;
import sam.api.harvest.HarvestRule;
import sam.api.settings.AgreedPoint;

/** What the standard rules share. */
final class Given {
    private Given() {}

    /** An option's value, or else the reference point that it defaults to. */
    static double or(@Nullable Double option, String key, AgreedPoint point, HarvestRule.Context context) {
        return option != null
                ? option
                : context.given(point)
                        .orElseThrow(() -> new InputException("set its option '" + key + "', or give " + point.key()
                                + " under referencePoints.given"));
    }

    /** Refuses a value that is set and below zero. */
    static void notNegative(@Nullable Double value, String key) {
        if (value != null && !(value >= 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException(key + " cannot be below zero");
        }
    }

    static void checkLimits(@Nullable Double maxIncrease, @Nullable Double maxDecrease) {
        notNegative(maxIncrease, "maxIncrease");
        notNegative(maxDecrease, "maxDecrease");
        if (maxDecrease != null && maxDecrease > 1) {
            throw new IllegalArgumentException(
                    "maxDecrease is a fraction of the last quota, as in 0.2, and cannot be above 1");
        }
        if (maxIncrease != null && maxIncrease > 2) {
            throw new IllegalArgumentException(
                    "maxIncrease is a fraction of the last quota, as in 0.25, and cannot be above 2. For no limit, set it to null");
        }
    }

    /** The nearest quota within the limits on its change. After a closure there is nothing to limit it by. */
    static double limited(double quota, double previous, @Nullable Double maxIncrease, @Nullable Double maxDecrease) {
        double capped = maxIncrease == null || previous == 0 ? quota : Math.min(quota, previous * (1 + maxIncrease));
        return maxDecrease == null ? capped : Math.max(capped, previous * (1 - maxDecrease));
    }
}
