package sam.core.recruitment;

import sam.api.plugin.Description;
import sam.api.plugin.Scale;
import sam.api.recruitment.Recruitment;
import sam.autodiff.Var;

/** R = a S exp(-b S). It starts with its peak at the typical SSB and recruitment. */
public final class Ricker implements Recruitment<CurveOptions> {
    @Override
    public Description<CurveOptions> describe() {
        return new Description<>("ricker", "R = a S exp(-b S)", "Ricker (1954)", CurveOptions.PLAIN);
    }

    @Override
    public Curve define(CurveOptions options, Context context) {
        Var a = context.parameter("a", Scale.POSITIVE, Math.E * context.typicalRecruits() / context.typicalSsb());
        Var b = context.parameter("b", Scale.POSITIVE, 1 / context.typicalSsb());
        return options.depensation()
                .applyTo(context, ssb -> a.log().plus(ssb.log()).minus(b.times(ssb)));
    }
}
