package sam.forecast.internal.refpoints;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import sam.api.InputException;
import sam.api.result.Estimate;
import sam.api.result.Fit;
import sam.api.settings.AgreedPoint;
import sam.api.settings.ReferencePointSettings;
import sam.core.internal.fit.StockFit;
import sam.core.internal.model.StockModel;
import sam.forecast.internal.ZeroWeights;
import sam.forecast.refpoints.LongTerm;
import sam.forecast.refpoints.ReferencePoint;
import sam.forecast.refpoints.ReferencePoints;

/** Finds all the points of one stock. */
public final class StockPoints {
    static final String DETERMINISTIC = "deterministic";

    /** The 95% point of the standard normal distribution, as ICES rounds it. */
    private static final double ONE_SIDED = 1.645;

    private static final int CURVE_POINTS = 200;

    private StockPoints() {}

    /** See {@link ReferencePoints#of}. */
    public static ReferencePoints of(Fit fit, long seed, int threads) {
        if (!fit.converged()) {
            throw new InputException("reference points need a fit that converged");
        }
        if (threads < 1) {
            throw new InputException("the number of threads must be at least 1, not " + threads);
        }
        StockFit.Source source = StockFit.ofAny(fit).source();
        source.model().processes().requireContinuable();
        ReferencePointSettings settings = fit.assessment().settings().referencePoints();
        Averaging averaging = Averaging.of(source.model(), settings);
        StockModel fitted = source.simulating().restate();
        Equilibrium estimated = Equilibrium.of(averaging.schedule(fitted), averaging.curve(fitted));
        List<ReferencePoint> points = new ArrayList<>();
        Optional<ReferencePoint> bpa;
        // New expressions join the fit's graph, which is not safe for two threads at once.
        synchronized (source.optimum()) {
            StockModel model = source.model();
            Equilibrium uncertain =
                    estimated.linearised(averaging.schedule(model), averaging.curve(model, estimated.curve()));
            points.addAll(new DeterministicPoints(estimated, uncertain, source.optimum()::sd)
                    .all(settings.sprPercents(), settings.ssbPercents()));
            bpa = settings.given(AgreedPoint.BLIM).stream()
                    .mapToObj(blim -> bpa(blim, source))
                    .findFirst();
        }
        Map<String, List<LongTerm>> curves = new LinkedHashMap<>();
        double end = end(points);
        curves.put(DETERMINISTIC, curve(estimated, end));
        if (settings.stochastic().isPresent()) {
            StochasticPoints simulated = new StochasticPoints(source, fitted, averaging, settings, seed);
            points.addAll(simulated.all(threads));
            points = new ArrayList<>(Precaution.noted(points, simulated.fp05(), settings));
            curves.put(StochasticPoints.curveName(settings.stochastic().get()), simulated.curve(end));
        } else if (bpa.isPresent()) {
            points.add(Notes.absent(Names.FP05, "not estimated: it needs referencePoints: {stochastic: true}"));
        }
        bpa.ifPresent(points::add);
        return new ReferencePoints(
                averaging.averageYears(),
                averaging.selectivityYears(),
                points,
                curves,
                ZeroWeights.warnings(source.model(), averaging.averageYears()));
    }

    static List<LongTerm> curve(LongRun estimated, double end) {
        return IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToObj(i -> estimated.at(end * i / CURVE_POINTS))
                .toList();
    }

    private static ReferencePoint bpa(double blim, StockFit.Source source) {
        StockModel model = source.model();
        double sd = source.optimum()
                .sd(model.years().get(model.years().size() - 1).ssb().log());
        int year = model.stock().years().last();
        if (Double.isNaN(sd)) {
            return Notes.absent("Bpa", "not estimated: log SSB in " + year + " has no standard error");
        }
        double none = Double.NaN;
        return new ReferencePoint(
                "Bpa",
                Estimate.NONE,
                new LongTerm(none, blim * Math.exp(ONE_SIDED * sd), none, none, none, none),
                String.format(Locale.ROOT, "Blim exp(1.645 sd), with %.3f as the sd of log SSB in %d", sd, year));
    }

    /** Where the curves end: a little beyond the points, but not so far that an outlying one hides the others. */
    static double end(List<ReferencePoint> points) {
        double[] found = points.stream()
                .mapToDouble(point -> point.fbar().value())
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return found.length == 0 ? 2 : 1.2 * Math.min(found[found.length - 1], 5 * found[found.length / 2]);
    }
}
