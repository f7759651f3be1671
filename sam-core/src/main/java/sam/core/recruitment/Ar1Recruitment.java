package sam.core.recruitment;

import sam.api.plugin.Description;
import sam.api.plugin.NoOptions;
import sam.api.plugin.Scale;
import sam.api.recruitment.Recruitment;
import sam.autodiff.Var;
import sam.core.internal.Citations;

/** log R = log level + phi (last year's log R - log level). */
public final class Ar1Recruitment implements Recruitment<NoOptions> {
    private static final double START_PHI = 0.5;

    @Override
    public Description<NoOptions> describe() {
        return Description.of("ar1", "Log recruitment is autoregressive about a level", Citations.NIELSEN_BERG);
    }

    @Override
    public Curve define(NoOptions options, Context context) {
        Var mean = context.parameter("level", Scale.POSITIVE, context.typicalRecruits())
                .log();
        Var phi = context.parameter("phi", Scale.CORRELATION, START_PHI);
        return spawning -> mean.plus(phi.times(spawning.previousLogRecruits().minus(mean)));
    }
}
