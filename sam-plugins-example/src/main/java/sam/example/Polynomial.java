package sam.example;

import java.util.List;
import sam.api.Matrix;
import sam.api.plugin.Description;
import sam.api.plugin.Option;
import sam.api.smoothing.AgeSmoother;
import sam.api.smoothing.Basis;
import sam.api.smoothing.Penalty;

/** Powers of the centred age. The squares of all coefficients but the first are added to the objective. */
public final class Polynomial implements AgeSmoother<Polynomial.Options> {
    /** The degree and the penalty. */
    public record Options(
            @Option("The highest power; at most one less than the number of ages is used")
            int degree,

            @Option("The weight of the squared coefficients in the objective; 0 for no penalty")
            double weight) {
        public Options {
            if (degree < 0 || weight < 0 || !Double.isFinite(weight)) {
                throw new IllegalArgumentException("degree and weight must be finite, and 0 or more");
            }
        }
    }

    @Override
    public Description<Options> describe() {
        return new Description<>(
                "polynomial",
                "A polynomial in age, shrunk slightly towards a constant",
                "Aldrin, Tvete, Aanes and Subbey (2020), Fisheries Research, article 105585",
                new Options(2, 1));
    }

    @Override
    public Basis basis(Options options, Context context) {
        List<Integer> ages = context.ages();
        if (ages.size() < 3 && options.degree() > 0) {
            return Basis.of(Matrix.identity(ages.size()));
        }
        int size = Math.min(options.degree(), ages.size() - 1) + 1;
        double mean = ages.stream().mapToInt(age -> age).average().orElseThrow();
        Basis basis = Basis.of(Matrix.of(ages.size(), size, (i, j) -> Math.pow(ages.get(i) - mean, j)));
        if (size == 1 || options.weight() == 0) {
            return basis;
        }
        // A penalty adds half of beta' S beta.
        Matrix squares = Matrix.of(size, size, (i, j) -> i == j && i > 0 ? 2 * options.weight() : 0);
        return basis.withPenalty(Penalty.fixed(squares).withRank(size - 1));
    }
}
