package sam.api.harvest;

import sam.api.Range;

/**
 * A stock as an assessment estimates it, projected without errors into the year of a quota. The intermediate year takes
 * its own quota. The framework implements this, and may add to it.
 */
public interface AssessedStock {
    /** From the first year of the data through the intermediate year. */
    Range years();

    /** The SSB in one of the {@link #years}. */
    double ssb(int year);

    /** The Fbar in one of the {@link #years}. */
    double fbar(int year);

    /** The recruits in one of the {@link #years}. */
    double recruitment(int year);

    /** The catch in the quota's year, if it is fished at this Fbar. It is as reported, without what catch scaling adds. */
    double catchAt(double fbar);

    /** The SSB at spawning time in the quota's year, if it is fished at this Fbar. */
    double ssbAt(double fbar);

    /** The SSB in the year after the quota's, if both are fished at this Fbar. */
    double nextSsbAt(double fbar);

    /** The greatest Fbar, up to the evaluation's limit, whose {@link #nextSsbAt} reaches an SSB; zero if there is none. */
    double fbarLeaving(double nextSsb);
}
