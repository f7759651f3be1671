package sam.core.recruitment;

import sam.api.plugin.Description;
import sam.api.plugin.Option;
import sam.api.plugin.Scale;
import sam.api.recruitment.Recruitment;
import sam.autodiff.Var;

/** R = a S^b. It starts through the typical SSB and recruitment. */
public final class PowerRecruitment implements Recruitment<PowerRecruitment.Options> {
    /** The side of 1 on which b stays. */
    public enum Exponent {
        BELOW_ONE,
        ABOVE_ONE
    }

    /** The curve's shape. */
    public record Options(
            @Option("Where b lies: below-one or above-one") Exponent exponent,
            @Option(Depensation.HELP) Depensation depensation) {}

    @Override
    public Description<Options> describe() {
        return new Description<>(
                "power", "R = a S^b", "Cushing (1971)", new Options(Exponent.BELOW_ONE, Depensation.NONE));
    }

    @Override
    public Curve define(Options options, Context context) {
        boolean below = options.exponent() == Exponent.BELOW_ONE;
        double start = below ? 0.5 : 1.25;
        Var a = context.parameter(
                "a", Scale.POSITIVE, context.typicalRecruits() / Math.pow(context.typicalSsb(), start));
        Var b = context.parameter("b", below ? Scale.PROPORTION : Scale.ABOVE_ONE, start);
        return options.depensation().applyTo(context, ssb -> a.log().plus(b.times(ssb.log())));
    }
}
