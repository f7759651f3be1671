package sam.mse;

import sam.api.plugin.Description;
import sam.api.plugin.NoOptions;
import sam.api.plugin.Scale;
import sam.api.recruitment.Recruitment;
import sam.autodiff.Var;

/** Constant recruitment, whose level is the sum of two parameters, and so not determined, in data that end in 2026. */
public final class Fragile implements Recruitment<NoOptions> {
    @Override
    public Description<NoOptions> describe() {
        return Description.of("fragile", "Cannot be fitted to data that end in 2026", "A test");
    }

    @Override
    public Curve define(NoOptions options, Context context) {
        Var level = context.parameter("level", Scale.POSITIVE, context.typicalRecruits())
                .log();
        Var twin = context.stock().years().last() == 2026
                ? context.parameter("twin", Scale.POSITIVE, 1).log()
                : Var.ZERO;
        return spawning -> level.plus(twin);
    }
}
