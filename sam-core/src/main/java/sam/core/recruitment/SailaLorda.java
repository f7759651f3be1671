package sam.core.recruitment;

import sam.api.plugin.Description;
import sam.api.plugin.Scale;
import sam.api.recruitment.Recruitment;
import sam.autodiff.Var;

/** R = a S^g exp(-b S). It starts as the Ricker curve does. */
public final class SailaLorda implements Recruitment<CurveOptions> {
    @Override
    public Description<CurveOptions> describe() {
        return new Description<>("saila-lorda", "R = a S^g exp(-b S)", "Iles (1994)", CurveOptions.PLAIN);
    }

    @Override
    public Curve define(CurveOptions options, Context context) {
        Var a = context.parameter("a", Scale.POSITIVE, Math.E * context.typicalRecruits() / context.typicalSsb());
        Var b = context.parameter("b", Scale.POSITIVE, 1 / context.typicalSsb());
        Var g = context.parameter("g", Scale.POSITIVE, 1);
        return options.depensation()
                .applyTo(context, ssb -> a.log().plus(g.times(ssb.log())).minus(b.times(ssb)));
    }
}
