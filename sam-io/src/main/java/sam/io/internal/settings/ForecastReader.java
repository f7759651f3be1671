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
import sam.io.internal.data.Problems;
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
        Map<String, Node> given = node.entries();
        Section section = new Section(
                node, Stream.of(ForecastKey.values()).map(ForecastKey::key).toList());
        ForecastSettings.Builder builder = ForecastSettings.builder();
        for (ForecastKey key : ForecastKey.values()) {
            section.use(key.key(), value -> placed(value, () -> apply(key, value, builder)));
        }
        section.finish();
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
                Problems.each(
                        node.entries(), (name, value) -> placed(value, () -> builder.scenario(name, scenario(value))));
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
        return Problems.map(node.items(), this::year);
    }

    private YearTargets year(Node node) {
        Optional<Target> total = target(node, Stream.of(FLEETS));
        Map<String, Target> fleets = new LinkedHashMap<>();
        Problems.each(node.entries().getOrDefault(FLEETS, Node.map(Map.of())).entries(), (nameOrNumber, value) -> {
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
        Section section = new Section(node, List.of("interim", "basis", "tac", "tacLimits", "previousAdvice", "rows"));
        Function<String, OptionalDouble> number =
                key -> section.get(key, Node::number).map(OptionalDouble::of).orElse(OptionalDouble.empty());
        Map<String, YearTargets> rows = new LinkedHashMap<>();
        section.use("rows", all -> Problems.each(all.entries(), (name, value) -> rows.put(name, year(value))));
        Optional<List<YearTargets>> interim = section.required("interim", this::scenario);
        boolean plan =
                section.get("basis", word -> word.oneOf(ForecastKey.BASES) == 1).orElse(false);
        boolean landings = section.get("tacLimits", word -> word.oneOf(ForecastKey.TAC_KINDS) == 1)
                .orElse(false);
        OptionalDouble tac = number.apply("tac");
        OptionalDouble previous = number.apply("previousAdvice");
        section.finish();
        return new CatchTableSettings(interim.orElseThrow(), plan, tac, landings, previous, rows);
    }

    private StandardGraphsSettings standardGraphs(Node node) {
        List<String> purposes = StandardGraphsSettings.PURPOSES;
        Section section = new Section(
                node,
                Stream.concat(ForecastKey.GRAPHS_KEYS.stream(), Stream.of("purpose"))
                        .toList());
        List<String> texts = Stream.of("stockCode", "contactPerson", "stockCategory")
                .map(key -> section.required(key, value -> value.text("text")).orElse(""))
                .toList();
        int year = section.required("assessmentYear", Node::integer).orElse(0);
        String purpose = purposes.get(
                section.get("purpose", word -> word.oneOf(purposes)).orElse(0));
        section.finish();
        return new StandardGraphsSettings(texts.get(0), year, texts.get(1), texts.get(2), purpose);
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
