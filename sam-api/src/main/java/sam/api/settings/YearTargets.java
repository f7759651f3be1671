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
 * @param cap a catch or landings, which replaces the total where that would take more
 */
public record YearTargets(Optional<Target> total, Map<String, Target> fleets, Optional<Target> cap) {
    public YearTargets {
        if (cap.isPresent() && total.isEmpty()) {
            throw new IllegalArgumentException(
                    "a cap needs a target for the stock, as in {fStatusQuo: 1, maxCatch: 9000}");
        }
        if (cap.filter(most -> most.kind() != Target.Kind.CATCH && most.kind() != Target.Kind.LANDINGS)
                .isPresent()) {
            throw new IllegalArgumentException("a cap is on the catch or the landings");
        }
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

    /** With no cap. */
    public YearTargets(Optional<Target> total, Map<String, Target> fleets) {
        this(total, fleets, Optional.empty());
    }

    /** A target for all fleets together. */
    public static YearTargets of(Target.Kind kind, double value) {
        return new YearTargets(Optional.of(new Target(kind, value)), Map.of());
    }
}
