package sam.api.settings;

import static sam.api.settings.Numbers.POSITIVE;
import static sam.api.settings.Numbers.REAL;
import static sam.api.settings.Types.MODEL_YEARS;
import static sam.api.settings.Types.against;
import static sam.api.settings.Types.converted;
import static sam.api.settings.Types.distinct;
import static sam.api.settings.Types.mapOf;
import static sam.api.settings.Types.require;
import static sam.api.settings.Types.words;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import sam.api.Range;

/** The keys under {@code referencePoints}. */
public final class ReferencePointKeys {
    public static final SettingTable TABLE = new SettingTable("reference points");

    private static final ValueType<List<Double>> PERCENTS =
            distinct(REAL.from(1).below(100).called("a percentage, as in 35,"), Numbers::text);

    /** Points that cannot come in another order. */
    private static final List<List<AgreedPoint>> ASCENDING = List.of(
            List.of(AgreedPoint.FMSY_LOWER, AgreedPoint.FMSY, AgreedPoint.FMSY_UPPER),
            List.of(AgreedPoint.FPA, AgreedPoint.FLIM),
            List.of(AgreedPoint.BLIM, AgreedPoint.BPA),
            List.of(AgreedPoint.BLIM, AgreedPoint.MSY_BTRIGGER));

    public static final Setting<Optional<Range>> AVERAGE_YEARS = TABLE.optional(
                    "averageYears",
                    MODEL_YEARS,
                    "The years that weights, maturity, M, the landed fraction and the fractions before spawning are averaged over")
            .absence("the last five with catches");
    public static final Setting<Optional<Range>> SELECTIVITY_YEARS = TABLE.optional(
                    "selectivityYears", MODEL_YEARS, "The years that selectivity comes from")
            .absence("the last with catches");
    public static final Setting<Boolean> LANDINGS =
            TABLE.add("yield", words("catch", "landings"), false, "What counts as yield");
    public static final Setting<List<Double>> SPR_PERCENT = TABLE.add(
            "sprPercent", PERCENTS, List.of(35.0), "The percentages of unfished SSB per recruit whose F is wanted");
    public static final Setting<List<Double>> SSB_PERCENT = TABLE.add(
            "ssbPercent", PERCENTS, List.of(40.0), "The percentages of unfished equilibrium SSB whose F is wanted");
    public static final Setting<Optional<StochasticSettings>> STOCHASTIC = TABLE.add(
                    "stochastic",
                    Types.switched(StochasticKeys.TABLE, StochasticSettings::new, StochasticSettings::values),
                    Optional.empty(),
                    "Whether points are also found by simulation, and how")
            .see("reference-points.md#stochastic-points");
    public static final Setting<Optional<Settings>> ICES = TABLE.add(
                    "ices",
                    Types.switched(IcesKeys.TABLE, values -> values, values -> values),
                    Optional.empty(),
                    "Whether the ICES points are found by the EqSim procedure, and how")
            .see("ices-reference-points.md");
    public static final Setting<Map<AgreedPoint, Double>> GIVEN = TABLE.add(
            "given",
            against(agreed(), (points, scope) -> checkOrder(points)),
            Map.of(),
            "The agreed values that advice rests on");

    private ReferencePointKeys() {}

    private static ValueType<Map<AgreedPoint, Double>> agreed() {
        List<AgreedPoint> points = List.of(AgreedPoint.values());
        ValueType<AgreedPoint> names =
                new ValueType.Words<>(points.stream().map(AgreedPoint::key).toList(), points);
        return converted(mapOf(names, POSITIVE.called("a reference point")), TreeMap::new, given -> given);
    }

    private static void checkOrder(Map<AgreedPoint, Double> points) {
        for (List<AgreedPoint> order : ASCENDING) {
            List<AgreedPoint> given = order.stream().filter(points::containsKey).toList();
            for (int i = 1; i < given.size(); i++) {
                require(
                        points.getOrDefault(given.get(i - 1), 0.0) <= points.getOrDefault(given.get(i), 0.0),
                        given.get(i - 1).key() + " cannot be above "
                                + given.get(i).key());
            }
        }
    }
}
