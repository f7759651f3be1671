package sam.diagnostics;

import java.util.Arrays;
import java.util.List;
import sam.api.result.ResultTable;
import sam.core.FittedModel;
import sam.diagnostics.internal.Preconditions;
import sam.diagnostics.internal.Statistics;

/**
 * Checks a fit's approximations by importance sampling: it draws from them, and weighs each draw by the model's own
 * density. Weights with a heavy tail mean that the approximation misses part of that density.
 *
 * @param states the normal distribution of the states at the estimated parameters, which the Laplace likelihood rests on
 * @param whole the same with the parameters drawn too, which the limits rest on
 * @param objective the negative log likelihood at the estimates, from the weights of the states
 */
public record LaplaceCheck(Weights states, Weights whole, double objective) {
    /** Enough to judge by, at the cost of a few fits. */
    public static final int DRAWS = 1000;

    private static final int FEWEST = 100;

    /**
     * One set of weights.
     *
     * @param paretoK the shape of their tail (Vehtari et al. 2024). Above 0.7 the draws cannot be corrected by them.
     *     It is negative infinity if they are all the same, as for an approximation that is exact
     * @param effectiveSize how many equally weighted draws they are worth
     */
    public record Weights(int draws, double paretoK, double effectiveSize) {
        /** Weights that differ by less than this share are the same but for rounding. */
        private static final double SAME = 1e-6;

        /** From their logs. */
        public static Weights of(double[] logs) {
            double[] weights = scaled(logs);
            Arrays.sort(weights);
            double sum = Arrays.stream(weights).sum();
            int first = weights.length - (int) Math.ceil(Math.min(weights.length / 5.0, 3 * Math.sqrt(weights.length)));
            double[] tail = Arrays.stream(weights, first, weights.length)
                    .map(weight -> weight - weights[first - 1])
                    .toArray();
            double shape = tail[tail.length - 1] < SAME ? Double.NEGATIVE_INFINITY : shape(tail);
            return new Weights(
                    logs.length,
                    Double.isNaN(shape) ? Double.POSITIVE_INFINITY : shape,
                    sum * sum / Arrays.stream(weights).map(w -> w * w).sum());
        }

        /** The generalised Pareto's, by Zhang and Stephens (2009), drawn towards 0.5 as by ten more values. */
        private static double shape(double[] sorted) {
            int n = sorted.length;
            double quartile = sorted[(int) (n / 4.0 + 0.5) - 1];
            double[] grid = new double[30 + (int) Math.sqrt(n)];
            Arrays.setAll(grid, j -> 1 / sorted[n - 1] + (1 - Math.sqrt(grid.length / (j + 0.5))) / (3 * quartile));
            double[] chances = scaled(Arrays.stream(grid)
                    .map(rate -> n * (Math.log(-rate / shape(sorted, rate)) - shape(sorted, rate) - 1))
                    .toArray());
            double rate = 0;
            for (int j = 0; j < grid.length; j++) {
                rate += grid[j] * chances[j];
            }
            return (n * shape(sorted, rate / Arrays.stream(chances).sum()) + 5) / (n + 10);
        }

        private static double shape(double[] values, double rate) {
            return Statistics.mean(
                    Arrays.stream(values).map(x -> Math.log1p(-rate * x)).toArray());
        }
    }

    /**
     * Weighs this many draws of each kind.
     *
     * @throws sam.api.InputException if the fit did not converge, or the draws are too few
     */
    public static LaplaceCheck of(FittedModel fit, int draws, long seed) {
        Preconditions.converged(fit);
        Preconditions.atLeast(FEWEST, draws, "draws");
        double[] logs = fit.logRatios(draws, false, seed);
        return new LaplaceCheck(
                Weights.of(logs),
                Weights.of(fit.logRatios(draws, true, seed)),
                -greatest(logs) - Math.log(Statistics.mean(scaled(logs))));
    }

    /** {@code laplace-check.csv}. */
    public ResultTable table() {
        return ResultTable.of("laplace-check.csv", "The approximation by importance sampling", List.of(true, false))
                .text("drawn", alone -> alone ? "states" : "states and parameters")
                .whole("draws", alone -> (alone ? states : whole).draws())
                .number("pareto_k", alone -> (alone ? states : whole).paretoK())
                .number("effective_size", alone -> (alone ? states : whole).effectiveSize())
                .number("objective", alone -> alone ? objective : Double.NaN)
                .build();
    }

    /** Values from their logs, with the greatest at 1. */
    private static double[] scaled(double[] logs) {
        double greatest = greatest(logs);
        return Arrays.stream(logs).map(log -> Math.exp(log - greatest)).toArray();
    }

    private static double greatest(double[] values) {
        return Arrays.stream(values).max().orElseThrow();
    }
}
