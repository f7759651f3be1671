package sam.example;

import java.util.List;
import sam.api.Matrix;
import sam.api.plugin.Description;
import sam.api.plugin.Option;
import sam.api.smoothing.AgeSmoother;
import sam.api.smoothing.Basis;
import sam.api.smoothing.Penalty;

/**
 * A random walk over age, cut to the smoothest eigenvectors of its precision, which are cosines. Each is divided by
 * the root of its eigenvalue, so the coefficients are independent and lambda is the precision of a step.
 */
public final class ReducedRank implements AgeSmoother<ReducedRank.Options> {
    /** The rank. */
    public record Options(
            @Option("The most eigenvectors to keep, besides the constant")
            int rank) {
        public Options {
            if (rank < 1) {
                throw new IllegalArgumentException("rank must be at least 1, not " + rank);
            }
        }
    }

    @Override
    public Description<Options> describe() {
        return new Description<>(
                "reduced-rank",
                "A random walk over age, cut to its smoothest components",
                "Millar, in the report of the ICES Methods Working Group (2022), section 11.13",
                new Options(4));
    }

    @Override
    public Basis basis(Options options, Context context) {
        List<Integer> ages = context.ages();
        boolean latent = context.quantity().equals(Context.CATCHABILITY);
        if (ages.size() < 3) {
            return Basis.of(Matrix.identity(ages.size())).withLatent(latent);
        }
        int rank = Math.min(options.rank(), ages.size() - 1);
        int span = ages.get(ages.size() - 1) - ages.get(0) + 1;
        Matrix design = Matrix.of(ages.size(), rank + 1, (i, k) -> {
            double frequency = Math.PI * k / span;
            double eigenvector = Math.sqrt(2.0 / span) * Math.cos(frequency * (ages.get(i) - ages.get(0) + 0.5));
            return k == 0 ? 1 : eigenvector / (2 * Math.sin(frequency / 2));
        });
        Matrix independent = Matrix.of(rank + 1, rank + 1, (i, j) -> i == j && i > 0 ? 1 : 0);
        return Basis.of(design)
                .withPenalty(Penalty.estimated(independent).withRank(rank))
                .withLatent(latent);
    }
}
