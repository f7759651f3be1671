package sam.core.recruitment;

import sam.api.plugin.Description;
import sam.api.plugin.NoOptions;
import sam.api.plugin.Scale;
import sam.api.recruitment.Recruitment;
import sam.autodiff.Var;

/** R = a S / (1 + b S). It starts at half its ceiling at the typical SSB and recruitment. */
public final class BevertonHolt implements Recruitment<NoOptions> {
    @Override
    public Description<NoOptions> describe() {
        return Description.of("beverton-holt", "R = a S / (1 + b S)", "Beverton and Holt (1957)");
    }

    @Override
    public Curve define(NoOptions options, Context context) {
        Var a = context.parameter("a", Scale.POSITIVE, 2 * context.typicalRecruits() / context.typicalSsb());
        Var b = context.parameter("b", Scale.POSITIVE, 1 / context.typicalSsb());
        return spawning -> a.log()
                .plus(spawning.ssb().log())
                .minus(b.times(spawning.ssb()).plus(1).log());
    }
}
