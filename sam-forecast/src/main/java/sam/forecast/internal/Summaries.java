package sam.forecast.internal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sam.api.numeric.Quantiles;
import sam.api.observation.StockYear;
import sam.api.result.Estimate;
import sam.api.result.Fished;
import sam.api.result.ForecastYear;
import sam.api.settings.AgreedPoint;

/** Turns a year's draws into its results. */
final class Summaries {
    private Summaries() {}

    static ForecastYear of(PooledYear year, double shortfall) {
        double[][] values = year.sums(stock -> {
            StockYear state = stock.state();
            return List.of(state.numbers(state.ages().first()), state.ssb(), state.tsb());
        });
        OptionalDouble blim = year.given(AgreedPoint.BLIM);
        double belowBlim = blim.isEmpty() || !year.plan().draws().isRandom()
                ? Double.NaN
                : DoubleStream.of(values[1])
                                .filter(ssb -> ssb < blim.getAsDouble())
                                .count()
                        / (double) values[1].length;
        List<String> names = year.fleets();
        Fished total = fished(year, names);
        Map<String, Fished> fleets = new LinkedHashMap<>();
        names.forEach(name -> fleets.put(name, names.size() == 1 ? total : fished(year, List.of(name))));
        return new ForecastYear(
                year.year(),
                true,
                year.hasRecruitment() ? estimate(values[0]) : Estimate.NONE,
                estimate(values[1]),
                estimate(values[2]),
                total,
                fleets,
                belowBlim,
                shortfall,
                year.isOneStock() ? atAge(year) : List.of());
    }

    static ForecastYear unreachable(List<ForecastStock> stocks, int year) {
        Map<String, Fished> fleets = new LinkedHashMap<>();
        PooledYear.fleets(stocks).forEach(name -> fleets.put(name, Fished.NONE));
        return new ForecastYear(
                year, false, Estimate.NONE, Estimate.NONE, Estimate.NONE, Fished.NONE, fleets, Double.NaN, Double.NaN);
    }

    private static List<ForecastYear.AtAge> atAge(PooledYear year) {
        List<Integer> ages = year.stocks().get(0).state().ages().toList();
        double[][] values = year.sums(stock -> ages.stream()
                .flatMap(age ->
                        Stream.of(stock.state().numbers(age), stock.state().fishingMortality(age)))
                .toList());
        return IntStream.range(0, ages.size())
                .mapToObj(i -> new ForecastYear.AtAge(
                        ages.get(i), Quantiles.median(values[2 * i]), Quantiles.median(values[2 * i + 1])))
                .toList();
    }

    private static Fished fished(PooledYear year, List<String> fleets) {
        ScenarioYear.Part[] parts = year.parts();
        List<Estimate> fbars =
                year.hasFbar() ? addingUp(year.fbars(fleets, parts)) : Collections.nCopies(parts.length, Estimate.NONE);
        List<Estimate> weights = addingUp(year.weights(fleets, parts));
        return new Fished(
                fbars.get(0),
                fbars.get(1),
                fbars.get(2),
                weights.get(0),
                weights.get(1),
                weights.get(2),
                year.isSplit()
                        ? Optional.of(new Fished.Split(fbars.get(3), fbars.get(4), weights.get(3), weights.get(4)))
                        : Optional.empty());
    }

    private static List<Estimate> addingUp(double[][] parts) {
        double[] values = PooledYear.addingUp(parts);
        return IntStream.range(0, parts.length)
                .mapToObj(i -> {
                    Estimate drawn = estimate(parts[i]);
                    return new Estimate(values[i], drawn.low(), drawn.high());
                })
                .toList();
    }

    /** The median with the 2.5% and 97.5% points. A single value has no limits. */
    static Estimate estimate(double[] values) {
        return values.length == 1
                ? new Estimate(values[0], Double.NaN, Double.NaN)
                : new Estimate(Quantiles.median(values), Quantiles.of(values, 0.025), Quantiles.of(values, 0.975));
    }
}
