package sam.forecast.refpoints;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import sam.api.numeric.Quantiles;
import sam.api.result.Estimate;
import sam.api.result.Fit;
import sam.api.result.ResultTable;
import sam.autodiff.Jobs;
import sam.core.projection.RandomStreams;
import sam.forecast.internal.refpoints.PointsOfDraw;
import sam.forecast.internal.refpoints.StockPoints;

/** A stock's deterministic reference points, found anew in each of many draws from its fit or its posterior. */
public record DrawnPoints(int draws, List<Point> points) {
    /**
     * One point. Its estimates are medians with 95% limits, over the draws in which it exists, and so are the risks.
     *
     * @param exists the share of those draws
     * @param fbarAbove the chance that Fbar in the last year with catches is above the point's
     * @param ssbBelow the chance that SSB in the last year is below the point's
     */
    public record Point(
            String name,
            double exists,
            Estimate fbar,
            Estimate ssb,
            Estimate yield,
            double fbarAbove,
            double ssbBelow) {}

    public DrawnPoints {
        points = List.copyOf(points);
    }

    /** The result is the same for any number of threads. */
    public static DrawnPoints of(Fit fit, int draws, long seed, int threads) {
        StockPoints.require(fit, threads);
        RandomStreams streams = new RandomStreams(seed);
        List<PointsOfDraw> all = Jobs.run(
                IntStream.range(0, draws)
                        .<Callable<PointsOfDraw>>mapToObj(i -> () -> PointsOfDraw.of(fit, streams.stream("points", i)))
                        .toList(),
                threads);
        return new DrawnPoints(
                draws,
                all.get(0).points().keySet().stream()
                        .map(name -> point(name, all))
                        .toList());
    }

    /** {@code refpoints-drawn.csv}. */
    public ResultTable table() {
        return ResultTable.of("refpoints-drawn.csv", "The reference points of each draw", points)
                .text("name", Point::name)
                .whole("draws", point -> draws)
                .number("exists", Point::exists)
                .estimate("fbar", Point::fbar)
                .estimate("ssb", Point::ssb)
                .estimate("yield", Point::yield)
                .number("p_fbar_above", Point::fbarAbove)
                .number("p_ssb_below", Point::ssbBelow)
                .build();
    }

    private static Point point(String name, List<PointsOfDraw> all) {
        List<PointsOfDraw> found =
                all.stream().filter(draw -> !Double.isNaN(draw.at(name).fbar())).toList();
        return new Point(
                name,
                found.size() / (double) all.size(),
                spread(values(found, draw -> draw.at(name).fbar())),
                spread(values(found, draw -> draw.at(name).ssb())),
                spread(values(found, draw -> draw.at(name).yield())),
                positive(values(found, draw -> draw.fbar() - draw.at(name).fbar())),
                positive(values(found, draw -> draw.at(name).ssb() - draw.ssb())));
    }

    private static double[] values(List<PointsOfDraw> draws, ToDoubleFunction<PointsOfDraw> value) {
        return draws.stream().mapToDouble(value).filter(x -> !Double.isNaN(x)).toArray();
    }

    private static Estimate spread(double[] values) {
        return values.length == 0
                ? Estimate.NONE
                : new Estimate(Quantiles.median(values), Quantiles.of(values, 0.025), Quantiles.of(values, 0.975));
    }

    private static double positive(double[] values) {
        return Arrays.stream(values).map(x -> x > 0 ? 1 : 0).average().orElse(Double.NaN);
    }
}
