package sam.diagnostics;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import sam.api.InputException;
import sam.api.result.ByStock;
import sam.api.result.Draw;
import sam.api.result.Estimate;
import sam.api.result.Fit;
import sam.core.FittedModel;
import sam.diagnostics.internal.Preconditions;
import sam.diagnostics.internal.Statistics;
import sam.diagnostics.internal.StockGroup;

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
        return ofModels(fits.stream().map(FittedModel::alone).toList(), weights, draws, seed)
                .first();
    }

    /** The same for models of one or more stocks. Joint models must have the same stocks, in the same order. */
    public static ByStock<List<ModelAverage>> ofModels(
            List<FittedModel> fits, List<Double> weights, int draws, long seed) {
        Preconditions.atLeast(1, draws, "draws");
        if (weights.size() != fits.size()
                || !weights.stream().allMatch(weight -> weight >= 0 && Double.isFinite(weight))
                || weights.stream().noneMatch(weight -> weight > 0)) {
            throw new InputException("each of the " + fits.size()
                    + " models needs a weight of at least 0, and one must be above 0, but they are " + weights);
        }
        int[] used =
                IntStream.range(0, fits.size()).filter(k -> weights.get(k) > 0).toArray();
        List<FittedModel> mixed = Arrays.stream(used).mapToObj(fits::get).toList();
        mixed.forEach(Preconditions::converged);
        if (mixed.stream()
                        .map(fit ->
                                fit.model().isJoint() ? List.copyOf(fit.stocks().keySet()) : List.of())
                        .distinct()
                        .count()
                > 1) {
            throw new InputException("models can be averaged only if they have the same stocks, in the same order");
        }
        return StockGroup.of(mixed.get(0))
                .map((first, place) -> mix(
                        mixed.stream()
                                .map(fit -> StockGroup.of(fit).parts().get(place))
                                .toList(),
                        used,
                        weights,
                        draws,
                        seed));
    }

    /** Takes the place of each of the mixed fits among all, which seeds its draws. */
    private static List<ModelAverage> mix(
            List<StockGroup> mixed, int[] used, List<Double> weights, int draws, long seed) {
        List<Integer> years = mixed.get(0).years().toList().stream()
                .filter(year -> mixed.stream().allMatch(fit -> fit.years().contains(year)))
                .toList();
        double[][][] samples =
                new double[years.size()][Quantity.values().length][Math.multiplyExact(used.length, draws)];
        double[] shares = new double[used.length * draws];
        for (int m = 0; m < used.length; m++) {
            RandomGenerator random = Batch.random(seed, used[m]);
            for (int d = m * draws; d < (m + 1) * draws; d++) {
                Map<String, Draw> draw = mixed.get(m).fit().draw(random);
                shares[d] = weights.get(used[m]);
                for (int y = 0; y < years.size(); y++) {
                    for (Quantity quantity : Quantity.values()) {
                        samples[y][quantity.ordinal()][d] =
                                Double.isNaN(quantity.of(mixed.get(m).year(years.get(y)))
                                                .value())
                                        ? Double.NaN
                                        : mixed.get(m).of(quantity, draw, years.get(y));
                    }
                }
            }
        }
        boolean sameRecruits = mixed.stream()
                        .map(fit -> fit.first().numbers().ages().first())
                        .distinct()
                        .count()
                == 1;
        boolean sameFbar = mixed.stream()
                        .map(fit -> List.of(fit.first().fbarAges(), fit.first().isFbarByNumbers()))
                        .distinct()
                        .count()
                == 1;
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
