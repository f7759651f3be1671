package sam.core.recruitment;

import sam.api.plugin.Description;
import sam.api.plugin.NoOptions;
import sam.api.recruitment.Recruitment;
import sam.core.internal.Citations;

/** R = last year's recruits. */
public final class RandomWalkRecruitment implements Recruitment<NoOptions> {
    @Override
    public Description<NoOptions> describe() {
        return Description.of("random-walk", "Log recruitment is a random walk", Citations.NIELSEN_BERG);
    }

    @Override
    public Curve define(NoOptions options, Context context) {
        return Spawning::previousLogRecruits;
    }
}
