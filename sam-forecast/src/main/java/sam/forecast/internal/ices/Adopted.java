package sam.forecast.internal.ices;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import sam.api.result.Fit;
import sam.api.settings.AgreedPoint;
import sam.api.settings.ReferencePointSettings;

/**
 * The ICES points that a forecast or an evaluation takes in place of those that are not given.
 *
 * @param warnings those of the points, and one for each that could not be estimated
 */
public record Adopted(Map<AgreedPoint, Double> values, List<String> warnings) {
    public static final Adopted NONE = new Adopted(Map.of(), List.of());

    /** Whether the settings leave points to the procedure, which cannot choose Blim. */
    public static boolean isAsked(ReferencePointSettings settings) {
        return settings.ices().isPresent()
                && settings.given(AgreedPoint.BLIM).isPresent()
                && settings.agreed().size() < AgreedPoint.values().length;
    }

    public static Adopted of(Fit fit, ReferencePointSettings settings, int threads) {
        if (!isAsked(settings)) {
            return NONE;
        }
        IcesAnalysis.Summary analysis = IcesAnalysis.summary(fit, settings, threads);
        Map<AgreedPoint, Double> values = new EnumMap<>(AgreedPoint.class);
        List<String> warnings = new ArrayList<>(analysis.warnings());
        for (AgreedPoint point : AgreedPoint.values()) {
            Point found = analysis.point(point.key());
            if (settings.given(point).isEmpty() && !Double.isNaN(found.value())) {
                values.put(point, found.value());
            } else if (settings.given(point).isEmpty()) {
                warnings.add("there is no " + point.key() + " (" + found.reason() + ")");
            }
        }
        Map<AgreedPoint, Double> all = settings.completed(values).agreed();
        double fmsy = all.getOrDefault(AgreedPoint.FMSY, Double.NaN);
        if (all.getOrDefault(AgreedPoint.FMSY_LOWER, fmsy) > fmsy
                || all.getOrDefault(AgreedPoint.FMSY_UPPER, fmsy) < fmsy) {
            throw Study.mistake(
                    "with the given points and the estimated ones together, Fmsy lies outside its range. Give all of Fmsy, FmsyLower and FmsyUpper, or none");
        }
        double fpa = all.getOrDefault(AgreedPoint.FPA, Double.NaN);
        if (fmsy > fpa && (values.containsKey(AgreedPoint.FMSY) || values.containsKey(AgreedPoint.FPA))) {
            warnings.add(
                    "Fmsy, " + Point.text(fmsy) + ", is above Fpa, " + Point.text(fpa)
                            + ", since one is given and the other estimated. The guidelines cap Fmsy at Fpa; give both, or neither");
        }
        return new Adopted(values, warnings);
    }

    /** A sentence on them, if there are any. */
    public Optional<String> note() {
        return Optional.of(values.entrySet().stream()
                        .map(each -> each.getKey().key() + " " + Point.text(each.getValue()))
                        .collect(Collectors.joining(
                                ", ",
                                "These reference points are not given, and come from the EqSim procedure: ",
                                ".")))
                .filter(note -> !values.isEmpty());
    }
}
