package sam.core.recruitment;

import sam.api.plugin.Description;
import sam.api.plugin.NoOptions;
import sam.api.plugin.Scale;
import sam.api.recruitment.Recruitment;
import sam.autodiff.Var;

/** R = a S exp(-b S). It starts with its peak at the typical SSB and recruitment. */
public final class Ricker implements Recruitment<NoOptions> {
    @Override
    public Description<NoOptions> describe() {
        return Description.of("ricker", "R = a S exp(-b S)", "Ricker (1954)");
    }

    @Override
    public Curve define(NoOptions options, Context context) {
        Var a = context.parameter("a", Scale.POSITIVE, Math.E * context.typicalRecruits() / context.typicalSsb());
        Var b = context.parameter("b", Scale.POSITIVE, 1 / context.typicalSsb());
        return spawning -> a.log().plus(spawning.ssb().log()).minus(b.times(spawning.ssb()));
    }
}
