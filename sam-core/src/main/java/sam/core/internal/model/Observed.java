package sam.core.internal.model;

import sam.autodiff.Var;
import sam.core.internal.law.Site;

/**
 * One observation, as the model states it.
 *
 * @param fleet its name; empty for a tag recapture, whose site holds a count rather than a log
 * @param sd that of the log observation; NaN for a count
 */
public record Observed(String fleet, int year, int age, Site site, Var logPrediction, Var sd) {}
