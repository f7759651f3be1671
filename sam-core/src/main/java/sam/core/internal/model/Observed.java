package sam.core.internal.model;

import java.util.Optional;
import sam.autodiff.Var;
import sam.core.internal.law.FleetLaw;
import sam.core.internal.law.Site;

/**
 * One observation, as the model states it.
 *
 * @param fleet its name; empty for a tag recapture, whose site holds a count rather than a log
 * @param sd that of the log observation; NaN for a count
 * @param law that of the fleet's year; empty for a tag recapture
 */
public record Observed(String fleet, int year, int age, Site site, Var logPrediction, Var sd, Optional<FleetLaw> law) {
    /** A tag recapture. */
    public Observed(String fleet, int year, int age, Site site, Var logPrediction, Var sd) {
        this(fleet, year, age, site, logPrediction, sd, Optional.empty());
    }
}
