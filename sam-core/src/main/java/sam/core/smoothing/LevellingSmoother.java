package sam.core.smoothing;

import java.util.List;
import sam.api.Matrix;
import sam.api.plugin.Description;
import sam.api.plugin.Option;
import sam.api.smoothing.AgeSmoother;
import sam.api.smoothing.Basis;
import sam.api.smoothing.Penalty;
import sam.core.internal.Citations;

/** A random walk over age whose steps shrink, so that the curve is free at young ages and level at old ones. */
public final class LevellingSmoother implements AgeSmoother<LevellingSmoother.Options> {
    /** With this many ages, the last two are all but equal, as they are in most assessments. */
    private static final int TIED_FROM = 4;

    private static final double LEAST_SD = 0.03;

    /** The sds of the steps. */
    public record Options(
            @Option("The sd of the step from the first age to the second")
            double sd,

            @Option("Each later step's sd over that of the step before; 1 gives a plain random walk")
            double decay) {
        public Options {
            if (!(sd > 0 && Double.isFinite(sd) && decay > 0 && decay <= 1)) {
                throw new IllegalArgumentException("sd must be above 0, and decay above 0 and at most 1");
            }
        }
    }

    @Override
    public Description<Options> describe() {
        return new Description<>(
                "levelling",
                "A random walk over age whose steps shrink, so that it levels off",
                "Extends " + Citations.NIELSEN_BERG,
                new Options(1.5, 0.5));
    }

    @Override
    public Basis basis(Options options, Context context) {
        List<Integer> ages = context.ages();
        int size = ages.size();
        Basis basis = Basis.of(Matrix.identity(size));
        if (size == 1) {
            return basis;
        }
        Matrix steps = Matrix.of(size - 1, size, (step, age) -> {
            double sd = options.decay() < 1 && size >= TIED_FROM && step == size - 2
                    ? 0
                    : options.sd() * Math.pow(options.decay(), step);
            return (age == step + 1 ? 1 : age == step ? -1 : 0) / Math.max(sd, LEAST_SD);
        });
        return basis.withNames(ages.stream().map(String::valueOf).toList())
                .withLatent(context.quantity().equals(Context.CATCHABILITY))
                .withPenalty(Penalty.fixed(steps.transpose().times(steps)));
    }
}
