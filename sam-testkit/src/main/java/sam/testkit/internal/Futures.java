package sam.testkit.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sam.api.Range;
import sam.api.result.Fit;
import sam.api.result.Simulation;
import sam.core.FittedModel;
import sam.core.projection.Draws;
import sam.core.projection.Dynamics;
import sam.core.projection.Future;
import sam.core.projection.ProjectedYear;
import sam.core.projection.Projection;
import sam.core.projection.RandomStreams;

/** Draws a fit's simulations and forecasts, and sets their spread against that of a component's own law. */
public record Futures(Fit fit, long seed) {
    /** How many paths of the law, and of a forecast, are drawn. */
    public static final int PATHS = 100;

    /** The years of the data that have one before them. */
    public static final Range PREDICTED = new Range(Simulator.YEARS.first() + 1, Simulator.YEARS.last());

    private static final int YEARS_AHEAD = 20;

    /** The greatest ratio of two sds. It is about four standard errors at these numbers of paths. */
    private static final double RATIO = 1.25;

    public List<Simulation> simulations(int count) {
        Random random = new Random(seed);
        return Stream.generate(() -> fit.simulate(random)).limit(count).toList();
    }

    /** The last year of the data and those after it, with the process errors. */
    public List<ProjectedYear> forecast(int paths, int run) {
        FittedModel model = FittedModel.of(fit);
        int last = Simulator.YEARS.last();
        Projection projection = Projection.of(
                        Dynamics.of(model),
                        Map.of(model.nameOf(fit), Future.of(new Range(last, last + YEARS_AHEAD), Range.of(last))),
                        new Draws(new RandomStreams(seed).branch("run", run), paths, Draws.Errors.PROCESS))
                .get(0);
        return Stream.iterate(projection.begin(), ProjectedYear::next)
                .limit(YEARS_AHEAD + 1)
                .toList();
    }

    /** Each holds paths by year. Their changes over one year show the size of the errors, and over five their memory. */
    public static void assertSameSpread(
            String what, List<double[]> law, List<double[]> simulated, List<double[]> forecast) {
        for (int lag : new int[] {1, 5}) {
            double expected = sdOfChanges(law, lag);
            Map.of("simulation", simulated, "forecast", forecast).entrySet().stream()
                    .sorted(Map.Entry.comparingByKey())
                    .forEach(paths -> assertThat(sdOfChanges(paths.getValue(), lag))
                            .as(
                                    "the sd of the %d-year changes of %s in a %s, which the fitted law has at %.4f in the years of the data",
                                    lag, what, paths.getKey(), expected)
                            .isBetween(expected / RATIO - 1e-9, expected * RATIO + 1e-9));
        }
    }

    /** About each year's own mean, so that a trend does not count. */
    private static double sdOfChanges(List<double[]> paths, int lag) {
        return Math.sqrt(IntStream.range(lag, paths.get(0).length)
                .mapToDouble(year -> {
                    double[] changes = paths.stream()
                            .mapToDouble(path -> path[year] - path[year - lag])
                            .toArray();
                    double mean = DoubleStream.of(changes).average().orElseThrow();
                    return DoubleStream.of(changes)
                                    .map(change -> (change - mean) * (change - mean))
                                    .sum()
                            / (changes.length - 1);
                })
                .average()
                .orElseThrow());
    }
}
