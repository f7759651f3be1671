package sam.io.internal.settings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sam.api.data.Fleet;
import sam.api.plugin.ExtensionPoint;
import sam.api.settings.Choice;
import sam.api.settings.MseSettings;
import sam.io.internal.data.Problems;
import sam.io.internal.tree.Node;

/** Reads and writes {@code mse}. */
public final class MseSection {
    /** The key, beside a rule's options, whose lists of values are tried in every combination. */
    public static final String GRID = "grid";

    public static final List<String> CHANCES =
            Stream.of(MseSettings.Chance.values()).map(OptionType::word).toList();
    public static final List<String> SELECTIVITIES = List.of("fixed", "process");
    public static final List<String> PARAMETERS = List.of("refitted", "fixed");

    private static final List<String> KEYS = List.of(
            "years",
            "replicates",
            "trajectories",
            "periods",
            "firstQuota",
            "minF",
            "maxF",
            "errors",
            "implementation",
            "surveyIntervals",
            "assessment",
            "operatingModel",
            "rules");

    private final ChoiceBinder choices;
    private final MseSettings.Builder builder = MseSettings.builder();

    private MseSection(ChoiceBinder choices) {
        this.choices = choices;
    }

    static MseSettings read(Node node, ChoiceBinder choices) {
        MseSection section = new MseSection(choices);
        keys(node, KEYS, section::set);
        try {
            return section.builder.build();
        } catch (IllegalArgumentException e) {
            throw node.error(String.valueOf(e.getMessage()));
        }
    }

    private static void keys(Node node, List<String> known, BiConsumer<String, Node> action) {
        Section section = new Section(node, known);
        known.forEach(key -> section.use(key, value -> placed(action).accept(key, value)));
        section.finish();
    }

    private static void each(Map<String, Node> entries, BiConsumer<String, Node> action) {
        Problems.each(entries, placed(action));
    }

    /** Reports what the builder refuses at the value that it refused. */
    private static BiConsumer<String, Node> placed(BiConsumer<String, Node> action) {
        return (key, value) -> {
            try {
                action.accept(key, value);
            } catch (IllegalArgumentException e) {
                throw value.error(String.valueOf(e.getMessage()));
            }
        };
    }

    private void set(String key, Node node) {
        switch (key) {
            case "years" -> builder.years(node.integer());
            case "replicates" -> builder.replicates(node.integer());
            case "trajectories" -> builder.trajectories(node.integer());
            case "periods" ->
                each(
                        node.entries(),
                        (name, years) -> builder.period(name, new MseSettings.Period(years.range(), years.place())));
            case "firstQuota" -> builder.firstQuota(node.number());
            case "minF" -> builder.minF(node.number());
            case "maxF" -> builder.maxF(node.number());
            case "errors" -> errors(node.entries(CHANCES));
            case "implementation" -> implementation(node.entries(List.of("factor", "sd", "correlation")));
            case "surveyIntervals" -> each(node.entries(), this::surveyInterval);
            case "assessment" -> keys(node, List.of("parameters", "recruitmentWindow"), this::assessment);
            case "operatingModel" ->
                keys(
                        node,
                        List.of("selectivity", "naturalMortalityFactor", "recruitmentFactor", "unreportedCatch"),
                        this::operatingModel);
            default -> each(node.entries(), this::rule);
        }
    }

    private void errors(Map<String, Node> given) {
        builder.chances(Stream.of(MseSettings.Chance.values())
                .filter(each -> given.getOrDefault(OptionType.word(each), Node.literal(true))
                        .truth())
                .collect(Collectors.toSet()));
    }

    private void implementation(Map<String, Node> given) {
        builder.implementation(new MseSettings.Implementation(
                given.getOrDefault("factor", Node.literal(1)).number(),
                given.getOrDefault("sd", Node.literal(0)).number(),
                given.getOrDefault("correlation", Node.literal(0)).number()));
    }

    private void surveyInterval(String name, Node years) {
        Fleet fleet = choices.fleet(name, years);
        if (fleet.kind() == Fleet.Kind.CATCH || fleet.kind() == Fleet.Kind.CATCH_SUM) {
            throw years.error(fleet + " is not a survey, and catches are reported every year");
        }
        builder.surveyInterval(fleet.name(), years.integer());
    }

    private void assessment(String key, Node node) {
        if (key.equals("parameters")) {
            builder.refitsParameters(node.oneOf(PARAMETERS) == 0);
        } else {
            builder.recruitmentWindow(node.integer());
        }
    }

    private void operatingModel(String key, Node node) {
        switch (key) {
            case "selectivity" -> builder.selectivityMoves(node.oneOf(SELECTIVITIES) == 1);
            case "naturalMortalityFactor" -> builder.naturalMortalityFactor(node.number());
            case "recruitmentFactor" -> builder.recruitmentFactor(node.number());
            default -> builder.unreportedCatch(node.number());
        }
    }

    private void rule(String name, Node node) {
        if (!(node instanceof Node.Mapping)) {
            builder.rule(name, choice(node));
            return;
        }
        Map<String, Node> options = new LinkedHashMap<>(node.entries());
        Node grid = options.remove(GRID);
        if (!options.containsKey(ComponentOptions.TYPE)) {
            throw node.error("name the harvest rule with 'type', as in {type: constant-f, f: 0.3}");
        }
        Map<String, Node> axes = grid == null ? Map.of() : grid.entries();
        axes.forEach((key, values) -> {
            if (options.containsKey(key)) {
                throw values.error("'" + key + "' is set both in the grid and beside it");
            }
            if (values.items().isEmpty()) {
                throw values.error("the grid needs at least one value for '" + key + "'");
            }
        });
        expand(name, new Node.Mapping(options, node.origin()), List.copyOf(axes.entrySet()), List.of());
    }

    /** Adds a rule for each combination of the values on the axes that are left. The last axis runs fastest. */
    private void expand(String name, Node rule, List<Map.Entry<String, Node>> axes, List<String> labels) {
        if (axes.isEmpty()) {
            builder.rule(labels.isEmpty() ? name : name + " (" + String.join(", ", labels) + ")", choice(rule));
            return;
        }
        String key = axes.get(0).getKey();
        for (Node value : axes.get(0).getValue().items()) {
            Map<String, Node> options = new LinkedHashMap<>(rule.entries());
            options.put(key, value);
            expand(
                    name,
                    new Node.Mapping(options, rule.origin()),
                    axes.subList(1, axes.size()),
                    Stream.concat(labels.stream(), Stream.of(key + " " + label(value)))
                            .toList());
        }
    }

    private static String label(Node value) {
        if (value instanceof Node.Sequence) {
            return value.items().stream().map(MseSection::label).collect(Collectors.joining(" ", "[", "]"));
        }
        return value instanceof Node.Empty ? "none" : value.text("a value or a list");
    }

    private Choice choice(Node node) {
        return choices.component(ExtensionPoint.HARVEST_RULE, Choice.of(""), node);
    }

    /** Every setting, with each rule of a grid on its own. */
    static Node write(MseSettings settings, ChoiceTree choices) {
        Map<String, Node> keys = new LinkedHashMap<>();
        keys.put("years", Node.literal(settings.years()));
        keys.put("replicates", Node.literal(settings.replicates()));
        keys.put("trajectories", Node.literal(settings.trajectories()));
        map(settings.periods(), period -> Node.printed(period.years())).ifPresent(node -> keys.put("periods", node));
        settings.firstQuota().ifPresent(quota -> keys.put("firstQuota", Values.number(quota)));
        keys.put("minF", Values.number(settings.minF()));
        keys.put("maxF", Values.number(settings.maxF()));
        Map<String, Node> errors = new LinkedHashMap<>();
        for (MseSettings.Chance each : MseSettings.Chance.values()) {
            errors.put(OptionType.word(each), Node.literal(settings.chances().contains(each)));
        }
        keys.put("errors", Node.map(errors));
        keys.put(
                "implementation",
                sorted(Map.of(
                        "factor", Values.number(settings.implementation().factor()),
                        "sd", Values.number(settings.implementation().sd()),
                        "correlation", Values.number(settings.implementation().correlation()))));
        map(settings.surveyIntervals(), Node::literal).ifPresent(node -> keys.put("surveyIntervals", node));
        keys.put(
                "assessment",
                sorted(Map.of(
                        "parameters", Node.of(PARAMETERS.get(settings.refitsParameters() ? 0 : 1)),
                        "recruitmentWindow", Node.literal(settings.recruitmentWindow()))));
        keys.put(
                "operatingModel",
                sorted(Map.of(
                        "selectivity", Node.of(SELECTIVITIES.get(settings.selectivityMoves() ? 1 : 0)),
                        "naturalMortalityFactor", Values.number(settings.naturalMortalityFactor()),
                        "recruitmentFactor", Values.number(settings.recruitmentFactor()),
                        "unreportedCatch", Values.number(settings.unreportedCatch()))));
        keys.put(
                "rules",
                map(settings.rules(), rule -> choices.component(ExtensionPoint.HARVEST_RULE, rule))
                        .orElseThrow());
        return Node.map(keys);
    }

    private static Node sorted(Map<String, Node> keys) {
        return Node.map(new TreeMap<>(keys));
    }

    private static <T> Optional<Node> map(Map<String, T> values, Function<T, Node> node) {
        Map<String, Node> keys = new LinkedHashMap<>();
        values.forEach((name, value) -> keys.put(name, node.apply(value)));
        return Values.map(keys);
    }
}
