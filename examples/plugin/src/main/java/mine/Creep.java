package mine;

import sam.api.distribution.Normal;
import sam.api.plugin.Description;
import sam.api.plugin.NoOptions;
import sam.api.plugin.Scale;
import sam.api.process.Drift;
import sam.api.process.Series;
import sam.api.process.Surface;
import sam.api.settings.Prior;
import sam.autodiff.Var;

public final class Creep implements Drift<NoOptions> {
    @Override
    public Description<NoOptions> describe() {
        return Description.of("creep", "A random walk with a trend", "After Wilberg et al. (2010)");
    }

    @Override
    public Surface define(NoOptions options, Context context) {
        Var trend = context.parameter("trend", Scale.REAL, 0);
        Var sd = context.parameter("sd", Scale.POSITIVE, 0.1, new Prior(0.05, 1));
        Series level = context.series(
                "level",
                context.firstYear(),
                (year, past) -> past.isEmpty()
                        ? new Normal(Var.ZERO, Var.ZERO)
                        : new Normal(past.get(0).plus(trend), sd));
        context.report("factor-per-decade", Scale.POSITIVE, trend.times(10).exp());
        return (year, age) -> level.at(year);
    }
}
