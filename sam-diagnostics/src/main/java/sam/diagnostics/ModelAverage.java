package sam.diagnostics;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import sam.api.InputException;
import sam.api.result.Draw;
import sam.api.result.Estimate;
import sam.api.result.Fit;
import sam.diagnostics.internal.Preconditions;
import sam.diagnostics.internal.Recoveries;
import sam.diagnostics.internal.Statistics;

/**
 * One year of a weighted mixture of fits (Nishijima and Ichinokawa): the median of their joint draws, with the 2.5% and 97.5%
 * points. So the limits hold the doubt between the models as well as within each.
 *
 * @param recruitment {@link Estimate#NONE} if the models recruit at different ages
 * @param fbar {@link Estimate#NONE} if they average F over different ages
 */
public record ModelAverage(int year, Estimate recruitment, Estimate ssb, Estimate fbar) {
    /**
     * The years that all the fits with a weight above zero have.
     *
     * @param weights one for each fit; only their ratios count
     * @param draws from each fit
     * @throws InputException if a weight is negative, none is above zero, or a fit with a weight did not converge
     */
    public static List<ModelAverage> of(List<Fit> fits, List<Double> weights, int draws, long seed) {
        Preconditions.atLeast(1, draws, "draws");
        if (weights.size() != fits.size()
                || !weights.stream().allMatch(weight -> weight >= 0 && Double.isFinite(weight))
                || weights.stream().noneMatch(weight -> weight > 0)) {
            throw new InputException("each of the " + fits.size()
                    + " models needs a weight of at least 0, and one must be above 0, but they are " + weights);
        }
        int[] used =
                IntStream.range(0, fits.size()).filter(k -> weights.get(k) > 0).toArray();
        List<Fit> mixed = Arrays.stream(used).mapToObj(fits::get).toList();
        mixed.forEach(Preconditions::converged);
        List<Integer> years = mixed.get(0).numbers().years().toList().stream()
                .filter(year ->
                        mixed.stream().allMatch(fit -> fit.numbers().years().contains(year)))
                .toList();
        double[][][] samples =
                new double[years.size()][Quantity.values().length][Math.multiplyExact(used.length, draws)];
        double[] shares = new double[used.length * draws];
        for (int m = 0; m < used.length; m++) {
            RandomGenerator random = Batch.random(seed, used[m]);
            for (int d = m * draws; d < (m + 1) * draws; d++) {
                Draw draw = mixed.get(m).draw(random);
                shares[d] = weights.get(used[m]);
                for (int y = 0; y < years.size(); y++) {
                    for (Quantity quantity : Quantity.values()) {
                        samples[y][quantity.ordinal()][d] = Recoveries.value(
                                quantity, draw, years.get(y), mixed.get(m).fbarAges());
                    }
                }
            }
        }
        boolean sameRecruits = mixed.stream()
                        .map(fit -> fit.numbers().ages().first())
                        .distinct()
                        .count()
                == 1;
        boolean sameFbar = mixed.stream().map(Fit::fbarAges).distinct().count() == 1;
        BiFunction<Integer, Quantity, Estimate> spread = (y, quantity) -> {
            Estimate mixture = Statistics.spread(samples[y][quantity.ordinal()], shares);
            // Draws hold a flat direction still, and would give limits to what a fit leaves undetermined.
            boolean determined = mixed.stream()
                    .noneMatch(fit ->
                            Double.isNaN(quantity.of(fit.year(years.get(y))).high()));
            return determined ? mixture : new Estimate(mixture.value(), Double.NaN, Double.NaN);
        };
        return IntStream.range(0, years.size())
                .mapToObj(y -> new ModelAverage(
                        years.get(y),
                        sameRecruits ? spread.apply(y, Quantity.RECRUITMENT) : Estimate.NONE,
                        spread.apply(y, Quantity.SSB),
                        sameFbar ? spread.apply(y, Quantity.FBAR) : Estimate.NONE))
                .toList();
    }
}
