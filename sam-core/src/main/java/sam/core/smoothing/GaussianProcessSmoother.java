package sam.core.smoothing;

import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import sam.api.distribution.Correlation;
import sam.api.distribution.MultivariateNormal;
import sam.api.plugin.Description;
import sam.api.plugin.NoOptions;
import sam.api.plugin.Scale;
import sam.api.settings.Prior;
import sam.api.smoothing.NonlinearSmoother;
import sam.autodiff.Var;

/**
 * A level, plus a Gaussian process over age with the Matern 3/2 correlation (1 + x) exp(-x), where x is the root of 3
 * times the distance over a length scale. A few ages say little of that length, so it has a wide prior.
 *
 * <p>The process is centred over the ages. Otherwise the estimated level would take part of its variance, and its sd would be too low.
 */
public final class GaussianProcessSmoother implements NonlinearSmoother<NoOptions> {
    private static final int FEWEST_AGES = 3;

    /** Keeps the correlation matrix positive definite at any length. */
    private static final double NUGGET = 1e-8;

    @Override
    public Description<NoOptions> describe() {
        return Description.of(
                "gaussian-process",
                "A Matern 3/2 Gaussian process with an estimated sd and length scale; with fewer than three ages, a value for each",
                "Rasmussen and Williams (2006), Gaussian Processes for Machine Learning, MIT Press");
    }

    @Override
    public IntFunction<Var> define(NoOptions options, NonlinearSmoother.Context context) {
        List<Integer> ages = context.ages();
        int size = ages.size();
        if (size < FEWEST_AGES) {
            return FreeSmoother.values(context);
        }
        Scale scale = context.scale();
        double mean = ages.stream().mapToDouble(context::start).average().orElseThrow();
        double span = ages.get(size - 1) - ages.get(0);
        Var level = scale.toWorking(
                context.parameter("level", scale, scale.toNatural(Var.of(mean)).value()));
        Var sd = context.parameter("sd", Scale.POSITIVE, 0.5);
        Var length = context.parameter("length", Scale.POSITIVE, span, new Prior(span, 1));
        Correlation matern = Correlation.of(size, (i, j) -> {
            Var x = length.reciprocal().times(Math.sqrt(3) * Math.abs(ages.get(i) - ages.get(j)));
            return x.plus(1).times(x.negate().exp()).times(1 - NUGGET);
        });
        List<Var> curve = new MultivariateNormal(
                        Collections.nCopies(size, Var.ZERO), Collections.nCopies(size, sd), matern)
                .transform(
                        ages.stream().map(age -> context.coefficient("z" + age)).toList());
        Var shift = level.minus(Var.sum(curve).dividedBy(size));
        return age -> curve.get(ages.indexOf(age)).plus(shift);
    }
}
