package sam.forecast.internal.refpoints;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sam.api.InputException;
import sam.api.Range;
import sam.api.result.Estimate;
import sam.api.result.Fit;
import sam.api.settings.AgreedPoint;
import sam.api.settings.ModelKeys;
import sam.api.settings.ModelSettings;
import sam.api.settings.ReferencePointSettings;
import sam.api.settings.Setting;
import sam.autodiff.Var;
import sam.core.FittedModel;
import sam.core.projection.Dynamics;
import sam.core.projection.SteadyState;
import sam.forecast.refpoints.LongTerm;
import sam.forecast.refpoints.ReferencePoint;

/** All the points of one stock, with the curves that they lie on. */
public record StockPoints(
        Range averageYears, Range selectivityYears, List<ReferencePoint> points, Map<String, List<LongTerm>> curves) {
    static final String DETERMINISTIC = "deterministic";

    /** The 95% point of the standard normal distribution, as ICES rounds it. */
    public static final double ONE_SIDED = 1.645;

    private static final int CURVE_POINTS = 200;

    /** The seed and the threads serve the stochastic points. */
    public static StockPoints of(Fit fit, long seed, int threads) {
        require(fit, threads);
        FittedModel whole = FittedModel.of(fit);
        Dynamics dynamics = Dynamics.of(whole);
        ReferencePointSettings settings = fit.assessment().settings().referencePoints();
        Averaging averaging = Averaging.of(whole.nameOf(fit), fit);
        SteadyState steady = averaging.steadyState(dynamics);
        Equilibrium estimated = averaging.equilibrium(steady, Var.ONE);
        List<ReferencePoint> points = new ArrayList<>(SteadyState.<List<ReferencePoint>>withUncertainty(
                List.of(steady),
                (uncertain, sd) -> new DeterministicPoints(
                                estimated, averaging.linearised(estimated, uncertain.get(0), Var.ONE), sd)
                        .all(settings.sprPercents(), settings.ssbPercents())));
        Optional<ReferencePoint> bpa = settings.given(AgreedPoint.BLIM).stream()
                .mapToObj(blim -> bpa(blim, whole, averaging))
                .map(point -> settings.ices().isPresent() && point.exists()
                        ? Notes.noting(point, "the ICES Bpa takes an sd of at least 0.2")
                        : point)
                .findFirst();
        Map<String, List<LongTerm>> curves = new LinkedHashMap<>();
        double end = end(points);
        curves.put(DETERMINISTIC, curve(estimated, end));
        if (settings.stochastic().isPresent()) {
            StochasticPoints simulated =
                    new StochasticPoints(dynamics, averaging, fit.assessment().settings(), seed);
            String basis = "simulated from the fitted model, and not the ICES point"
                    + held(fit.assessment().settings(), averaging.averageYears());
            for (ReferencePoint point : simulated.all(threads)) {
                points.add(point.exists() ? Notes.noting(point, basis) : point);
            }
            points = new ArrayList<>(Precaution.noted(points, simulated.fp05(), settings));
            curves.put(StochasticPoints.curveName(settings.stochastic().get()), simulated.curve(end));
        } else if (bpa.isPresent()) {
            points.add(Notes.absent(Names.FP05, "not estimated: it needs referencePoints: {stochastic: true}"));
        }
        bpa.ifPresent(points::add);
        return new StockPoints(averaging.averageYears(), averaging.selectivityYears(), points, curves);
    }

    /** What a note must add where the model has drifts that the simulation leaves out. */
    private static String held(ModelSettings settings, Range years) {
        List<String> drifts = Stream.of(
                        ModelKeys.NATURAL_MORTALITY_DRIFT, ModelKeys.RECRUITMENT_SD_DRIFT, ModelKeys.SURVIVAL_SD_DRIFT)
                .filter(key -> settings.get(key).isPresent())
                .map(Setting::key)
                .toList();
        return drifts.isEmpty()
                ? ""
                : "; what drifts (" + String.join(", ", drifts) + ") is held at its mean over " + years
                        + ", so its changes add no risk";
    }

    static List<LongTerm> curve(LongRun estimated, double end) {
        return IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToObj(i -> estimated.at(end * i / CURVE_POINTS))
                .toList();
    }

    /** Refuses what no points can be found from. */
    public static void require(Fit fit, int threads) {
        if (!fit.converged()) {
            throw new InputException("reference points need a fit that converged");
        }
        if (threads < 1) {
            throw new InputException("the number of threads must be at least 1, not " + threads);
        }
    }

    /** The standard error of log SSB in the last year. */
    public static double terminalSd(FittedModel fit, Averaging averaging) {
        int year = averaging.years().last();
        return Math.sqrt(fit.covariance(states ->
                List.of(states.year(averaging.stock(), year).ssb().log()))[0][0]);
    }

    private static ReferencePoint bpa(double blim, FittedModel fit, Averaging averaging) {
        int year = averaging.years().last();
        double sd = terminalSd(fit, averaging);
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
