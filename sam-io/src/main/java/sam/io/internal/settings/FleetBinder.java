package sam.io.internal.settings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import sam.api.data.Fleet;
import sam.api.settings.FleetKeys;
import sam.api.settings.FleetSettings;
import sam.api.settings.Setting;
import sam.api.settings.Settings;
import sam.io.internal.data.Problems;
import sam.io.internal.stock.StockReader;
import sam.io.internal.tree.Node;

/** Lays keys over one fleet's settings. */
final class FleetBinder {
    private final SettingReader reader;
    private final RelativePaths paths;
    private final boolean covariatesFailed;
    private final List<String> warnings = new ArrayList<>();
    /** The keys whose value is not known, through a mistake. What rests on them is not judged. */
    private final Set<Setting<?>> unsettled = new HashSet<>();

    private Fleet fleet;
    private Settings values;

    FleetBinder(Fleet fleet, SettingReader reader, RelativePaths paths, boolean covariatesFailed) {
        this.fleet = fleet;
        this.reader = reader;
        this.paths = paths;
        this.covariatesFailed = covariatesFailed;
        // A default is not looked up, so that a file which replaces it everywhere works without its module.
        values = FleetKeys.TABLE.only(FleetKeys.TABLE.yamlDefaults(), setting -> setting.appliesTo(fleet.kind()));
    }

    /** Starts from another model's settings in place of the defaults. */
    void startFrom(FleetSettings base) {
        values = base.values();
    }

    /** The fleet's kind in words, with its article. */
    static String kindOf(Fleet fleet) {
        return switch (fleet.kind()) {
            case CATCH -> "a catch fleet";
            case SURVEY -> "a survey at age";
            case INDEX -> "an aggregated index";
            case CATCH_SUM -> "a sum of catch fleets";
        };
    }

    /** The fleet, with any weights and correlations that were named. */
    Fleet fleet() {
        return fleet;
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** The settings, without any that were made for all fleets and that this one's measure does not take. */
    FleetSettings settings() {
        return new FleetSettings(
                isAbsolute()
                        ? FleetKeys.TABLE.only(values, setting -> setting.is(Setting.Mark.EVEN_IF_ABSOLUTE))
                        : values);
    }

    private boolean isAbsolute() {
        return fleet.kind() == Fleet.Kind.INDEX && reader.choices().isAbsolute(values.get(FleetKeys.MEASURES));
    }

    /** Applies the keys under this fleet's name. */
    void apply(Node node) {
        Problems problems = new Problems();
        problems.check(() -> node.entries(FleetKeys.TABLE.keys()));
        for (Setting<?> setting : FleetKeys.TABLE.settings()) {
            node.get(setting.key()).ifPresent(value -> problems.check(() -> applyOwn(setting, value)));
        }
        if (!ownsSd()) {
            problems.check(() -> refuseTwice(node, FleetKeys.SD, FleetKeys.OBSERVATION_VARIANCE));
        }
        problems.check(() -> refuseTwice(node, FleetKeys.AGES, FleetKeys.MEASURES));
        problems.throwIfAny();
    }

    private void applyOwn(Setting<?> setting, Node node) {
        if (!setting.appliesTo(fleet.kind())) {
            throw node.error("this does not apply to " + fleet + ", which is " + kindOf(fleet));
        }
        if (!setting.is(Setting.Mark.EVEN_IF_ABSOLUTE) && isAbsolute()) {
            throw node.error("this does not apply to " + fleet + ": an index that measures '"
                    + values.get(FleetKeys.MEASURES).name() + "' has no catchability, power or sd of its own");
        }
        if (!values.applies(setting)) {
            throw node.error(setting.condition().orElseThrow().refusal());
        }
        apply(setting, node);
    }

    void apply(Setting<?> setting, Node node) {
        boolean amends =
                node instanceof Node.Mapping && node.get(ComponentOptions.TYPE).isEmpty();
        if ((amends && unsettled.contains(setting))
                || (setting == FleetKeys.CATCHABILITY_COVARIATES && covariatesFailed)
                || (setting == FleetKeys.AGES && unsettled.contains(FleetKeys.MEASURES))) {
            return;
        }
        if (!amends) {
            unsettled.add(setting);
        }
        if (setting == FleetKeys.GIVEN_CORRELATIONS) {
            fleet = fleet.withCorrelations(StockReader.readCorrelations(paths.file(node), fleet));
        } else if (setting == FleetKeys.WEIGHTS) {
            fleet = fleet.withWeights(StockReader.readWeights(paths.file(node), fleet, warnings));
        } else {
            values = reader.apply(setting, node, values);
        }
        unsettled.remove(setting);
    }

    private boolean ownsSd() {
        Record options = values.get(FleetKeys.OBSERVATION_VARIANCE).options();
        return options != null
                && Arrays.stream(options.getClass().getRecordComponents())
                        .anyMatch(field -> field.getName().equals(FleetKeys.SD.key()));
    }

    /** Refuses a key that stands both by itself and inside another. */
    private static void refuseTwice(Node keys, Setting<?> setting, Setting<?> outer) {
        Optional<Node> alone = keys.get(setting.key());
        if (alone.isPresent()
                && keys.entries().get(outer.key()) instanceof Node.Mapping inner
                && inner.get(setting.key()).isPresent()) {
            throw alone.get().error("this is also given under " + outer + "; keep one of them");
        }
    }
}
