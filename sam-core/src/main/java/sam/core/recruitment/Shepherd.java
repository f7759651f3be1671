package sam.core.recruitment;

import sam.api.plugin.Description;
import sam.api.plugin.Scale;
import sam.api.recruitment.Recruitment;
import sam.autodiff.Var;

/** R = a S / (1 + (S/b)^g). It starts as the Beverton-Holt curve does. */
public final class Shepherd implements Recruitment<CurveOptions> {
    @Override
    public Description<CurveOptions> describe() {
        return new Description<>("shepherd", "R = a S / (1 + (S/b)^g)", "Shepherd (1982)", CurveOptions.PLAIN);
    }

    @Override
    public Curve define(CurveOptions options, Context context) {
        Var a = context.parameter("a", Scale.POSITIVE, 2 * context.typicalRecruits() / context.typicalSsb());
        Var b = context.parameter("b", Scale.POSITIVE, context.typicalSsb());
        Var g = context.parameter("g", Scale.POSITIVE, 1);
        return options.depensation()
                .applyTo(
                        context,
                        ssb -> a.log()
                                .plus(ssb.log())
                                .minus(g.times(ssb.log().minus(b.log())).softplus()));
    }
}
