package sam.forecast.internal.ices;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sam.api.Range;
import sam.api.numeric.Quantiles;
import sam.api.result.Fit;
import sam.api.result.ResultTable;
import sam.api.settings.AgreedPoint;
import sam.api.settings.IcesKeys;
import sam.api.settings.ReferencePointSettings;
import sam.api.settings.Setting;
import sam.core.FittedModel;
import sam.forecast.internal.refpoints.StockPoints;

/** Finds one stock's ICES points, and says what they rest on. */
public final class IcesAnalysis {
    /** What was found for a fit, so that its forecasts need not simulate again. It holds no reference to the fit. */
    private static final Map<FittedModel, Map<Asked, Summary>> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    private record Asked(String stock, ReferencePointSettings settings) {}

    record Summary(List<Point> points, List<String> warnings) {
        Point point(String name) {
            return Point.named(points, name);
        }
    }

    private final Study study;
    private final int threads;
    private final Guidelines found;

    public IcesAnalysis(Fit fit, ReferencePointSettings settings, int threads) {
        StockPoints.require(fit, threads);
        this.threads = threads;
        study = Study.of(fit, settings);
        found = new Guidelines(study, threads);
        known(fit).put(asked(fit, settings), summary());
    }

    /** The points of an earlier analysis of this fit with these settings, or else of a new one. */
    static Summary summary(Fit fit, ReferencePointSettings settings, int threads) {
        Summary known = known(fit).get(asked(fit, settings));
        return known != null ? known : new IcesAnalysis(fit, settings, threads).summary();
    }

    private Summary summary() {
        return new Summary(found.points(), List.copyOf(warnings()));
    }

    private static Map<Asked, Summary> known(Fit fit) {
        return KNOWN.computeIfAbsent(FittedModel.of(fit), whole -> new ConcurrentHashMap<>());
    }

    private static Asked asked(Fit fit, ReferencePointSettings settings) {
        return new Asked(FittedModel.of(fit).nameOf(fit), settings);
    }

    /** The F or the biomass of each point that exists, by its name. */
    public Map<String, Double> values() {
        Map<String, Double> values = new LinkedHashMap<>();
        found.points().stream()
                .filter(point -> !Double.isNaN(point.value()))
                .forEach(point -> values.put(point.name(), point.value()));
        return Collections.unmodifiableMap(values);
    }

    /** Also runs what only the tables need: the paths and the tests of sensitivity. */
    public List<ResultTable> tables() {
        List<ResultTable> tables = new ArrayList<>(List.of(
                IcesTables.points(found.points()),
                IcesTables.candidates(study),
                ResultTable.of("ices-basis.csv", "What the ICES points rest on", List.copyOf(basis().entrySet()))
                        .text("item", Map.Entry::getKey)
                        .text("value", Map.Entry::getValue)
                        .build(),
                IcesTables.pairs(study),
                IcesTables.recruitment(study, found),
                IcesTables.longTerm(study, found)));
        if (!study.get(IcesKeys.PATH_FBAR).isEmpty()) {
            tables.add(IcesTables.paths(study, found));
        }
        study.get(IcesKeys.SENSITIVITY).ifPresent(asked -> {
            List<IcesTables.Tried> tried = new ArrayList<>();
            tried.add(new IcesTables.Tried("base", "", found.runs(), found.points()));
            for (Variants.Variant variant : Variants.of(study, asked)) {
                Guidelines own = new Guidelines(variant.study(), threads);
                tried.add(new IcesTables.Tried(variant.setting(), variant.value(), own.runs(), own.points()));
            }
            tables.add(IcesTables.sensitivity(tried));
        });
        return tables;
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        double blim = study.given(AgreedPoint.BLIM);
        DoubleSummaryStatistics seen = Pair.ssb(study.pairs());
        if (blim < seen.getMin() || blim > seen.getMax()) {
            warnings.add("Blim, " + Point.text(blim) + ", is outside the SSB of the stock-recruit pairs, "
                    + Point.text(seen.getMin()) + " to " + Point.text(seen.getMax())
                    + ", so they do not show what recruitment is there. Flim and Fp05 rest on the curves' shape");
        }
        double atPeak = found.point("Fmsy" + Guidelines.UNCAPPED).ssb();
        if (atPeak > 5 * seen.getMax()) {
            warnings.add("the SSB at Fmsy.uncapped, " + Point.text(atPeak) + ", is over five times the largest of the"
                    + " stock-recruit pairs, so Fmsy and Bmsy rest on a curve far beyond the data. Try other curves");
        }
        List<String> noisy = found.points().stream()
                .filter(point -> point.error() >= Guidelines.ENOUGH)
                .map(Point::name)
                .toList();
        if (!noisy.isEmpty()) {
            warnings.add("after " + found.runs() + " runs, the Monte Carlo error is still 1% or more for "
                    + String.join(", ", noisy) + ". Raise referencePoints.ices.maxRuns");
        }
        if (study.get(IcesKeys.PATH_FBAR).isEmpty()
                && !study.get(IcesKeys.PATH_RUNS)
                        .equals(IcesKeys.TABLE.defaults().get(IcesKeys.PATH_RUNS))) {
            warnings.add("no paths are written, since referencePoints.ices.paths has no fbar");
        }
        return warnings;
    }

    private Map<String, String> basis() {
        List<Recruitments.Drawn> drawn = IntStream.range(0, found.runs())
                .mapToObj(found.simulator().recruitments()::of)
                .toList();
        Map<String, String> basis = new LinkedHashMap<>();
        basis.put(
                "pairs",
                study.recruitmentYears().size() + ", for the recruits of " + study.recruitmentYears()
                        + (study.get(IcesKeys.PAIR_UNCERTAINTY) ? ", drawn from the fit" : "")
                        + (study.get(IcesKeys.BOOTSTRAP) ? ", bootstrapped" : ", not bootstrapped"));
        basis.put(
                "curves",
                study.get(IcesKeys.CURVES).stream()
                        .map(curve -> curve.name() + " in "
                                + Point.text(100.0
                                        * drawn.stream()
                                                .filter(each -> each.name().equals(curve.name()))
                                                .count()
                                        / drawn.size())
                                + "%")
                        .collect(Collectors.joining(", ", "", " of the runs")));
        basis.put(
                "recruitment error",
                error(
                        "median sd ",
                        Quantiles.median(drawn.stream()
                                .mapToDouble(Recruitments.Drawn::sd)
                                .toArray()),
                        Quantiles.median(drawn.stream()
                                .mapToDouble(Recruitments.Drawn::correlation)
                                .toArray())));
        basis.put(
                "advice error",
                error("innovation sd ", study.get(IcesKeys.ADVICE_SD), study.get(IcesKeys.ADVICE_CORRELATION)));
        basis.put("biology", years(IcesKeys.RESAMPLE_BIOLOGY, study.averaging().averageYears()));
        basis.put(
                "selectivity",
                years(IcesKeys.RESAMPLE_SELECTIVITY, study.averaging().selectivityYears()));
        basis.put("yield", study.averaging().landings() ? "landings" : "catch");
        basis.put(
                "runs",
                found.runs() + " of " + study.get(IcesKeys.YEARS) + " years, of which the last " + Runs.KEPT
                        + " count, with seed " + study.get(IcesKeys.SEED));
        return basis;
    }

    private static String error(String label, double sd, double correlation) {
        return sd == 0 ? "none" : label + Point.text(sd) + ", autocorrelation " + Point.text(correlation);
    }

    private String years(Setting<Boolean> resampled, Range years) {
        return (years.size() == 1 ? "that of " : study.get(resampled) ? "drawn from " : "the mean of ") + years;
    }
}
