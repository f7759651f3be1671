package sam.core.observation;

import sam.api.observation.ObservationVariance;
import sam.api.plugin.Description;
import sam.api.plugin.NoOptions;
import sam.api.plugin.Scale;
import sam.api.smoothing.AgeCurve;
import sam.core.internal.Citations;

/** The sd of a log observation depends on its age alone. An estimated one levels off at exp(-9.5), which is as good as zero. */
public final class SdByAge implements ObservationVariance<NoOptions> {
    private static final double START = 0.4;
    private static final double LOG_FLOOR = -9.5;

    @Override
    public Description<NoOptions> describe() {
        return Description.of("by-age", "The sd depends on age alone", Citations.NIELSEN_BERG);
    }

    @Override
    public boolean dependsOnAgeAlone() {
        return true;
    }

    @Override
    public Spread define(NoOptions options, Context context) {
        AgeCurve sd = context.byAge(Context.SD, context.sd(), context.ages(), Scale.POSITIVE, START);
        return observation -> Levelling.above(LOG_FLOOR, sd.at(observation.age()));
    }
}
