package sam.core.recruitment;

import sam.api.plugin.Description;
import sam.api.plugin.Scale;
import sam.api.recruitment.Recruitment;
import sam.autodiff.Var;

/**
 * R = h [S + p - q], where p = sqrt(b² + g²/4) and q = sqrt((S - b)² + g²/4): a hockey stick of slope 2 h whose break
 * at b is rounded over the width g.
 */
public final class BentHyperbola implements Recruitment<CurveOptions> {
    @Override
    public Description<CurveOptions> describe() {
        return new Description<>(
                "bent-hyperbola",
                "A hockey stick of slope 2 h whose bend at S = b has the width g",
                "Mesnil and Rochet (2010)",
                CurveOptions.PLAIN);
    }

    @Override
    public Curve define(CurveOptions options, Context context) {
        Var h = context.parameter("h", Scale.POSITIVE, context.typicalRecruits() / context.typicalSsb());
        Var b = context.parameter("b", Scale.POSITIVE, context.typicalSsb() / 2);
        Var g = context.parameter("g", Scale.POSITIVE, context.typicalSsb());
        Var rounding = g.square().dividedBy(4);
        Var p = b.square().plus(rounding).sqrt();
        return options.depensation().applyTo(context, ssb -> {
            Var q = ssb.minus(b).square().plus(rounding).sqrt();
            // p - q = S (2 b - S) / (p + q), which keeps its digits as S goes to zero.
            Var bend = b.times(2).minus(ssb).dividedBy(p.plus(q)).plus(1);
            return h.log().plus(ssb.log()).plus(bend.log());
        });
    }
}
