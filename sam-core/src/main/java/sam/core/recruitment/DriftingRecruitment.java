package sam.core.recruitment;

import sam.api.distribution.Normal;
import sam.api.plugin.Description;
import sam.api.plugin.NoOptions;
import sam.api.plugin.Scale;
import sam.api.process.Series;
import sam.api.recruitment.Recruitment;
import sam.api.settings.Prior;
import sam.autodiff.Var;
import sam.core.internal.Citations;

/** log R = log level + x, where x is a latent, slow AR(1). The recruitment error is then the part that does not last. */
public final class DriftingRecruitment implements Recruitment<NoOptions> {
    private static final Prior STEP = new Prior(0.2, 0.7);
    private static final Prior PHI = new Prior(0.92, 0.5);

    @Override
    public Description<NoOptions> describe() {
        return Description.of(
                "drifting",
                "Recruitment scatters about a level that drifts slowly, with weak priors",
                "Extends " + Citations.NIELSEN_BERG);
    }

    @Override
    public Curve define(NoOptions options, Context context) {
        Var level = context.parameter("level", Scale.POSITIVE, context.typicalRecruits())
                .log();
        Var step = context.parameter("drift-sd", Scale.POSITIVE, STEP.centre(), STEP);
        Var phi = context.parameter("phi", Scale.CORRELATION, PHI.centre(), PHI);
        Normal stationary =
                new Normal(Var.ZERO, step.dividedBy(Var.ONE.minus(phi.square()).sqrt()));
        Series drift = context.series(
                "drift",
                context.stock().years().first(),
                (year, past) -> past.isEmpty() ? stationary : new Normal(phi.times(past.get(0)), step));
        return spawning -> level.plus(drift.at(spawning.year()));
    }
}
