package sam.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import sam.api.InputException;
import sam.api.result.ByStock;
import sam.api.result.Draw;
import sam.api.result.Estimate;
import sam.api.result.Fit;
import sam.api.result.YearSummary;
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
    private static final int POINTS = 200;

    /**
     * A probability density at one value, on the natural scale.
     *
     * @param model its place among the fits, from 0; empty for the average
     */
    public record Density(OptionalInt model, Quantity quantity, int year, double value, double density) {}

    /** The average by year, and in its last year the densities of the average and of each model that has a weight. */
    public record Mixture(List<ModelAverage> years, List<Density> densities) {
        public Mixture {
            years = List.copyOf(years);
            densities = List.copyOf(densities);
        }
    }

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
        return mixture(fits, weights, draws, seed).map((mixture, place) -> mixture.years());
    }

    /** The same with the densities. */
    public static ByStock<Mixture> mixture(List<FittedModel> fits, List<Double> weights, int draws, long seed) {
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
    private static Mixture mix(List<StockGroup> mixed, int[] used, List<Double> weights, int draws, long seed) {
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
        List<ModelAverage> average = IntStream.range(0, years.size())
                .mapToObj(y -> new ModelAverage(
                        years.get(y),
                        sameRecruits ? spread.apply(y, Quantity.RECRUITMENT) : Estimate.NONE,
                        spread.apply(y, Quantity.SSB),
                        sameFbar ? spread.apply(y, Quantity.FBAR) : Estimate.NONE))
                .toList();
        List<Density> densities = new ArrayList<>();
        if (!average.isEmpty()) {
            ModelAverage last = average.get(average.size() - 1);
            for (Quantity quantity : Quantity.values()) {
                double[] sample = samples[years.size() - 1][quantity.ordinal()];
                Estimate mixture = quantity.of(new YearSummary(
                        last.year, last.recruitment, last.ssb, last.fbar, Estimate.NONE, Estimate.NONE));
                if (draws > 1
                        && mixture.high() > mixture.low()
                        && Arrays.stream(sample).allMatch(value -> value > 0)) {
                    densities.addAll(densities(quantity, last.year, sample, used, weights));
                }
            }
        }
        return new Mixture(average, densities);
    }

    /** Smooths each model's draws on the log scale. The sample holds those of one model after another. */
    private static List<Density> densities(
            Quantity quantity, int year, double[] sample, int[] used, List<Double> weights) {
        double[] logs = Arrays.stream(sample).map(Math::log).toArray();
        DoubleSummaryStatistics ends = Arrays.stream(logs).summaryStatistics();
        double[] grid = IntStream.range(0, POINTS)
                .mapToDouble(i -> ends.getMin() + (ends.getMax() - ends.getMin()) * i / (POINTS - 1))
                .toArray();
        double total = weights.stream().mapToDouble(each -> each).sum();
        int draws = logs.length / used.length;
        double[] average = new double[POINTS];
        List<Density> all = new ArrayList<>();
        for (int m = 0; m < used.length; m++) {
            DoubleUnaryOperator smooth = Statistics.density(Arrays.copyOfRange(logs, m * draws, (m + 1) * draws));
            for (int i = 0; i < POINTS; i++) {
                double density = smooth.applyAsDouble(grid[i]) / Math.exp(grid[i]);
                average[i] += weights.get(used[m]) / total * density;
                all.add(new Density(OptionalInt.of(used[m]), quantity, year, Math.exp(grid[i]), density));
            }
        }
        for (int i = 0; i < POINTS; i++) {
            all.add(new Density(OptionalInt.empty(), quantity, year, Math.exp(grid[i]), average[i]));
        }
        return all;
    }
}
