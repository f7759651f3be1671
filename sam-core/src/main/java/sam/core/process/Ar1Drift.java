package sam.core.process;

import sam.api.distribution.Normal;
import sam.api.plugin.Description;
import sam.api.plugin.NoOptions;
import sam.api.plugin.Scale;
import sam.api.process.Drift;
import sam.api.process.Series;
import sam.api.process.Surface;
import sam.autodiff.Var;
import sam.core.internal.Citations;

/** d is a stationary AR(1) with mean 0 and a marginal sd. It is the same at all ages. */
public final class Ar1Drift implements Drift<NoOptions> {
    @Override
    public Description<NoOptions> describe() {
        return Description.of("ar1", "A stationary AR(1), the same at all ages", Citations.STOCK_MILLER);
    }

    @Override
    public Surface define(NoOptions options, Context context) {
        Var sd = context.parameter("sd", Scale.POSITIVE, 0.2);
        Var rho = context.parameter("correlation", Scale.CORRELATION, 0.5);
        Var step = sd.times(Var.ONE.minus(rho.square()).sqrt());
        Series series = context.series(
                "deviation",
                context.firstYear(),
                (year, past) -> past.isEmpty() ? new Normal(Var.ZERO, sd) : new Normal(rho.times(past.get(0)), step));
        return (year, age) -> series.at(year);
    }
}
