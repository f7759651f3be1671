package sam.io.internal.joint;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import sam.api.AssessmentModel;
import sam.api.plugin.Catalogue;
import sam.api.settings.Choice;
import sam.api.settings.ModelKeys;
import sam.io.internal.settings.JointKey;
import sam.io.internal.settings.JointValues;
import sam.io.internal.settings.ParameterRules;
import sam.io.internal.settings.Values;
import sam.io.internal.tree.Node;
import sam.io.internal.yaml.YamlPrinter;
import sam.multistock.settings.Composition;
import sam.multistock.settings.ErrorCorrelation;
import sam.multistock.settings.ScaledFishing;
import sam.multistock.settings.SummedFleet;

/** Writes a joint model as files that {@link JointReader} reads back. Defaults are spelled out, to outlive a change. */
public record JointWriter(AssessmentModel joint, Catalogue catalogue) {
    /** The folder of the stocks' folders. */
    public static final String STOCKS = "stocks";

    private static final String BASELINE = "data/baseline.csv";
    private static final String HAULS = "data/hauls.csv";

    /** A name that any file system takes for a folder's. */
    private static final Pattern PLAIN =
            Pattern.compile("(?i)(?!(?:con|prn|aux|nul|com\\d|lpt\\d|data|stock-\\d+)$)[a-z\\d][\\w-]{0,59}");

    /** A stock's folder within the model's: after its name, or after its number where the name will not do. */
    public static String folder(AssessmentModel joint, String stock) {
        List<String> names = List.copyOf(joint.stocks().keySet());
        if (!names.contains(stock)) {
            throw new IllegalArgumentException("there is no stock named '" + stock + "' among " + names);
        }
        boolean plain = PLAIN.matcher(stock).matches()
                && names.stream().filter(stock::equalsIgnoreCase).count() == 1;
        return STOCKS + "/" + (plain ? stock : "stock-" + (names.indexOf(stock) + 1));
    }

    /** The files of the samples, by their paths from the YAML file. */
    public Map<String, String> samples() {
        return joint.composition()
                .map(samples -> Map.of(BASELINE, SampleWriter.baseline(samples), HAULS, SampleWriter.hauls(samples)))
                .orElse(Map.of());
    }

    public String yaml() {
        YamlPrinter out = new YamlPrinter();
        for (JointKey key : JointKey.values()) {
            value(key).ifPresent(value -> out.entry(0, key.key(), value));
        }
        return out.text();
    }

    private Optional<Node> value(JointKey key) {
        return switch (key) {
            case FORMAT_VERSION -> Optional.of(Node.literal(ModelKeys.VERSION));
            case NAME -> Optional.of(Node.of(joint.name()));
            case STOCKS ->
                Values.map(keyed(joint.stocks().keySet(), name -> name, name -> Node.of(folder(joint, name))));
            case CORRELATIONS ->
                Values.list(joint.correlations().stream().map(this::correlation).toList());
            case SHARED ->
                Values.list(joint.shared().stream()
                        .map(shared -> Node.map(Map.of("names", map(shared.names(), Node::of))))
                        .toList());
            case SUMS -> Values.map(keyed(joint.sums(), SummedFleet::fleet, this::sum));
            case SCALED_FISHING -> Values.map(keyed(joint.scaledFishing(), ScaledFishing::stock, this::scaled));
            case COMPOSITION -> joint.composition().map(JointWriter::composition);
            case PARAMETERS -> ParameterRules.write(joint.parameterRules());
            case FORECAST ->
                joint.forecast()
                        .map(forecast -> JointValues.node(
                                forecast, joint.stocks().values().iterator().next(), catalogue));
        };
    }

    private Node correlation(ErrorCorrelation correlation) {
        Map<String, Node> keys = new LinkedHashMap<>();
        if (correlation instanceof ErrorCorrelation.Recruits recruits) {
            keys.put("type", Node.of(JointKey.CORRELATION_TYPES.get(0)));
            putAny(keys, "stocks", recruits.stocks());
            keys.put("by", Node.of(JointKey.PAIRINGS.get(recruits.byYearClass() ? 1 : 0)));
        } else if (correlation instanceof ErrorCorrelation.Survivors survivors) {
            keys.put("type", Node.of(JointKey.CORRELATION_TYPES.get(1)));
            putAny(keys, "stocks", survivors.stocks());
            survivors.ages().ifPresent(ages -> keys.put("ages", Node.printed(ages)));
            keys.put("byAge", smoother(survivors.smoother()));
        } else {
            keys.put("type", Node.of(JointKey.CORRELATION_TYPES.get(2)));
            keys.put("ages", map(((ErrorCorrelation.Between) correlation).ages(), Node::literal));
        }
        return Node.map(keys);
    }

    private Node sum(SummedFleet sum) {
        Map<String, Node> keys = new LinkedHashMap<>();
        putAny(keys, "stocks", sum.stocks());
        sum.years().ifPresent(years -> keys.put("years", Node.printed(years)));
        keys.put("parts", Node.literal(sum.parts()));
        sum.availability().ifPresent(choice -> keys.put("availability", smoother(choice)));
        return Node.map(keys);
    }

    private Node scaled(ScaledFishing scaled) {
        Map<String, Node> keys = new LinkedHashMap<>();
        keys.put("leader", Node.of(scaled.leader()));
        keys.put("byAge", smoother(scaled.byAge()));
        scaled.byYear().ifPresent(choice -> keys.put("byYear", smoother(choice)));
        scaled.trend().ifPresent(choice -> keys.put("trend", smoother(choice)));
        keys.put("walk", Node.literal(scaled.walk()));
        return Node.map(keys);
    }

    private static Node composition(Composition samples) {
        Map<String, Node> keys = new LinkedHashMap<>();
        keys.put("baseline", Node.of(BASELINE));
        keys.put("hauls", Node.of(HAULS));
        keys.put("loci", Node.list(samples.loci().stream().map(Node::of).toList()));
        putAny(keys, "measurements", samples.measurements());
        if (!samples.groups().isEmpty()) {
            keys.put("groups", map(samples.groups(), shares -> map(shares, Node::number)));
        }
        putAny(keys, "unassessed", samples.unassessed());
        keys.put("haulEffect", Node.literal(samples.haulEffect()));
        keys.put("fixedBaseline", Node.literal(samples.fixedBaseline()));
        return Node.map(keys);
    }

    private Node smoother(Choice choice) {
        return JointValues.node(choice, catalogue);
    }

    private static void putAny(Map<String, Node> keys, String key, List<String> texts) {
        Values.list(texts.stream().map(Node::of).toList()).ifPresent(list -> keys.put(key, list));
    }

    private static <T> Node map(Map<String, T> values, Function<T, Node> node) {
        return Node.map(keyed(values.entrySet(), Map.Entry::getKey, entry -> node.apply(entry.getValue())));
    }

    private static <T> Map<String, Node> keyed(Collection<T> items, Function<T, String> key, Function<T, Node> node) {
        Map<String, Node> nodes = new LinkedHashMap<>();
        items.forEach(item -> nodes.put(key.apply(item), node.apply(item)));
        return nodes;
    }
}
