package sam.core.recruitment;

import sam.api.plugin.Description;
import sam.api.plugin.Scale;
import sam.api.recruitment.Recruitment;
import sam.autodiff.Var;

/** R = a S^g / (1 + b S^g). It starts as the Beverton-Holt curve does. */
public final class SigmoidBevertonHolt implements Recruitment<CurveOptions> {
    @Override
    public Description<CurveOptions> describe() {
        return new Description<>(
                "sigmoid-beverton-holt", "R = a S^g / (1 + b S^g)", "Myers et al. (1995)", CurveOptions.PLAIN);
    }

    @Override
    public Curve define(CurveOptions options, Context context) {
        Var a = context.parameter("a", Scale.POSITIVE, 2 * context.typicalRecruits() / context.typicalSsb());
        Var b = context.parameter("b", Scale.POSITIVE, 1 / context.typicalSsb());
        Var g = context.parameter("g", Scale.POSITIVE, 1);
        return options.depensation().applyTo(context, ssb -> {
            Var logPower = g.times(ssb.log());
            return a.log().plus(logPower).minus(b.log().plus(logPower).softplus());
        });
    }
}
