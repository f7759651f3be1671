package sam.io.internal.settings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.plugin.ExtensionPoint;
import sam.api.settings.AgeCorrelation;
import sam.api.settings.Choice;
import sam.api.settings.FleetSettings;
import sam.io.internal.data.StockReader;
import sam.io.internal.tree.Node;

/** Lays keys over one fleet's settings. */
final class FleetBinder {
    private final ChoiceBinder choices;
    private final RelativePaths paths;
    private final List<String> warnings = new ArrayList<>();
    private Fleet fleet;
    private FleetSettings settings;

    FleetBinder(Fleet fleet, FleetSettings settings, ChoiceBinder choices, RelativePaths paths) {
        this.fleet = fleet;
        this.settings = settings;
        this.choices = choices;
        this.paths = paths;
    }

    /** The fleet, with any weights that were named. */
    Fleet fleet() {
        return fleet;
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    FleetSettings settings() {
        return settings;
    }

    /** Applies the keys under this fleet's name. */
    void apply(Node node) {
        Map<String, Node> given = node.entries(FleetKey.keys());
        for (FleetKey key : FleetKey.values()) {
            Node value = given.get(key.key());
            if (value != null) {
                if (!key.appliesTo(fleet)) {
                    throw value.error("this does not apply to " + fleet + ", which is " + FleetKey.kindOf(fleet));
                }
                apply(key, value);
            }
        }
        refuseTwice(given, FleetKey.SD, FleetKey.OBSERVATION_VARIANCE, ownsSd());
        refuseTwice(given, FleetKey.AGES, FleetKey.MEASURES, false);
    }

    void apply(FleetKey key, Node node) {
        FleetSettings.Builder old = settings.toBuilder();
        FleetSettings.Builder changed = switch (key) {
            case USE -> {
                if (!node.truth()) {
                    throw NotBuilt.error(node, "'use: false'");
                }
                yield old;
            }
            case FISHING -> old.fishing(choices.component(ExtensionPoint.FISHING_PROCESS, settings.fishing(), node));
            case MEASURES -> old.measures(choices.component(ExtensionPoint.INDEX_MEASURE, settings.measures(), node));
            case AGES -> old.measures(measuredAges(node));
            case CATCHABILITY -> old.catchability(choices.smoothing(settings.catchability(), node));
            case ABSOLUTE_AGES -> old.absoluteAges(absoluteAges(node));
            case POWER -> old.power(choices.smoothing(settings.power().orElse(null), node));
            case OBSERVATION_VARIANCE -> variance(old, node);
            case SD -> old.sd(choices.smoothing(settings.sd(), node));
            case CORRELATION -> old.correlation(correlation(node));
            case PLUS_GROUP -> old.plusGroup(node.truth());
            case WEIGHTS -> {
                fleet = fleet.withWeights(StockReader.readWeights(paths.file(node), fleet, warnings));
                yield old;
            }
        };
        settings = changed.build();
    }

    private boolean ownsSd() {
        Record options = settings.observationVariance().options();
        return options != null
                && Arrays.stream(options.getClass().getRecordComponents())
                        .anyMatch(field -> field.getName().equals(FleetKey.SD.key()));
    }

    /** Refuses a key that stands both by itself and inside another, unless it means something else there. */
    private static void refuseTwice(Map<String, Node> given, FleetKey key, FleetKey outer, boolean differs) {
        Node alone = given.get(key.key());
        if (alone != null
                && !differs
                && given.get(outer.key()) instanceof Node.Mapping inner
                && inner.values().containsKey(key.key())) {
            throw alone.error("this is also given under " + outer.key() + "; keep one of them");
        }
    }

    /** The {@code sd} among the component's options is the fleet's, unless the component has an option of that name. */
    private FleetSettings.Builder variance(FleetSettings.Builder builder, Node node) {
        ExtensionPoint point = ExtensionPoint.OBSERVATION_VARIANCE;
        Choice base = settings.observationVariance();
        String key = FleetKey.SD.key();
        if (node instanceof Node.Mapping mapping && !choices.hasOption(point, base, node, key)) {
            Map<String, Node> rest = new LinkedHashMap<>(mapping.values());
            Node sd = rest.remove(key);
            if (sd != null) {
                builder.sd(choices.smoothing(settings.sd(), sd));
            }
            return rest.isEmpty()
                    ? builder
                    : builder.observationVariance(
                            choices.component(point, base, new Node.Mapping(rest, node.origin())));
        }
        return builder.observationVariance(choices.component(point, base, node));
    }

    private Choice measuredAges(Node node) {
        Node options = new Node.Mapping(Map.of(FleetKey.AGES.key(), node), node.origin());
        if (!choices.hasOption(ExtensionPoint.INDEX_MEASURE, settings.measures(), options, FleetKey.AGES.key())) {
            throw node.error("an index that measures '" + settings.measures().name() + "' takes no ages");
        }
        return choices.component(ExtensionPoint.INDEX_MEASURE, settings.measures(), options);
    }

    private List<Range> absoluteAges(Node node) {
        if (node instanceof Node.Scalar scalar && scalar.value().equals("all")) {
            return List.of(fleet.ages());
        }
        List<Range> ranges = new ArrayList<>();
        for (Node item : node.items()) {
            Range ages = item.range();
            if (!fleet.ages().contains(ages)) {
                throw item.error(
                        fleet.kind() == Fleet.Kind.INDEX
                                ? "an aggregated index has no ages; write 'all'"
                                : ages + " is outside the ages of " + fleet + ", " + fleet.ages());
            }
            ranges.add(ages);
        }
        return ranges;
    }

    private AgeCorrelation correlation(Node node) {
        Map<String, Node> given = node instanceof Node.Mapping
                ? node.entries(List.of(ComponentOptions.TYPE, "distance"))
                : Map.of(ComponentOptions.TYPE, node);
        Node type = given.get(ComponentOptions.TYPE);
        Node distance = given.get("distance");
        if (type == null && !(settings.correlation() instanceof AgeCorrelation.Ar1 && distance != null)) {
            throw node.error("give its type: independent, ar1 or unstructured");
        }
        String name = type == null ? "ar1" : type.text("independent, ar1 or unstructured");
        AgeCorrelation correlation = switch (name) {
            case "independent" -> new AgeCorrelation.Independent();
            case "unstructured" -> new AgeCorrelation.Unstructured();
            case "ar1" ->
                new AgeCorrelation.Ar1(
                        distance == null
                                ? new Choice("constant", null, node.place())
                                : choices.smoothing(null, distance));
            default -> throw node.error(Node.unknown("correlation", name, FleetKey.CORRELATIONS));
        };
        if (distance != null && !(correlation instanceof AgeCorrelation.Ar1)) {
            throw distance.error("only an ar1 correlation has a distance");
        }
        return correlation;
    }
}
