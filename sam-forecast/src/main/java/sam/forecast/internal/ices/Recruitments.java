package sam.forecast.internal.ices;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import sam.api.plugin.Catalogue;
import sam.api.result.Draw;
import sam.api.settings.AgreedPoint;
import sam.api.settings.Choice;
import sam.api.settings.IcesKeys;
import sam.core.FittedModel;
import sam.core.projection.Dynamics;

/** The recruitment of each run: the best of some curves for a bootstrap sample of the pairs (Buckland et al. 1997). */
final class Recruitments {
    private final Study study;
    private final List<Pair> pairs;
    private final Map<String, Function<List<Pair>, Curve>> fitters = new LinkedHashMap<>();
    private final Map<Integer, Drawn> drawn = new ConcurrentHashMap<>();

    /**
     * One run's recruitment.
     *
     * @param sd that of log recruits about the curve
     * @param correlation that of its errors from one year to the next
     */
    record Drawn(String name, Curve curve, double sd, double correlation) {
        /** Errors beyond this many sds are cut back to it. */
        private static final double LIMIT = 3;

        /** What a standard normal error multiplies the curve by. */
        double factor(double standard) {
            return Math.exp(sd * Math.max(-LIMIT, Math.min(LIMIT, standard)));
        }
    }

    Recruitments(Study study, List<Choice> curves) {
        this.study = study;
        pairs = study.pairs();
        curves.forEach(curve -> fitters.put(curve.name(), fitter(curve)));
    }

    /** Safe to call from any thread. */
    Drawn of(int run) {
        return drawn.computeIfAbsent(run, this::draw);
    }

    private Function<List<Pair>, Curve> fitter(Choice curve) {
        if (curve.name().equals(IcesKeys.SEGMENTED)) {
            return Segmented::fit;
        }
        if (curve.name().equals(IcesKeys.SEGMENTED_AT_BLIM)) {
            double blim = study.settings()
                    .given(AgreedPoint.BLIM)
                    .orElseThrow(
                            () -> Study.mistake(
                                    "the curve segmented-at-blim needs Blim. Give it under"
                                            + " referencePoints, as in given: {Blim: VALUE}, or run with other curves to see the candidates"));
            return sample -> Segmented.at(blim, sample);
        }
        Catalogue catalogue = Dynamics.of(FittedModel.of(study.fit())).catalogue();
        return new ComponentCurve(catalogue, curve, study.fit().stock(), pairs)::fit;
    }

    private Drawn draw(int run) {
        List<Pair> series = study.get(IcesKeys.PAIR_UNCERTAINTY) ? uncertain(run) : pairs;
        List<Pair> sample = study.get(IcesKeys.BOOTSTRAP)
                ? study.random("bootstrap", run)
                        .ints(series.size(), 0, series.size())
                        .mapToObj(series::get)
                        .toList()
                : series;
        Drawn best = fitters.entrySet().stream()
                .map(each -> {
                    Curve curve = each.getValue().apply(sample);
                    double[] residuals = curve.residuals(sample);
                    return new Drawn(
                            each.getKey(), curve, Math.sqrt(Curve.dot(residuals, residuals) / sample.size()), 0);
                })
                .min(Comparator.comparingDouble(Drawn::sd))
                .orElseThrow();
        return new Drawn(
                best.name(),
                best.curve(),
                study.get(IcesKeys.RECRUITMENT_ERROR) ? best.sd() : 0,
                study.get(IcesKeys.AUTOCORRELATION) ? lagOne(best.curve().residuals(series)) : 0);
    }

    private List<Pair> uncertain(int run) {
        Draw draw = study.fit().draw(study.random("pairs", run));
        return Pair.of(study.recruitmentYears(), draw.numbers(), draw.ssb());
    }

    /** Pearson's correlation of a series with itself a year later. */
    private static double lagOne(double[] series) {
        double[] early = centred(Arrays.copyOf(series, series.length - 1));
        double[] late = centred(Arrays.copyOfRange(series, 1, series.length));
        double spread = Math.sqrt(Curve.dot(early, early) * Curve.dot(late, late));
        return spread > 0 ? Math.max(-1, Math.min(1, Curve.dot(early, late) / spread)) : 0;
    }

    private static double[] centred(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        return Arrays.stream(values).map(value -> value - mean).toArray();
    }
}
