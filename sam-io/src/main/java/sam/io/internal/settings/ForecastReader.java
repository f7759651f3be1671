package sam.io.internal.settings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.settings.CatchTableSettings;
import sam.api.settings.ForecastSettings;
import sam.api.settings.StandardGraphsSettings;
import sam.api.settings.Target;
import sam.api.settings.YearTargets;
import sam.io.internal.tree.Node;

/** Reads {@code forecast}. */
final class ForecastReader {
    private static final String FLEETS = "fleets";

    private final DataCut cut;
    private final ChoiceBinder choices;

    ForecastReader(DataCut cut, ChoiceBinder choices) {
        this.cut = cut;
        this.choices = choices;
    }

    ForecastSettings read(Node node) {
        Map<String, Node> given = node.entries(
                Stream.of(ForecastKey.values()).map(ForecastKey::key).toList());
        ForecastSettings.Builder builder = ForecastSettings.builder();
        for (ForecastKey key : ForecastKey.values()) {
            Node value = given.get(key.key());
            if (value != null) {
                placed(value, () -> apply(key, value, builder));
            }
        }
        ForecastSettings settings = builder.build();
        Node simulations = given.get(ForecastKey.SIMULATIONS.key());
        if (simulations != null && settings.deterministic()) {
            throw simulations.error("a deterministic forecast has no simulations; leave out one of the two");
        }
        Node recruitmentYears = given.get(ForecastKey.RECRUITMENT_YEARS.key());
        if (recruitmentYears != null && settings.recruitsFromModel()) {
            throw recruitmentYears.error("this does not apply where recruits come from the model");
        }
        return settings;
    }

    private ForecastSettings.Builder apply(ForecastKey key, Node node, ForecastSettings.Builder builder) {
        return switch (key) {
            case DETERMINISTIC -> builder.deterministic(node.truth());
            case SIMULATIONS -> builder.simulations(node.integer());
            case SEED -> builder.seed(seed(node));
            case BASE_YEAR ->
                builder.baseYear(
                        years(Node.literal(node.integer()).at(node.origin())).first());
            case AVERAGE_YEARS -> builder.averageYears(years(node));
            case SELECTIVITY_YEARS -> builder.selectivityYears(years(node));
            case RECRUITMENT -> builder.recruitsFromModel(node.oneOf(ForecastKey.RECRUITS) == 1);
            case RECRUITMENT_YEARS -> builder.recruitmentYears(years(node));
            case F_NOISE -> builder.fNoise(node.truth());
            case SCENARIOS -> {
                node.entries().forEach((name, value) -> placed(value, () -> builder.scenario(name, scenario(value))));
                yield builder;
            }
            case CATCH_TABLE -> builder.catchTable(catchTable(node));
            case STANDARD_GRAPHS -> builder.standardGraphs(standardGraphs(node));
        };
    }

    private static long seed(Node node) {
        try {
            return Long.parseLong(node.text("a whole number").strip());
        } catch (NumberFormatException e) {
            throw node.expected("a whole number");
        }
    }

    private Range years(Node node) {
        return Values.within(node, cut.years(), "the model's years");
    }

    private List<YearTargets> scenario(Node node) {
        return node.items().stream().map(this::year).toList();
    }

    private YearTargets year(Node node) {
        Optional<Target> total = target(node, Stream.of(FLEETS));
        Map<String, Target> fleets = new LinkedHashMap<>();
        node.entries().getOrDefault(FLEETS, Node.map(Map.of())).entries().forEach((nameOrNumber, value) -> {
            Fleet fleet = choices.fleet(nameOrNumber, value);
            if (fleet.kind() != Fleet.Kind.CATCH) {
                throw value.error(fleet.name() + " is not a catch fleet");
            }
            Target own = target(value, Stream.empty()).orElseThrow(() -> value.expected("a target, as in {fScale: 1}"));
            if (fleets.put(fleet.name(), own) != null) {
                throw value.error("the fleet " + fleet.name() + " is given twice");
            }
        });
        if (total.isPresent() && fleets.size() == cut.stock().catchFleets().size()) {
            throw node.error("every fleet has its own target, so none is left to meet the total");
        }
        return placed(node, () -> new YearTargets(total, fleets));
    }

    private static Optional<Target> target(Node node, Stream<String> otherKeys) {
        Map<String, Node> given =
                node.entries(Stream.concat(Stream.of(Target.Kind.values()).map(Target.Kind::key), otherKeys)
                        .toList());
        List<Target.Kind> kinds = Stream.of(Target.Kind.values())
                .filter(kind -> given.containsKey(kind.key()))
                .toList();
        if (kinds.size() > 1) {
            throw node.error("a year takes one target, not both " + kinds.get(0).key() + " and "
                    + kinds.get(1).key());
        }
        return kinds.stream().findFirst().map(kind -> {
            Node value = Objects.requireNonNull(given.get(kind.key()));
            return placed(value, () -> new Target(kind, value.number()));
        });
    }

    private CatchTableSettings catchTable(Node node) {
        Map<String, Node> given =
                node.entries(List.of("interim", "basis", "tac", "tacLimits", "previousAdvice", "rows"));
        Function<String, OptionalDouble> number = key ->
                Stream.ofNullable(given.get(key)).mapToDouble(Node::number).findFirst();
        Map<String, YearTargets> rows = new LinkedHashMap<>();
        given.getOrDefault("rows", Node.map(Map.of())).entries().forEach((name, value) -> rows.put(name, year(value)));
        return new CatchTableSettings(
                scenario(required(node, "interim")),
                given.getOrDefault("basis", Node.of(ForecastKey.BASES.get(0))).oneOf(ForecastKey.BASES) == 1,
                number.apply("tac"),
                given.getOrDefault("tacLimits", Node.of(ForecastKey.TAC_KINDS.get(0)))
                                .oneOf(ForecastKey.TAC_KINDS)
                        == 1,
                number.apply("previousAdvice"),
                rows);
    }

    private StandardGraphsSettings standardGraphs(Node node) {
        List<String> purposes = StandardGraphsSettings.PURPOSES;
        Map<String, Node> given = node.entries(Stream.concat(ForecastKey.GRAPHS_KEYS.stream(), Stream.of("purpose"))
                .toList());
        Function<String, String> text = key -> required(node, key).text("text");
        return new StandardGraphsSettings(
                text.apply("stockCode"),
                required(node, "assessmentYear").integer(),
                text.apply("contactPerson"),
                text.apply("stockCategory"),
                purposes.get(
                        given.getOrDefault("purpose", Node.of(purposes.get(0))).oneOf(purposes)),
                text.apply("recruitmentUnits"),
                text.apply("weightUnits"));
    }

    private static Node required(Node node, String key) {
        return Optional.ofNullable(node.entries().get(key))
                .orElseThrow(() -> node.error("the key '" + key + "' is missing"));
    }

    /** Reports what the settings refuse at its place in the file. */
    private static <T> T placed(Node node, Supplier<T> make) {
        try {
            return make.get();
        } catch (IllegalArgumentException e) {
            throw node.error(String.valueOf(e.getMessage()));
        }
    }
}
