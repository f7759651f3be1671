package sam.splines;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sam.api.AgeSet;
import sam.api.InputException;
import sam.api.Matrix;
import sam.api.numeric.Spectrum;
import sam.api.plugin.Description;
import sam.api.plugin.Option;
import sam.api.smoothing.AgeSmoother;
import sam.api.smoothing.Basis;
import sam.api.smoothing.Penalty;

/** Any design matrix, with any number of penalties, each with its own estimated lambda. */
public final class MatrixSmoother implements AgeSmoother<MatrixSmoother.Options> {
    /** An eigenvalue below this share of the largest is zero. */
    private static final double ZERO = 1e-11;

    /** One between {@link #ZERO} and this may be a zero that was rounded when the matrix was written. */
    private static final double ROUNDING = 1e-6;

    /** The matrices. */
    public record Options(
            @Option("The design: a row for each age and a column for each coefficient") @Nullable
            Matrix design,

            @Option("The penalties: symmetric, non-negative definite, with a row for each coefficient")
            List<Matrix> penalties,

            @Option("The rank of each penalty; by default they are found from the eigenvalues")
            List<Integer> ranks,

            @Option(Splines.CAP) double logLambdaCap,
            @Option(Splines.PER_FLEET) boolean lambdaPerFleet,
            @Option(Splines.LATENT) @Nullable Boolean latent) {
        public Options {
            penalties = List.copyOf(penalties);
            ranks = List.copyOf(ranks);
            Splines.requireCap(logLambdaCap);
            if (!ranks.isEmpty() && ranks.size() != penalties.size()) {
                throw new IllegalArgumentException(
                        "ranks needs one value for each of " + penalties.size() + " penalties");
            }
        }

        /** These matrices, with the defaults of the splines. */
        public static Options of(@Nullable Matrix design, Matrix... penalties) {
            return new Options(design, List.of(penalties), List.of(), Splines.DEFAULT_CAP, false, null);
        }
    }

    @Override
    public Description<Options> describe() {
        return new Description<>(
                "matrix", "Design and penalty matrices of your own", Splines.CITATION, Options.of(null));
    }

    @Override
    public Basis basis(Options options, Context context) {
        Matrix design = options.design();
        if (design == null || design.columns() == 0) {
            throw new InputException("the matrix smoother needs a design");
        }
        requireFinite(design, "the design");
        Basis basis = Basis.of(design);
        for (int k = 0; k < options.penalties().size(); k++) {
            basis = basis.withPenalty(penalty(options, k, design.columns()));
        }
        requireIdentifiable(design, options.penalties());
        int ages = context.ages().size();
        if (design.rows() != ages) {
            if (ages >= Splines.FEWEST) {
                throw new InputException("the design has " + design.rows() + " rows, but needs one for each of the "
                        + ages + " ages " + new AgeSet(context.ages()));
            }
            basis = Splines.unsmoothed(context);
        }
        return basis.withLatent(Splines.isLatent(options.latent(), context));
    }

    private static Penalty penalty(Options options, int index, int size) {
        Matrix matrix = options.penalties().get(index);
        String name = "penalty " + (index + 1);
        if (matrix.rows() != size || matrix.columns() != size) {
            throw new InputException(name + " is " + matrix.rows() + " by " + matrix.columns() + ", but the design has "
                    + size + " columns");
        }
        requireFinite(matrix, name);
        Penalty penalty;
        try {
            penalty = Penalty.estimated(matrix);
        } catch (IllegalArgumentException e) {
            throw new InputException(name + ": " + e.getMessage(), e);
        }
        Integer stated = options.ranks().isEmpty() ? null : options.ranks().get(index);
        return penalty.withRank(rank(penalty.matrix(), stated, name))
                .withLogLambdaCap(options.logLambdaCap())
                .withLambdaPerFleet(options.lambdaPerFleet());
    }

    private static int rank(Matrix penalty, @Nullable Integer stated, String name) {
        List<Double> values = relativeEigenvalues(penalty);
        if (values.get(0) < -ROUNDING) {
            throw new InputException(name + " has a negative eigenvalue; if it was rounded, write it with more digits");
        }
        int least = (int) values.stream().filter(value -> value > ROUNDING).count();
        int most = (int) values.stream().filter(value -> value > ZERO).count();
        if (most == 0) {
            throw new InputException(name + " is zero; leave it out");
        }
        String possible = least == most ? Integer.toString(most) : "between " + least + " and " + most;
        if (stated == null && least != most) {
            throw new InputException(
                    "the rank of " + name + " is " + possible + ", depending on rounding; state it in ranks");
        }
        if (stated != null && (stated < least || stated > most)) {
            throw new InputException("the rank of " + name + " is " + possible + ", not " + stated);
        }
        return stated == null ? most : stated;
    }

    private static void requireIdentifiable(Matrix design, List<Matrix> penalties) {
        List<Matrix> all = new ArrayList<>(penalties);
        all.add(design.transpose().times(design));
        if (relativeEigenvalues(Algebra.balancedSum(design.columns(), all)).get(0) < ZERO) {
            throw new InputException("the design's columns depend on each other, and no penalty tells them apart");
        }
    }

    /** The ascending eigenvalues as shares of the largest, free of the units of the coefficients. */
    private static List<Double> relativeEigenvalues(Matrix symmetric) {
        Matrix units = Algebra.equilibration(symmetric);
        Spectrum spectrum = Spectrum.of(units.times(symmetric).times(units));
        double largest = Math.max(1, spectrum.largest());
        return spectrum.values().stream().map(value -> value / largest).toList();
    }

    private static void requireFinite(Matrix matrix, String name) {
        for (int i = 0; i < matrix.rows(); i++) {
            for (int j = 0; j < matrix.columns(); j++) {
                if (!Double.isFinite(matrix.get(i, j))) {
                    throw new InputException(name + " has no finite number in row " + (i + 1) + ", column " + (j + 1));
                }
            }
        }
    }
}
