package sam.core.process;

import sam.api.distribution.Normal;
import sam.api.plugin.Description;
import sam.api.plugin.NoOptions;
import sam.api.plugin.Scale;
import sam.api.process.Drift;
import sam.api.process.Series;
import sam.api.process.Surface;
import sam.autodiff.Var;

/** d is 0 in the first year, and takes normal steps. It is the same at all ages. */
public final class RandomWalkDrift implements Drift<NoOptions> {
    @Override
    public Description<NoOptions> describe() {
        return Description.of(
                "random-walk",
                "A random walk from the first year, the same at all ages",
                "Wilberg et al. (2010), Reviews in Fisheries Science 18: 7-24");
    }

    @Override
    public Surface define(NoOptions options, Context context) {
        Var sd = context.parameter("sd", Scale.POSITIVE, 0.1);
        Series walk = context.series(
                "deviation",
                context.firstYear(),
                (year, past) -> past.isEmpty() ? new Normal(Var.ZERO, Var.ZERO) : new Normal(past.get(0), sd));
        return (year, age) -> walk.at(year);
    }
}
