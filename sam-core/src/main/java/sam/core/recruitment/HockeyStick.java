package sam.core.recruitment;

import sam.api.plugin.Description;
import sam.api.plugin.Scale;
import sam.api.recruitment.Recruitment;
import sam.autodiff.Var;

/** R = level × min(S, b) / b. It starts with its break a little below the typical SSB. */
public final class HockeyStick implements Recruitment<CurveOptions> {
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
                .applyTo(
                        context,
                        ssb -> level.log().plus(ssb.log().minus(b.log()).min(Var.ZERO)));
    }
}
