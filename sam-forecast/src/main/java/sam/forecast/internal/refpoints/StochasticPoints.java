package sam.forecast.internal.refpoints;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import sam.api.InputException;
import sam.api.numeric.Quantiles;
import sam.api.result.Estimate;
import sam.api.settings.ModelSettings;
import sam.api.settings.ReferencePointSettings;
import sam.api.settings.StochasticSettings;
import sam.autodiff.Jobs;
import sam.core.projection.Draws;
import sam.core.projection.Dynamics;
import sam.core.projection.RandomStreams;
import sam.forecast.refpoints.LongTerm;
import sam.forecast.refpoints.ReferencePoint;

/**
 * The points of a stock with process errors, with limits from a parametric bootstrap (Albertsen, in ICES 2022).
 *
 * <p>A bootstrap draw simulates a tenth of the stocks. It is compared with the same tenth at the estimates, so that the
 * noise of the small sample largely cancels.
 */
final class StochasticPoints {
    private static final int FEWEST_STOCKS = 10;
    private static final int CURVE_POINTS = 30;

    private final Dynamics fitted;
    private final Averaging averaging;
    private final StochasticSettings settings;
    private final List<Target> targets;
    private final RandomStreams streams;

    private final SimulatedStock estimated;

    StochasticPoints(Dynamics fitted, Averaging averaging, ModelSettings model, long seed) {
        this.fitted = fitted;
        ReferencePointSettings asked = model.referencePoints();
        this.averaging = averaging;
        settings = asked.stochastic().orElseThrow();
        if (settings.quantile().isEmpty()
                && model.processHeavyTails().values().stream().anyMatch(share -> share > 0)) {
            throw InputException.at(
                    "referencePoints",
                    "with heavy tails in recruitment or survival the mean yield is infinite; use the median or a quantile as the curve");
        }
        targets = Target.all(asked, "." + curveName(settings));
        streams = new RandomStreams(seed);
        estimated = simulate(fitted, settings.simulations());
    }

    static String curveName(StochasticSettings settings) {
        if (settings.quantile().isEmpty()) {
            return "mean";
        }
        double level = settings.quantile().getAsDouble();
        return level == 0.5 ? "median" : "q" + Names.plain(Math.round(level * 1e8) / 1e6);
    }

    /** Zero if no F is precautionary, infinite if all are, and NaN if it is not known. */
    double fp05() {
        for (Target target : targets) {
            if (target.name().equals(Names.FP05)) {
                double fbar = target.locate(estimated);
                return !Target.isFound(fbar) || target.curve(estimated).at(fbar).settled() ? fbar : Double.NaN;
            }
        }
        return Double.NaN;
    }

    List<ReferencePoint> all(int threads) {
        int few = Math.max(FEWEST_STOCKS, settings.simulations() / 10);
        List<Callable<double[]>> jobs = new ArrayList<>();
        jobs.add(() -> locate(estimated));
        jobs.add(() -> locate(simulate(fitted, few)));
        IntStream.range(0, settings.bootstrap()).forEach(index -> jobs.add(() -> draw(index, few)));
        List<double[]> found = Jobs.run(jobs, threads);
        List<ReferencePoint> points = new ArrayList<>();
        for (int i = 0; i < targets.size(); i++) {
            int index = i;
            double[] draws =
                    found.stream().skip(2).mapToDouble(each -> each[index]).toArray();
            points.add(point(targets.get(i), found.get(0)[i], found.get(1)[i], draws));
        }
        return points;
    }

    /** The simulated curve from no fishing to an F. */
    List<LongTerm> curve(double end) {
        return IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToObj(i -> estimated.at(end * i / CURVE_POINTS, 0))
                .toList();
    }

    private ReferencePoint point(Target target, double fbar, double fromFew, double[] draws) {
        if (!Target.isFound(fbar)) {
            return Notes.absent(
                    target.name(), Double.isNaN(fbar) ? estimated.obstacle().orElseThrow() : target.whyNot(fbar));
        }
        if (!target.curve(estimated).at(fbar).settled()) {
            return Notes.absent(
                    target.name(),
                    "not estimated: near it, the simulated stocks are still changing after " + settings.years()
                            + " years. Raise stochastic's years");
        }
        ReferencePoint point = new ReferencePoint(
                target.name(), limits(fbar, fromFew, draws), estimated.at(fbar, target.trigger()), "");
        if (target.name().equals(Names.FP05)) {
            point = Notes.noting(
                    point,
                    target.trigger() > 0
                            ? "under the advice rule with MSYBtrigger"
                            : "at a constant F, since no MSYBtrigger is given");
        }
        long missing =
                Arrays.stream(draws).filter(draw -> !Target.isFound(draw)).count();
        if (draws.length > 0 && !Target.isFound(fromFew)) {
            return Notes.noting(point, "it has no limits: the bootstrap's simulations are too few to find it");
        }
        return missing == 0
                ? point
                : Notes.noting(point, "it does not exist in " + missing + " of " + draws.length + " bootstrap draws");
    }

    /** The 2.5% and 97.5% points. A draw beyond an end counts on that side, and one that says nothing on both. */
    static Estimate limits(double fbar, double fromFew, double[] draws) {
        if (draws.length == 0 || !Target.isFound(fromFew)) {
            return new Estimate(fbar, Double.NaN, Double.NaN);
        }
        return new Estimate(
                fbar,
                limit(draws, 0.025, 0) * fbar / fromFew,
                limit(draws, 0.975, Double.POSITIVE_INFINITY) * fbar / fromFew);
    }

    private static double limit(double[] draws, double level, double unknown) {
        double[] logs = Arrays.stream(draws)
                .map(draw -> Math.log(Double.isNaN(draw) ? unknown : draw))
                .toArray();
        // The kth of n draws has a chance of k / (n + 1) below it.
        double log = Quantiles.of(logs, (level * (logs.length + 1) - 1) / (logs.length - 1));
        return Double.isFinite(log) ? Math.exp(log) : Double.NaN;
    }

    private double[] draw(int index, int stocks) {
        try {
            return locate(simulate(fitted.draw(streams.stream("bootstrap", index)), stocks));
        } catch (InputException e) {
            // Parameters far from the estimates can leave the range of a formula. The notes count such draws.
            return targets.stream().mapToDouble(target -> Double.NaN).toArray();
        }
    }

    private double[] locate(SimulatedStock stock) {
        return targets.stream().mapToDouble(target -> target.locate(stock)).toArray();
    }

    private SimulatedStock simulate(Dynamics model, int stocks) {
        return new SimulatedStock(
                averaging.steadyState(model), averaging, settings, new Draws(streams, stocks, Draws.Errors.PROCESS));
    }
}
