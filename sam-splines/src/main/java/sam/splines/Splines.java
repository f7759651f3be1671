package sam.splines;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import sam.api.Matrix;
import sam.api.smoothing.AgeSmoother;
import sam.api.smoothing.Basis;
import sam.api.smoothing.Penalty;

/** What the smoothers share: their defaults, and the steps from a raw spline to a basis with an intercept. */
final class Splines {
    static final String CITATION =
            "Vandeskog, Aldrin, Howell and Fuglebakk, Adding smoothing splines to the SAM model improves stock assessment";
    static final String CAP = "The soft upper limit on log lambda";
    static final String PER_FLEET = "Whether each fleet has its own lambda, in place of one for the quantity";
    static final String LATENT =
            "Whether the coefficients are integrated out; by default only those of catchability are";
    static final double DEFAULT_CAP = 7;

    /** The fewest ages, and the fewest basis functions, that make a spline. */
    static final int FEWEST = 3;

    /**
     * A spline whose functions sum to one.
     *
     * @param rank the rank of the penalty once the constant is taken out of the basis
     */
    record Raw(Matrix design, Matrix penalty, int rank) {}

    /** Builds a raw spline with some number of functions, at ascending points. */
    @FunctionalInterface
    interface Family {
        Raw at(double[] x, int functions);
    }

    private Splines() {}

    static Basis basis(Family family, SplineOptions options, AgeSmoother.Context context) {
        int ages = context.ages().size();
        boolean latent = isLatent(options.latent(), context);
        if (ages < FEWEST) {
            return unsmoothed(context).withLatent(latent);
        }
        int size = options.basisFunctions() == null ? ages : Math.min(ages, options.basisFunctions());
        Raw raw = family.at(
                context.ages().stream().mapToDouble(options.transform()::apply).toArray(), size);

        double scale = Math.pow(largestRowSum(raw.design()), 2) / largestRowSum(raw.penalty());
        Matrix means = Matrix.of(1, ages, (i, j) -> 1.0 / ages).times(raw.design());
        Matrix z = Algebra.complement(means.toArray()[0]);
        Matrix centred = raw.design().times(z);
        Matrix rough = z.transpose().times(raw.penalty()).times(z).times(scale);
        IntToDoubleFunction weight = j -> Math.min(1, Math.exp(j - 1.0 - options.downweight()));

        Matrix design = Matrix.of(ages, size, (i, j) -> j == 0 ? 1 : centred.get(i, j - 1));
        Matrix penalty = Matrix.of(
                size,
                size,
                (i, j) -> i == 0 || j == 0
                        ? 0
                        : weight.applyAsDouble(i) * rough.get(i - 1, j - 1) * weight.applyAsDouble(j));
        return Basis.of(design)
                .withPenalty(Penalty.estimated(penalty)
                        .withRank(raw.rank())
                        .withLogLambdaCap(options.logLambdaCap())
                        .withLambdaPerFleet(options.lambdaPerFleet()))
                .withLatent(latent);
    }

    /** One unpenalised value for each age. */
    static Basis unsmoothed(AgeSmoother.Context context) {
        return Basis.of(Matrix.identity(context.ages().size()));
    }

    static boolean isLatent(@Nullable Boolean chosen, AgeSmoother.Context context) {
        return chosen != null ? chosen : context.quantity().equals(AgeSmoother.Context.CATCHABILITY);
    }

    static void requireCap(double logLambdaCap) {
        if (!Double.isFinite(logLambdaCap)) {
            throw new IllegalArgumentException("logLambdaCap must be finite, not " + logLambdaCap);
        }
    }

    private static double largestRowSum(Matrix matrix) {
        return Arrays.stream(matrix.toArray())
                .mapToDouble(row -> Arrays.stream(row).map(Math::abs).sum())
                .max()
                .orElseThrow();
    }
}
