package sam.forecast.internal.ices;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import sam.api.Range;
import sam.api.settings.AgreedPoint;
import sam.api.settings.Choice;
import sam.api.settings.IcesKeys;
import sam.api.settings.IcesKeys.Sensitivity;
import sam.api.settings.ReferencePointKeys;
import sam.api.settings.ReferencePointSettings;
import sam.api.settings.Setting;
import sam.api.settings.Settings;

/** The studies of a test of sensitivity, each of which changes one choice. */
final class Variants {
    private static final int SHORTEST_HALF = 10;

    private final Study base;
    private final List<Variant> variants = new ArrayList<>();

    record Variant(String setting, String value, Study study) {}

    private Variants(Study base) {
        this.base = base;
    }

    static List<Variant> of(Study base, Settings asked) {
        Variants all = new Variants(base);
        Settings lists = asked.equals(Sensitivity.TABLE.defaults()) ? all.usual() : asked;
        lists.get(Sensitivity.CURVES)
                .forEach(curve -> all.add("curves", curve.name(), all.ices(IcesKeys.CURVES, List.of(curve))));
        lists.get(Sensitivity.RECRUITMENT_YEARS)
                .forEach(years -> all.add(
                        "recruitmentYears",
                        years.toString(),
                        all.ices(IcesKeys.RECRUITMENT_YEARS, Optional.of(years))));
        lists.get(Sensitivity.AVERAGE_YEARS).forEach(years -> all.add(ReferencePointKeys.AVERAGE_YEARS, years));
        lists.get(Sensitivity.SELECTIVITY_YEARS).forEach(years -> all.add(ReferencePointKeys.SELECTIVITY_YEARS, years));
        lists.get(Sensitivity.BLIM).forEach(all::addBlim);
        return all.variants;
    }

    /** Each usual curve alone, the later half of the pairs, 3 and 10 years of biology and of selectivity, and the candidates. */
    private Settings usual() {
        List<String> own = base.get(IcesKeys.CURVES).stream().map(Choice::name).toList();
        Map<String, Choice> curves = new LinkedHashMap<>();
        Stream.of(base.get(IcesKeys.CURVES), IcesKeys.TABLE.defaults().get(IcesKeys.CURVES))
                .flatMap(List::stream)
                .forEach(curve -> curves.putIfAbsent(curve.name(), curve));
        if (base.given(AgreedPoint.BLIM) > 0) {
            curves.putIfAbsent(IcesKeys.SEGMENTED_AT_BLIM, Choice.of(IcesKeys.SEGMENTED_AT_BLIM));
        }
        curves.keySet().removeIf(name -> own.equals(List.of(name)));
        Range pairs = base.recruitmentYears();
        return Sensitivity.TABLE
                .defaults()
                .with(Sensitivity.CURVES, List.copyOf(curves.values()))
                .with(
                        Sensitivity.RECRUITMENT_YEARS,
                        pairs.size() < 2 * SHORTEST_HALF ? List.of() : ending(pairs, pairs.size() / 2))
                .with(Sensitivity.AVERAGE_YEARS, ending(base.averaging().averageYears(), 3, 10))
                .with(Sensitivity.SELECTIVITY_YEARS, ending(base.averaging().selectivityYears(), 3, 10))
                .with(
                        Sensitivity.BLIM,
                        Candidates.of(base).stream()
                                .map(each -> Double.valueOf(Point.text(each.ssb())))
                                .distinct()
                                .toList());
    }

    /** Other periods that end with one. */
    private List<Range> ending(Range years, int... lengths) {
        return Arrays.stream(lengths)
                .mapToObj(length -> new Range(years.last() - length + 1, years.last()))
                .filter(other ->
                        !other.equals(years) && base.averaging().years().contains(other))
                .toList();
    }

    /** A given Bpa and MSY Btrigger keep their ratio to Blim. */
    private void addBlim(double blim) {
        double ratio = blim / base.given(AgreedPoint.BLIM);
        Map<AgreedPoint, Double> given = new EnumMap<>(Map.of(AgreedPoint.BLIM, blim));
        Stream.of(AgreedPoint.BPA, AgreedPoint.MSY_BTRIGGER)
                .filter(point -> base.given(point) * ratio > 0)
                .forEach(point -> given.put(point, base.given(point) * ratio));
        add(
                "Blim",
                BigDecimal.valueOf(blim).stripTrailingZeros().toPlainString(),
                base.settings().values().with(ReferencePointKeys.GIVEN, given));
    }

    private <T> Settings ices(Setting<T> setting, T value) {
        return base.settings()
                .values()
                .with(ReferencePointKeys.ICES, Optional.of(base.ices().with(setting, value)));
    }

    private void add(Setting<Optional<Range>> setting, Range years) {
        add(setting.key(), years.toString(), base.settings().values().with(setting, Optional.of(years)));
    }

    private void add(String setting, String value, Settings changed) {
        variants.add(new Variant(setting, value, Study.of(base.fit(), new ReferencePointSettings(changed))));
    }
}
