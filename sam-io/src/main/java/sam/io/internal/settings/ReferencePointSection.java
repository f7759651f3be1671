package sam.io.internal.settings;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import sam.api.Range;
import sam.api.settings.AgreedPoint;
import sam.api.settings.ReferencePointSettings;
import sam.api.settings.StochasticSettings;
import sam.io.internal.data.Problems;
import sam.io.internal.text.NumberText;
import sam.io.internal.tree.Node;

/** Reads and writes {@code referencePoints}. */
public final class ReferencePointSection {
    public static final List<String> YIELDS = List.of("catch", "landings");
    public static final List<String> CURVES = List.of("mean", "median");
    public static final List<String> GIVEN =
            Stream.of(AgreedPoint.values()).map(AgreedPoint::key).toList();

    private static final List<String> KEYS =
            List.of("averageYears", "selectivityYears", "yield", "sprPercent", "ssbPercent", "stochastic", "given");
    private static final List<String> STOCHASTIC = List.of("curve", "simulations", "years", "bootstrap", "adviceError");

    /** Points that cannot come in another order. */
    private static final List<List<AgreedPoint>> ASCENDING = List.of(
            List.of(AgreedPoint.FMSY_LOWER, AgreedPoint.FMSY, AgreedPoint.FMSY_UPPER),
            List.of(AgreedPoint.FPA, AgreedPoint.FLIM),
            List.of(AgreedPoint.BLIM, AgreedPoint.BPA),
            List.of(AgreedPoint.BLIM, AgreedPoint.MSY_BTRIGGER));

    private ReferencePointSection() {}

    static ReferencePointSettings read(Node node, DataCut cut) {
        Section section = new Section(node, KEYS);
        Function<Node, Range> years = range -> Values.within(range, cut.years(), "the model's years");
        ReferencePointSettings usual = ReferencePointSettings.DEFAULT;
        ReferencePointSettings settings = new ReferencePointSettings(
                section.get("averageYears", years),
                section.get("selectivityYears", years),
                section.get("yield", word -> word.oneOf(YIELDS) == 1).orElse(false),
                section.get("sprPercent", ReferencePointSection::percents).orElse(usual.sprPercents()),
                section.get("ssbPercent", ReferencePointSection::percents).orElse(usual.ssbPercents()),
                section.get("stochastic", ReferencePointSection::stochastic).flatMap(each -> each),
                section.get("given", ReferencePointSection::agreed).orElse(Map.of()));
        section.finish();
        return settings;
    }

    private static List<Double> percents(Node node) {
        List<Double> percents = new ArrayList<>();
        Problems.each(node.items(), item -> {
            double percent = item.number();
            if (percent < 1 || percent >= 100) {
                throw item.error(
                        "a percentage must be at least 1 and below 100, as in 35; not " + NumberText.of(percent));
            }
            if (percents.contains(percent)) {
                throw item.error(NumberText.of(percent) + " is given twice");
            }
            percents.add(percent);
        });
        return percents;
    }

    private static Optional<StochasticSettings> stochastic(Node node) {
        StochasticSettings usual = StochasticSettings.DEFAULT;
        if (node instanceof Node.Scalar) {
            return node.truth() ? Optional.of(usual) : Optional.empty();
        }
        Section section = new Section(node, STOCHASTIC);
        Section error = new Section(
                section.get("adviceError", value -> Node.map(value.entries())).orElse(Node.map(Map.of())),
                List.of("sd", "correlation"));
        OptionalDouble quantile = section.get(
                        "curve",
                        curve -> curve.isNumber()
                                ? OptionalDouble.of(curve.number())
                                : curve.oneOf(CURVES) == 0 ? OptionalDouble.empty() : usual.quantile())
                .orElse(usual.quantile());
        int simulations = section.get("simulations", Node::integer).orElse(usual.simulations());
        int years = section.get("years", Node::integer).orElse(usual.years());
        int bootstrap = section.get("bootstrap", Node::integer).orElse(usual.bootstrap());
        double sd = error.get("sd", Node::number).orElse(usual.adviceSd());
        double correlation = error.get("correlation", Node::number).orElse(usual.adviceCorrelation());
        section.check(error::finish);
        section.finish();
        try {
            return Optional.of(new StochasticSettings(quantile, simulations, years, bootstrap, sd, correlation));
        } catch (IllegalArgumentException e) {
            throw node.error(String.valueOf(e.getMessage()));
        }
    }

    private static Map<AgreedPoint, Double> agreed(Node node) {
        Map<AgreedPoint, Double> values = new EnumMap<>(AgreedPoint.class);
        Section section = new Section(node, GIVEN);
        GIVEN.forEach(key -> section.use(key, value -> {
            if (value.number() <= 0) {
                throw value.error("a reference point must be above zero, not " + NumberText.of(value.number()));
            }
            values.put(AgreedPoint.values()[GIVEN.indexOf(key)], value.number());
        }));
        section.finish();
        for (List<AgreedPoint> order : ASCENDING) {
            List<AgreedPoint> present =
                    order.stream().filter(values::containsKey).toList();
            for (int i = 1; i < present.size(); i++) {
                if (values.getOrDefault(present.get(i - 1), 0.0) > values.getOrDefault(present.get(i), 0.0)) {
                    throw node.error(present.get(i - 1).key() + " cannot be above "
                            + present.get(i).key());
                }
            }
        }
        return values;
    }

    /** Empty for the defaults. */
    static Optional<Node> write(ReferencePointSettings settings) {
        ReferencePointSettings usual = ReferencePointSettings.DEFAULT;
        Map<String, Node> keys = new LinkedHashMap<>();
        settings.averageYears().ifPresent(years -> keys.put("averageYears", Node.printed(years)));
        settings.selectivityYears().ifPresent(years -> keys.put("selectivityYears", Node.printed(years)));
        if (settings.landings()) {
            keys.put("yield", Node.of("landings"));
        }
        if (!settings.sprPercents().equals(usual.sprPercents())) {
            keys.put("sprPercent", numbers(settings.sprPercents()));
        }
        if (!settings.ssbPercents().equals(usual.ssbPercents())) {
            keys.put("ssbPercent", numbers(settings.ssbPercents()));
        }
        settings.stochastic().ifPresent(stochastic -> keys.put("stochastic", write(stochastic)));
        Map<String, Node> given = new LinkedHashMap<>();
        for (AgreedPoint point : AgreedPoint.values()) {
            settings.given(point).ifPresent(value -> given.put(point.key(), Values.number(value)));
        }
        Values.map(given).ifPresent(node -> keys.put("given", node));
        return Values.map(keys);
    }

    private static Node numbers(List<Double> values) {
        return Node.list(values.stream().map(Values::number).toList());
    }

    private static Node write(StochasticSettings settings) {
        Map<String, Node> error = new LinkedHashMap<>();
        error.put("sd", Values.number(settings.adviceSd()));
        error.put("correlation", Values.number(settings.adviceCorrelation()));
        Map<String, Node> keys = new LinkedHashMap<>();
        keys.put(
                "curve",
                settings.quantile().isPresent()
                        ? Values.number(settings.quantile().getAsDouble())
                        : Node.of("mean"));
        keys.put("simulations", Node.literal(settings.simulations()));
        keys.put("years", Node.literal(settings.years()));
        keys.put("bootstrap", Node.literal(settings.bootstrap()));
        keys.put("adviceError", Node.map(error));
        return Node.map(keys);
    }
}
