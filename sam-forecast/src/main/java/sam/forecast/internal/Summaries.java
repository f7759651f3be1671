package sam.forecast.internal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import sam.api.result.Estimate;
import sam.api.result.Fished;
import sam.api.result.ForecastYear;
import sam.api.settings.AgreedPoint;
import sam.core.internal.model.YearState;

/** Turns a year's draws into its results. */
final class Summaries {
    private Summaries() {}

    static ForecastYear of(Seasons season, double shortfall) {
        double[][] values = season.sums(stock -> {
            YearState state = stock.state();
            return List.of(state.numbers(state.ages().first()), state.ssb(), state.tsb());
        });
        OptionalDouble blim = season.given(AgreedPoint.BLIM);
        double belowBlim = blim.isEmpty() || season.noise().isOff()
                ? Double.NaN
                : DoubleStream.of(values[1])
                                .filter(ssb -> ssb < blim.getAsDouble())
                                .count()
                        / (double) values[1].length;
        List<String> names = season.fleets();
        Fished total = fished(season, names);
        Map<String, Fished> fleets = new LinkedHashMap<>();
        names.forEach(name -> fleets.put(name, names.size() == 1 ? total : fished(season, List.of(name))));
        return new ForecastYear(
                season.year(),
                true,
                season.hasRecruitment() ? Quantiles.estimate(values[0]) : Estimate.NONE,
                Quantiles.estimate(values[1]),
                Quantiles.estimate(values[2]),
                total,
                fleets,
                belowBlim,
                shortfall);
    }

    static ForecastYear unreachable(List<Outlook> outlooks, int year) {
        Map<String, Fished> fleets = new LinkedHashMap<>();
        Seasons.fleets(outlooks).forEach(name -> fleets.put(name, Fished.NONE));
        return new ForecastYear(
                year, false, Estimate.NONE, Estimate.NONE, Estimate.NONE, Fished.NONE, fleets, Double.NaN, Double.NaN);
    }

    private static Fished fished(Seasons season, List<String> fleets) {
        Season.Part[] parts = Season.Part.values();
        List<Estimate> fbars = season.hasFbar()
                ? estimates(season.fbars(fleets, parts))
                : Collections.nCopies(parts.length, Estimate.NONE);
        List<Estimate> weights = estimates(season.weights(fleets, parts));
        return new Fished(
                fbars.get(0), fbars.get(1), discarded(fbars), weights.get(0), weights.get(1), discarded(weights));
    }

    /** Medians do not add up as the draws do, so the discards' value is the whole less the landings. */
    private static Estimate discarded(List<Estimate> parts) {
        Estimate drawn = parts.get(2);
        return new Estimate(Math.max(0, parts.get(0).value() - parts.get(1).value()), drawn.low(), drawn.high());
    }

    private static List<Estimate> estimates(double[][] columns) {
        return Stream.of(columns).map(Quantiles::estimate).toList();
    }
}
