package sam.autodiff;

/**
 * How a posterior is sampled.
 *
 * @param warmup the transitions of each chain that tune it, and are not kept
 * @param draws those of each chain that are kept
 * @param acceptance the mean acceptance that the step is tuned to. A higher one gives shorter steps and fewer divergences
 */
public record Sampling(int chains, int warmup, int draws, double acceptance, Metric metric, long seed) {
    /** Four chains of 1,000 draws. */
    public static final Sampling DEFAULT = new Sampling(4, 200, 1000, 0.8, Metric.FOLLOWING, 0);

    /** What takes out the scales and correlations of the posterior. The draws have the same distribution with each. */
    public enum Metric {
        /** The sparse joint precision, whose latent part is found anew for each value of the parameters. */
        FOLLOWING,
        /** The sparse joint precision at the mode. A step costs much less, but variances mix slowly. */
        FIXED,
        /** The variances alone. */
        DIAGONAL
    }

    public Sampling {
        if (chains < 1 || warmup < 0 || draws < 1 || !(acceptance > 0 && acceptance < 1)) {
            throw new IllegalArgumentException("sampling needs a chain, a draw, and an acceptance between 0 and 1");
        }
    }

    public Sampling withLength(int newWarmup, int newDraws) {
        return new Sampling(chains, newWarmup, newDraws, acceptance, metric, seed);
    }

    public Sampling withMetric(Metric newMetric) {
        return new Sampling(chains, warmup, draws, acceptance, newMetric, seed);
    }

    public Sampling withSeed(long newSeed) {
        return new Sampling(chains, warmup, draws, acceptance, metric, newSeed);
    }
}
