package sam.io.internal.settings;

import static sam.api.data.Fleet.Kind.CATCH;
import static sam.api.data.Fleet.Kind.SURVEY;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sam.api.Assessment;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.settings.FleetKeys;
import sam.api.settings.ModelKeys;
import sam.api.settings.ModelSettings;
import sam.api.settings.Setting;
import sam.io.internal.data.Problems;
import sam.io.internal.tree.Node;
import sam.io.internal.yaml.YamlPrinter;

/**
 * The automatic model: a layer of ordinary keys under the user's own. It looks at the kinds of the fleets and at no
 * observation. All that the data decide is a parameter, which every refit estimates again.
 */
final class Preset {
    /**
     * One choice.
     *
     * @param fleets the kinds of fleet that get it; none for a key of the whole stock
     */
    private record Part(Setting<?> setting, Node value, String reason, List<Fleet.Kind> fleets) {}

    private static final List<Part> PARTS = List.of(
            part(
                    ModelKeys.RECRUITMENT,
                    Node.of("drifting"),
                    "Recruitment scatters about a level that drifts, so that one odd year class is not carried forward"),
            part(ModelKeys.RECRUITMENT_SD, bathtub(0.35, 0, 0), "A weak prior keeps that scatter from vanishing"),
            part(ModelKeys.SURVIVAL_SD, bathtub(0.1, 0, 0), "A weak prior keeps the error in survival from vanishing"),
            part(
                    FleetKeys.FISHING,
                    Node.map(Map.of("sd", bathtub(0.2, 0.7, 0))),
                    "F may change faster at the youngest ages, where selection is least stable",
                    CATCH),
            part(
                    FleetKeys.SD,
                    bathtub(0.2, 0.5, 0.5),
                    "Catches may be noisier at the youngest and oldest ages, but only as far as the data insist",
                    CATCH),
            part(
                    FleetKeys.CATCHABILITY,
                    Node.of("levelling"),
                    "Catchability levels off with age, since a free curve lets the scale of the stock wander",
                    SURVEY),
            part(
                    FleetKeys.CATCHABILITY_DRIFT,
                    typed("age-year-ar1", List.of("typicalSd", "ages", "years"), 0.15, 0.7, 0.8),
                    "Catchability may stray for some years, so that a run of high or low indices is not all taken as fish",
                    SURVEY),
            part(FleetKeys.SD, Node.of("bathtub"), "Surveys may be noisier at their youngest and oldest ages", SURVEY),
            part(
                    FleetKeys.CORRELATION,
                    Node.map(new TreeMap<>(Map.of(ComponentOptions.TYPE, Node.of("ar1"), "distance", bathtub(1, 0, 0)))
                            .descendingMap()),
                    "A survey's errors are correlated between ages, since a good or bad year affects them together",
                    SURVEY),
            part(
                    ModelKeys.JITTERED_STARTS,
                    Node.literal(2),
                    "The fit also tries jittered starts and takes the best, since a model can have several optima"));

    /** The keys of a fleet that may not go with a correlation between ages. */
    private static final List<Setting<?>> UNCORRELATED =
            List.of(FleetKeys.DISTRIBUTION, FleetKeys.DETECTION_LIMIT, FleetKeys.SPAWNING_COMPONENT);

    private final Node yaml;
    private final Stock stock;
    /** The settings before any other key has changed them. */
    private final ModelSettings alone;

    private Preset(Node name, Node yaml, Stock stock, SettingsBinder binder) {
        check(name);
        this.yaml = yaml;
        this.stock = stock;
        for (Part part : PARTS) {
            Node value = part.value().at(name.origin());
            if (part.fleets().isEmpty()) {
                binder.apply(part.setting(), value);
            }
            fleets(part).forEach(fleet -> binder.apply(fleet, part.setting(), value));
        }
        alone = binder.assessment(List.of()).settings();
    }

    /** Gives the binder the keys of the preset that a file names, if it names one. */
    static Optional<Preset> applied(Node yaml, Stock stock, SettingsBinder binder, Problems problems) {
        return yaml.get(ModelKeys.PRESET.key())
                .flatMap(name -> problems.attempt(() -> new Preset(name, yaml, stock, binder)));
    }

    /** The finished model with its preset's reasons. Those of a base are dropped, since its keys may have been replaced. */
    static Assessment explained(Optional<Preset> preset, Assessment model) {
        List<String> reasons = preset.map(own -> own.reasons(model.settings())).orElse(List.of());
        return new Assessment(
                model.stock(),
                model.settings().toBuilder()
                        .set(ModelKeys.PRESET_REASONS, reasons)
                        .build(),
                model.warnings());
    }

    private static Part part(Setting<?> setting, Node value, String reason, Fleet.Kind... fleets) {
        return new Part(setting, value, reason, List.of(fleets));
    }

    private static Node bathtub(double typical, double young, double old) {
        return typed("bathtub", List.of("typical", "young", "old"), typical, young, old);
    }

    private static Node typed(String type, List<String> options, double... values) {
        Map<String, Node> keys = new LinkedHashMap<>(Map.of(ComponentOptions.TYPE, Node.of(type)));
        options.forEach(option -> keys.put(option, Node.number(values[options.indexOf(option)])));
        return Node.map(keys);
    }

    static void check(Node name) {
        name.oneOf(ModelKeys.PRESETS);
    }

    /** Whether a key belongs in a new file that names a preset: it describes the data, and chooses no model. */
    static boolean standsBeside(Setting<?> setting) {
        return setting.is(Setting.Mark.OF_DATA)
                || List.of(
                                ModelKeys.PRESET,
                                ModelKeys.FBAR,
                                ModelKeys.CATCH_SCALING,
                                FleetKeys.MEASURES,
                                FleetKeys.PLUS_GROUP,
                                FleetKeys.WEIGHTS_ARE_VARIANCES)
                        .contains(setting);
    }

    /** A sentence for each choice that other keys have left, and one for those that they replaced. */
    private List<String> reasons(ModelSettings settings) {
        List<String> reasons = new ArrayList<>();
        List<String> replaced = new ArrayList<>();
        for (Part part : PARTS) {
            Setting<?> key = part.setting();
            String choice = key + ": " + YamlPrinter.flow(part.value());
            if (part.fleets().isEmpty()) {
                if (settings.get(key).equals(alone.get(key))) {
                    reasons.add(part.reason() + " (" + choice + ").");
                } else {
                    replaced.add(key.toString());
                }
            }
            Map<Boolean, List<String>> kept = fleets(part)
                    .map(Fleet::name)
                    .filter(fleet -> settings.fleet(fleet).get(FleetKeys.USE))
                    .collect(Collectors.partitioningBy(fleet -> settings.fleet(fleet)
                            .get(key)
                            .equals(alone.fleet(fleet).get(key))));
            names(kept.get(true))
                    .ifPresent(names -> reasons.add(part.reason() + " (" + choice + ", for " + names + ")."));
            names(kept.get(false)).ifPresent(names -> replaced.add(key + " for " + names));
        }
        if (!replaced.isEmpty()) {
            reasons.add("Your own settings replace its choice of " + String.join("; ", replaced) + ".");
        }
        return reasons;
    }

    private static Optional<String> names(@Nullable List<String> fleets) {
        return Optional.ofNullable(fleets).filter(all -> !all.isEmpty()).map(all -> String.join(", ", all));
    }

    private Stream<Fleet> fleets(Part part) {
        return stock.fleets().stream()
                .filter(fleet -> part.fleets().contains(fleet.kind()))
                .filter(fleet -> part.setting() != FleetKeys.CORRELATION || takesCorrelation(fleet));
    }

    private boolean takesCorrelation(Fleet fleet) {
        return fleet.ages().size() > 1
                && !(yaml.entries().get(ModelKeys.FLEETS.key()) instanceof Node.Mapping fleets
                        && fleets.entries().entrySet().stream()
                                .anyMatch(entry -> stock.fleet(entry.getKey()).equals(Optional.of(fleet))
                                        && entry.getValue() instanceof Node.Mapping keys
                                        && UNCORRELATED.stream()
                                                .anyMatch(key ->
                                                        keys.get(key.key()).isPresent())));
    }
}
