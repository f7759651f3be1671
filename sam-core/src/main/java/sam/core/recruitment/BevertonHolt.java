package sam.core.recruitment;

import sam.api.plugin.Description;
import sam.api.plugin.Scale;
import sam.api.recruitment.Recruitment;
import sam.autodiff.Var;

/** R = a S / (1 + b S). It starts at half its ceiling at the typical SSB and recruitment. */
public final class BevertonHolt implements Recruitment<CurveOptions> {
    @Override
    public Description<CurveOptions> describe() {
        return new Description<>(
                "beverton-holt", "R = a S / (1 + b S)", "Beverton and Holt (1957)", CurveOptions.PLAIN);
    }

    @Override
    public Curve define(CurveOptions options, Context context) {
        Var a = context.parameter("a", Scale.POSITIVE, 2 * context.typicalRecruits() / context.typicalSsb());
        Var b = context.parameter("b", Scale.POSITIVE, 1 / context.typicalSsb());
        return options.depensation()
                .applyTo(
                        context,
                        ssb -> a.log()
                                .plus(ssb.log())
                                .minus(b.log().plus(ssb.log()).softplus()));
    }
}
