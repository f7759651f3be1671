package sam.core.recruitment;

import sam.api.plugin.Description;
import sam.api.plugin.Scale;
import sam.api.recruitment.Recruitment;
import sam.autodiff.Var;

/**
 * A curve whose slope is a at the origin and falls as a logistic function of S, centred on u and of width u v:
 * R = a u v (1 + exp(-k)) [x - log(1 + exp(x - k)) + log(1 + exp(-k))], where x = S / (u v) and k = 1 / v.
 */
public final class LogisticHockeyStick implements Recruitment<CurveOptions> {
    private static final double SERIES_BELOW = 1e-3;

    @Override
    public Description<CurveOptions> describe() {
        return new Description<>(
                "logistic-hockey-stick",
                "A hockey stick of slope a whose bend at S = u has the width u v",
                "Barrowman and Myers (2000)",
                CurveOptions.PLAIN);
    }

    @Override
    public Curve define(CurveOptions options, Context context) {
        Var a = context.parameter("a", Scale.POSITIVE, context.typicalRecruits() / context.typicalSsb());
        Var u = context.parameter("u", Scale.POSITIVE, context.typicalSsb());
        Var v = context.parameter("v", Scale.POSITIVE, 0.5);
        Var width = u.times(v);
        Var k = v.reciprocal();
        Var logScale = a.log().plus(u.log()).plus(v.log()).plus(k.negate().softplus());
        return options.depensation()
                .applyTo(
                        context,
                        ssb -> logScale.plus(bracket(ssb.dividedBy(width), k).log()));
    }

    /** The bracket as log(1 + (1 - exp(-x)) / (exp(-x) + exp(-k))), in which no large terms cancel. */
    private static Var bracket(Var x, Var k) {
        return logOneLessExp(x).minus(k.negate().logPlus(x.negate())).softplus();
    }

    /** log(1 - exp(-x)), by its series where the difference would lose digits. */
    private static Var logOneLessExp(Var x) {
        Var isLarge = x.minus(SERIES_BELOW);
        Var large = isLarge.ifPositive(x, Var.ONE);
        Var series = x.log().minus(x.dividedBy(2)).plus(x.square().dividedBy(24));
        return isLarge.ifPositive(Var.ONE.minus(large.negate().exp()).log(), series);
    }
}
