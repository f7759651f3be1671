package sam.forecast.internal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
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
                shortfall);
    }

    static ForecastYear unreachable(List<ForecastStock> stocks, int year) {
        Map<String, Fished> fleets = new LinkedHashMap<>();
        PooledYear.fleets(stocks).forEach(name -> fleets.put(name, Fished.NONE));
        return new ForecastYear(
                year, false, Estimate.NONE, Estimate.NONE, Estimate.NONE, Fished.NONE, fleets, Double.NaN, Double.NaN);
    }

    private static Fished fished(PooledYear year, List<String> fleets) {
        ScenarioYear.Part[] parts = ScenarioYear.Part.values();
        List<Estimate> fbars = year.hasFbar()
                ? estimates(year.fbars(fleets, parts))
                : Collections.nCopies(parts.length, Estimate.NONE);
        List<Estimate> weights = estimates(year.weights(fleets, parts));
        return new Fished(
                fbars.get(0), fbars.get(1), discarded(fbars), weights.get(0), weights.get(1), discarded(weights));
    }

    /** Medians do not add up as the draws do, so the discards' value is the whole less the landings. */
    private static Estimate discarded(List<Estimate> parts) {
        Estimate drawn = parts.get(2);
        return new Estimate(Math.max(0, parts.get(0).value() - parts.get(1).value()), drawn.low(), drawn.high());
    }

    /** The median with the 2.5% and 97.5% points. A single value has no limits. */
    static Estimate estimate(double[] values) {
        return values.length == 1
                ? new Estimate(values[0], Double.NaN, Double.NaN)
                : new Estimate(Quantiles.median(values), Quantiles.of(values, 0.025), Quantiles.of(values, 0.975));
    }

    private static List<Estimate> estimates(double[][] columns) {
        return Stream.of(columns).map(Summaries::estimate).toList();
    }
}
