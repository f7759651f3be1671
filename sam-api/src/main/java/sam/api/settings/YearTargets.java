package sam.api.settings;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * One year of a scenario. The fleets that are named meet their own targets. The others are scaled together so that all
 * fleets meet the total, or keep the year before's F if there is none.
 *
 * @param fleets by the name of a catch fleet
 */
public record YearTargets(Optional<Target> total, Map<String, Target> fleets) {
    public YearTargets {
        fleets = Collections.unmodifiableMap(new LinkedHashMap<>(fleets));
        if (total.isEmpty() && fleets.isEmpty()) {
            throw new IllegalArgumentException("a year needs a target, as in {fScale: 1}");
        }
        for (Target target : fleets.values()) {
            if (!target.kind().suitsFleet()) {
                throw new IllegalArgumentException(
                        target.kind().key() + " is a target for the stock, not for one fleet");
            }
        }
    }

    /** A target for all fleets together. */
    public static YearTargets of(Target.Kind kind, double value) {
        return new YearTargets(Optional.of(new Target(kind, value)), Map.of());
    }
}
