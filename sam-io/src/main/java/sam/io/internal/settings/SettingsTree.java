package sam.io.internal.settings;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import sam.api.Assessment;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.plugin.ExtensionPoint;
import sam.api.settings.AgeCorrelation;
import sam.api.settings.CatchScale;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;
import sam.io.internal.tree.Node;

/**
 * Turns a stock's settings into the keys of model.yaml: the inverse of {@link SettingsBinder}. What all fleets have in
 * common goes to the top level, and the rest under each fleet.
 */
final class SettingsTree {
    private final ChoiceTree choices;
    private final Map<ModelKey, Node> top = new EnumMap<>(ModelKey.class);
    private final Map<String, Map<FleetKey, Node>> fleets = new LinkedHashMap<>();

    /** The files of weights are by fleet name. Like the data folder, they are relative to the YAML file. */
    SettingsTree(Assessment assessment, ChoiceTree choices, String dataFolder, Map<String, String> weightFiles) {
        this.choices = choices;
        Stock stock = assessment.stock();
        ModelSettings settings = assessment.settings();
        for (Fleet fleet : stock.fleets()) {
            Map<FleetKey, Node> keys = new EnumMap<>(FleetKey.class);
            for (FleetKey key : FleetKey.values()) {
                if (key.appliesTo(fleet)) {
                    fleetValue(key, fleet, settings.fleet(fleet.name()), weightFiles)
                            .ifPresent(value -> keys.put(key, value));
                }
            }
            fleets.put(fleet.name(), keys);
        }
        for (ModelKey key : ModelKey.values()) {
            topValue(key, stock, settings, dataFolder).ifPresent(value -> top.put(key, value));
        }
    }

    /** The value of a top-level key other than {@code fleets}; empty if it is not needed. */
    Optional<Node> value(ModelKey key) {
        return Optional.ofNullable(top.get(key));
    }

    Map<FleetKey, Node> keysOf(Fleet fleet) {
        return Objects.requireNonNull(fleets.get(fleet.name()));
    }

    private Optional<Node> topValue(ModelKey key, Stock stock, ModelSettings settings, String dataFolder) {
        return switch (key) {
            case FORMAT_VERSION -> Optional.of(Node.literal(ModelKey.VERSION));
            case NAME -> Optional.of(Node.of(stock.name()));
            case DATA -> Optional.of(Node.of(dataFolder));
            case CONFIG, OBSERVATIONS, FLEETS -> Optional.empty();
            case FBAR -> settings.fbar().map(Node::printed);
            case RECRUITMENT -> Optional.of(choices.component(ExtensionPoint.RECRUITMENT, settings.recruitment()));
            case RECRUITMENT_SD -> Optional.of(choices.smoothing(settings.recruitmentSd()));
            case SURVIVAL -> Optional.of(Node.map(Map.of("sd", choices.smoothing(settings.survivalSd()))));
            case FISHING -> takeIfCommon(FleetKey.FISHING);
            case CATCH_SCALING ->
                list(settings.catchScales().stream()
                        .map(SettingsTree::catchScale)
                        .toList());
            case CATCHABILITY -> takeIfCommon(FleetKey.CATCHABILITY);
            case OBSERVATION_VARIANCE ->
                commonVariance(settings.fleet(stock.fleets().get(0).name()));
        };
    }

    private Optional<Node> fleetValue(
            FleetKey key, Fleet fleet, FleetSettings settings, Map<String, String> weightFiles) {
        return switch (key) {
            case USE, AGES -> Optional.empty();
            case FISHING -> Optional.of(choices.component(ExtensionPoint.FISHING_PROCESS, settings.fishing()));
            case MEASURES -> Optional.of(choices.component(ExtensionPoint.INDEX_MEASURE, settings.measures()));
            case CATCHABILITY -> Optional.of(choices.smoothing(settings.catchability()));
            case ABSOLUTE_AGES -> absoluteAges(fleet, settings.absoluteAges());
            case POWER -> settings.power().map(choices::smoothing);
            case OBSERVATION_VARIANCE ->
                Optional.of(choices.component(ExtensionPoint.OBSERVATION_VARIANCE, settings.observationVariance()));
            case SD -> Optional.of(choices.smoothing(settings.sd()));
            case CORRELATION -> correlation(settings.correlation());
            case PLUS_GROUP -> settings.plusGroup().map(Node::literal);
            case WEIGHTS -> Optional.ofNullable(weightFiles.get(fleet.name())).map(Node::of);
        };
    }

    /** Takes the key from the fleets, if all those that have it agree. */
    private Optional<Node> takeIfCommon(FleetKey key) {
        List<Node> values = fleets.values().stream()
                .filter(keys -> keys.containsKey(key))
                .map(keys -> Objects.requireNonNull(keys.get(key)))
                .distinct()
                .toList();
        if (values.size() != 1) {
            return Optional.empty();
        }
        fleets.values().forEach(keys -> keys.remove(key));
        return Optional.of(values.get(0));
    }

    private Optional<Node> commonVariance(FleetSettings first) {
        String sd = FleetKey.SD.key();
        Optional<Node> component = takeIfCommon(FleetKey.OBSERVATION_VARIANCE);
        Map<String, Node> keys = new LinkedHashMap<>();
        component.ifPresent(node ->
                keys.putAll(node instanceof Node.Mapping ? node.entries() : Map.of(ComponentOptions.TYPE, node)));
        boolean ownsSd = component.isPresent()
                && choices.options(ExtensionPoint.OBSERVATION_VARIANCE, first.observationVariance())
                        .names()
                        .contains(sd);
        if (!ownsSd) {
            takeIfCommon(FleetKey.SD).ifPresent(node -> keys.put(sd, node));
        }
        return keys.isEmpty() ? Optional.empty() : Optional.of(Node.map(keys));
    }

    private Optional<Node> correlation(AgeCorrelation correlation) {
        if (correlation instanceof AgeCorrelation.Ar1 ar1) {
            Node distance = choices.smoothing(ar1.distance());
            Map<String, Node> keys = new LinkedHashMap<>();
            keys.put(ComponentOptions.TYPE, Node.of("ar1"));
            keys.put("distance", distance);
            return Optional.of(distance.equals(Node.of("constant")) ? Node.of("ar1") : Node.map(keys));
        }
        return correlation instanceof AgeCorrelation.Unstructured
                ? Optional.of(Node.of("unstructured"))
                : Optional.empty();
    }

    /** Settings made in Java can serve several fleets, and so can name ages that this one does not have. */
    private static Optional<Node> absoluteAges(Fleet fleet, List<Range> ranges) {
        Range ages = fleet.ages();
        List<Range> own = ranges.stream()
                .filter(range -> range.first() <= ages.last() && ages.first() <= range.last())
                .map(range -> new Range(Math.max(range.first(), ages.first()), Math.min(range.last(), ages.last())))
                .toList();
        return own.contains(ages)
                ? Optional.of(Node.of("all"))
                : list(own.stream().map(Node::printed).toList());
    }

    private static Node catchScale(CatchScale scale) {
        Map<String, Node> keys = new LinkedHashMap<>();
        keys.put("years", Node.printed(scale.years()));
        keys.put("ages", Node.printed(scale.ages()));
        if (!scale.shared().isEmpty()) {
            keys.put("shared", Node.of(scale.shared()));
        }
        return Node.map(keys);
    }

    private static Optional<Node> list(List<Node> items) {
        return items.isEmpty() ? Optional.empty() : Optional.of(Node.list(items));
    }
}
