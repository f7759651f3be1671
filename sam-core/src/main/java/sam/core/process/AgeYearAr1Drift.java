package sam.core.process;

import java.util.Collections;
import java.util.List;
import sam.api.distribution.Correlation;
import sam.api.distribution.MultivariateNormal;
import sam.api.plugin.Description;
import sam.api.plugin.NoOptions;
import sam.api.plugin.Scale;
import sam.api.process.Drift;
import sam.api.process.Surface;
import sam.autodiff.Var;
import sam.core.internal.Citations;

/** d is stationary with mean 0. Its correlation is one power of the distance in age, times another of that in years. */
public final class AgeYearAr1Drift implements Drift<NoOptions> {
    @Override
    public Description<NoOptions> describe() {
        return Description.of(
                "age-year-ar1", "A stationary field that is AR(1) over both ages and years", Citations.STOCK_MILLER);
    }

    @Override
    public Surface define(NoOptions options, Context context) {
        List<Integer> ages = context.ages();
        Var sd = context.parameter("sd", Scale.POSITIVE, 0.2);
        Var overAges = ages.size() > 1 ? context.parameter("age-correlation", Scale.CORRELATION, 0.5) : Var.ZERO;
        Var overYears = context.parameter("year-correlation", Scale.CORRELATION, 0.5);
        Var step = sd.times(Var.ONE.minus(overYears.square()).sqrt());
        Correlation correlation = Correlation.ar1(ages.get(ages.size() - 1) - ages.get(0) + 1, overAges)
                .among(ages.stream().map(age -> age - ages.get(0)).toList());
        return context.field(
                "deviation",
                context.firstYear(),
                ages,
                (year, past) -> new MultivariateNormal(
                        past.isEmpty()
                                ? Collections.nCopies(ages.size(), Var.ZERO)
                                : past.get(0).stream().map(overYears::times).toList(),
                        Collections.nCopies(ages.size(), past.isEmpty() ? sd : step),
                        correlation));
    }
}
