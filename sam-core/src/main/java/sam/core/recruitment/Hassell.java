package sam.core.recruitment;

import sam.api.plugin.Description;
import sam.api.plugin.Scale;
import sam.api.recruitment.Recruitment;
import sam.autodiff.Var;

/** R = a S / (1 + b g S)^g. It starts as the Beverton-Holt curve does. */
public final class Hassell implements Recruitment<CurveOptions> {
    @Override
    public Description<CurveOptions> describe() {
        return new Description<>("hassell", "R = a S / (1 + b g S)^g", "Hassell (1975)", CurveOptions.PLAIN);
    }

    @Override
    public Curve define(CurveOptions options, Context context) {
        Var a = context.parameter("a", Scale.POSITIVE, 2 * context.typicalRecruits() / context.typicalSsb());
        Var b = context.parameter("b", Scale.POSITIVE, 1 / context.typicalSsb());
        Var g = context.parameter("g", Scale.POSITIVE, 1);
        return options.depensation()
                .applyTo(
                        context,
                        ssb -> a.log()
                                .plus(ssb.log())
                                .minus(g.times(
                                        b.log().plus(g.log()).plus(ssb.log()).softplus())));
    }
}
