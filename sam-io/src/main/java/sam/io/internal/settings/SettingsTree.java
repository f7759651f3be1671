package sam.io.internal.settings;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import sam.api.Assessment;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.plugin.ExtensionPoint;
import sam.api.settings.Choice;
import sam.api.settings.FleetKeys;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelKeys;
import sam.api.settings.ModelSettings;
import sam.api.settings.Setting;
import sam.io.internal.data.DataRole;
import sam.io.internal.data.NamedFiles;
import sam.io.internal.tree.Node;
import sam.io.internal.yaml.YamlPrinter;

/**
 * Turns a stock's settings into the keys of model.yaml: the inverse of {@link SettingsBinder}. What all fleets have in
 * common goes to the top level, and the rest under each fleet.
 */
final class SettingsTree {
    private final Map<Setting<?>, Node> top = new HashMap<>();
    /** By fleet, each setting that applies to it. */
    private final Map<String, Map<Setting<?>, Optional<Node>>> fleets = new LinkedHashMap<>();

    /** The data folder is relative to the YAML file, and the files are relative to the data folder. */
    SettingsTree(Assessment assessment, ChoiceTree choices, String dataFolder, NamedFiles files) {
        Stock stock = assessment.stock();
        ModelSettings settings = assessment.settings();
        SettingWriter writer = new SettingWriter(settings.scope(stock), choices);
        Function<String, Node> path = file -> Node.of(dataFolder + "/" + file);
        for (Fleet fleet : stock.fleets()) {
            Map<Setting<?>, Optional<Node>> keys = new LinkedHashMap<>();
            FleetSettings own = settings.fleet(fleet.name());
            boolean absolute = fleet.kind() == Fleet.Kind.INDEX && choices.isAbsolute(own.measures());
            for (Setting<?> setting : FleetKeys.TABLE.settings()) {
                if (setting.appliesTo(fleet.kind()) && (!absolute || setting.is(Setting.Mark.EVEN_IF_ABSOLUTE))) {
                    keys.put(setting, writer.of(fleet).write(setting, own.values()));
                }
            }
            keys.replace(
                    FleetKeys.GIVEN_CORRELATIONS,
                    Optional.ofNullable(files.correlations().get(fleet.name())).map(path));
            keys.replace(
                    FleetKeys.WEIGHTS,
                    Optional.ofNullable(files.weights().get(fleet.name())).map(path));
            fleets.put(fleet.name(), keys);
        }
        for (Setting<?> setting : ModelKeys.TABLE.settings()) {
            if (setting != ModelKeys.FLEETS) {
                setting.forEveryFleet()
                        .map(this::takeIfCommon)
                        .orElseGet(() -> writer.write(setting, settings.values()))
                        .ifPresent(node -> top.put(setting, node));
            }
        }
        addCommonSd(choices, settings.fleet(stock.fleets().get(0).name()).observationVariance());
        top.put(ModelKeys.FORMAT_VERSION, Node.literal(ModelKeys.VERSION));
        top.put(ModelKeys.NAME, Node.of(stock.name()));
        top.put(ModelKeys.DATA, data(dataFolder, files));
        files.covariates().ifPresent(file -> top.put(ModelKeys.COVARIATES, path.apply(file)));
    }

    /** The value of a top-level key other than {@code fleets}; empty if it is not needed. */
    Optional<Node> value(Setting<?> setting) {
        return Optional.ofNullable(top.get(setting));
    }

    void put(Setting<?> setting, Node value) {
        top.put(setting, value);
    }

    /** The keys that the fleet needs under its own name. */
    Map<Setting<?>, Node> keysOf(Fleet fleet) {
        Map<Setting<?>, Node> keys = new LinkedHashMap<>();
        Objects.requireNonNull(fleets.get(fleet.name()))
                .forEach((setting, value) -> value.ifPresent(node -> keys.put(setting, node)));
        return keys;
    }

    private static Node data(String dataFolder, NamedFiles files) {
        Map<String, Node> keys = new LinkedHashMap<>();
        keys.put(ModelReader.FOLDER, Node.of(dataFolder));
        files.tags().ifPresent(file -> keys.put(DataRole.TAGS.key(), Node.of(file)));
        return keys.size() == 1 ? Node.of(dataFolder) : Node.map(keys);
    }

    /** Takes the key from the fleets, if all those that it applies to agree. */
    private Optional<Node> takeIfCommon(Setting<?> setting) {
        List<Optional<Node>> values = fleets.values().stream()
                .map(keys -> keys.get(setting))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        if (values.size() != 1) {
            return Optional.empty();
        }
        fleets.values().forEach(keys -> keys.remove(setting));
        return values.get(0);
    }

    /** Puts the sd among the options of the top-level observation variance, unless that has an sd of its own. */
    private void addCommonSd(ChoiceTree choices, Choice variance) {
        Map<String, Node> keys = new LinkedHashMap<>(
                value(ModelKeys.OBSERVATION_VARIANCE).map(ChoiceTree::longForm).orElse(Map.of()));
        if (keys.isEmpty()
                || !choices.options(ExtensionPoint.OBSERVATION_VARIANCE, variance)
                        .names()
                        .contains(FleetKeys.SD.key())) {
            takeIfCommon(FleetKeys.SD).ifPresent(node -> keys.put(FleetKeys.SD.key(), node));
        }
        if (!keys.isEmpty()) {
            top.put(ModelKeys.OBSERVATION_VARIANCE, Node.map(keys));
        }
    }

    /** Prints the keys that pass the test: the top-level ones, and then those of the fleets. */
    String text(Stock stock, Predicate<Setting<?>> wanted) {
        YamlPrinter out = new YamlPrinter();
        ModelKeys.TABLE.settings().stream()
                .filter(wanted)
                .forEach(setting -> value(setting).ifPresent(value -> out.entry(0, setting.key(), value)));
        List<Fleet> listed = stock.fleets().stream()
                .filter(fleet -> keysOf(fleet).keySet().stream().anyMatch(wanted))
                .toList();
        if (!listed.isEmpty()) {
            out.heading(0, ModelKeys.FLEETS.key());
        }
        listed.forEach(fleet -> print(fleet, wanted, out));
        return out.text();
    }

    void print(Fleet fleet, Predicate<Setting<?>> wanted, YamlPrinter out) {
        out.heading(1, fleet.name());
        keysOf(fleet).forEach((setting, value) -> {
            if (wanted.test(setting)) {
                out.entry(2, setting.key(), value);
            }
        });
    }
}
