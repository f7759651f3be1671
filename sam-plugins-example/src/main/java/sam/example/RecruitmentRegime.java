package sam.example;

import sam.api.distribution.Normal;
import sam.api.plugin.Description;
import sam.api.plugin.NoOptions;
import sam.api.plugin.Scale;
import sam.api.process.Series;
import sam.api.recruitment.Recruitment;
import sam.autodiff.Var;

/** R = a S / (1 + b S) exp(x), where the regime x is a latent, stationary AR(1) with mean zero. */
public final class RecruitmentRegime implements Recruitment<NoOptions> {
    @Override
    public Description<NoOptions> describe() {
        return Description.of(
                "regime",
                "A Beverton-Holt curve times a latent, autoregressive regime",
                "After Beverton and Holt (1957)");
    }

    @Override
    public Curve define(NoOptions options, Context context) {
        Var a = context.parameter("a", Scale.POSITIVE, 2 * context.typicalRecruits() / context.typicalSsb());
        Var b = context.parameter("b", Scale.POSITIVE, 1 / context.typicalSsb());
        Var phi = context.parameter("phi", Scale.CORRELATION, 0.7);
        Var sd = context.parameter("regime-sd", Scale.POSITIVE, 0.3);
        Normal stationary =
                new Normal(Var.ZERO, sd.dividedBy(Var.ONE.minus(phi.square()).sqrt()));
        Series regime = context.series(
                "regime",
                context.stock().years().first(),
                (year, past) -> past.isEmpty() ? stationary : new Normal(phi.times(past.get(0)), sd));
        return spawning -> {
            Var ssb = spawning.ssb();
            return a.times(ssb).dividedBy(b.times(ssb).plus(1)).log().plus(regime.at(spawning.year()));
        };
    }
}
