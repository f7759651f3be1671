package sam.core.recruitment;

import sam.api.plugin.Description;
import sam.api.plugin.Scale;
import sam.api.recruitment.Recruitment;
import sam.autodiff.Var;

/**
 * R = level × min(S, b) / b. It starts with its break a little below the typical SSB.
 *
 * <p>The mode of a year's SSB can lie on the kink, where Newton's method cannot end. So the kink is rounded where S is
 * within 0.001% of b, and the curve is exact everywhere else. The rounding curves most at its centre. That makes the
 * objective a hill while a mode is inside it, which a search for the minimum leaves.
 */
public final class HockeyStick implements Recruitment<CurveOptions> {
    private static final double ROUNDED = 1e-5;

    @Override
    public Description<CurveOptions> describe() {
        return new Description<>(
                "hockey-stick", "R = level min(S, b) / b", "Barrowman and Myers (2000)", CurveOptions.PLAIN);
    }

    @Override
    public Curve define(CurveOptions options, Context context) {
        Var level = context.parameter("level", Scale.POSITIVE, context.typicalRecruits());
        Var b = context.parameter("b", Scale.POSITIVE, 0.7 * context.typicalSsb());
        return options.depensation()
                .applyTo(context, ssb -> level.log().plus(negativePart(ssb.log().minus(b.log()))));
    }

    /** min(x, 0), with a continuous slope. The depth into the rounding is 0 at its edges and 1 at its centre. */
    private static Var negativePart(Var x) {
        Var depth = Var.ONE.minus(x.abs().dividedBy(ROUNDED)).max(Var.ZERO);
        return x.min(Var.ZERO)
                .minus(depth.square().times(depth.dividedBy(12).plus(1.0 / 8)).times(ROUNDED));
    }
}
