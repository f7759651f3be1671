package sam.core.process;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sam.api.distribution.Correlation;
import sam.api.distribution.MultivariateNormal;
import sam.api.plugin.Description;
import sam.api.plugin.Option;
import sam.api.plugin.Scale;
import sam.api.process.Drift;
import sam.api.process.Surface;
import sam.api.settings.Prior;
import sam.autodiff.Var;
import sam.core.internal.Citations;

/** d is stationary with mean 0. Its correlation is one power of the distance in age, times another of that in years. */
public final class AgeYearAr1Drift implements Drift<AgeYearAr1Drift.Options> {
    private static final double PRIOR_SD = 0.5;

    /** What is assumed in place of being left to the data. */
    public record Options(
            @Option("The centre of a prior on the sd; by default it has none") @Nullable
            Double typicalSd,

            @Option("The correlation between neighbouring ages; by default it is estimated") @Nullable
            Double ages,

            @Option("The same between years") @Nullable Double years) {
        public Options {
            if ((typicalSd != null && !(typicalSd > 0))
                    || Stream.of(ages, years).anyMatch(rho -> rho != null && !(Math.abs(rho) < 1))) {
                throw new IllegalArgumentException("typicalSd must be above 0, and a correlation between -1 and 1");
            }
        }
    }

    @Override
    public Description<Options> describe() {
        return new Description<>(
                "age-year-ar1",
                "A stationary field that is AR(1) over both ages and years",
                Citations.STOCK_MILLER,
                new Options(null, null, null));
    }

    private static Var correlation(Context context, String name, @Nullable Double given) {
        return given == null ? context.parameter(name, Scale.CORRELATION, 0.5) : Var.of(given);
    }

    @Override
    public Surface define(Options options, Context context) {
        List<Integer> ages = context.ages();
        Double typical = options.typicalSd();
        Var sd = typical == null
                ? context.parameter("sd", Scale.POSITIVE, 0.2)
                : context.parameter("sd", Scale.POSITIVE, typical, new Prior(typical, PRIOR_SD));
        Var overAges = ages.size() > 1 ? correlation(context, "age-correlation", options.ages()) : Var.ZERO;
        Var overYears = correlation(context, "year-correlation", options.years());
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
