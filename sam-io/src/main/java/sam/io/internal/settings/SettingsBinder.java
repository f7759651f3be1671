package sam.io.internal.settings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sam.api.Assessment;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.plugin.Catalogue;
import sam.api.settings.ModelKeys;
import sam.api.settings.ModelSettings;
import sam.api.settings.ParameterRule;
import sam.api.settings.Scope;
import sam.api.settings.Setting;
import sam.api.settings.Settings;
import sam.api.settings.ValueType;
import sam.io.internal.data.Problems;
import sam.io.internal.tree.Node;

/**
 * Builds a stock's settings from layers of keys. Each layer replaces only what it names: first for all fleets, then
 * for single ones.
 */
final class SettingsBinder {
    /** The keys that cut the data. They are read before the others, which refer to what they leave. */
    private static final List<Setting<?>> CUTS = List.of(ModelKeys.YEARS, ModelKeys.PLUS_GROUP);

    private final Stock stock;
    private final SettingReader reader;
    private final Optional<Node> covariates;
    private final Map<String, FleetBinder> fleets = new LinkedHashMap<>();

    private Settings values;
    private @Nullable Node fbar;

    /**
     * Reads the keys that cut the data. One that is wrong is noted, and cuts nothing.
     *
     * @param base what the layers change, if not the defaults
     */
    SettingsBinder(
            Node yaml,
            Stock stock,
            Optional<ModelSettings> base,
            Catalogue catalogue,
            RelativePaths paths,
            Problems problems) {
        this.stock = stock;
        values = base.map(ModelSettings::values).orElseGet(ModelKeys.TABLE::yamlDefaults);
        ChoiceBinder choices = new ChoiceBinder(catalogue, stock, paths);
        SettingReader uncut = new SettingReader(Scope.of(stock, Optional.empty(), Optional.empty()), choices);
        for (Setting<?> cut : CUTS) {
            yaml.get(cut.key()).ifPresent(node -> problems.check(() -> values = uncut.apply(cut, node, values)));
        }
        reader = new SettingReader(new ModelSettings(values).scope(stock), choices);
        covariates = yaml.get(ModelKeys.COVARIATES.key());
        stock.fleets()
                .forEach(fleet ->
                        fleets.put(fleet.name(), new FleetBinder(fleet, reader.of(fleet), paths, covariatesFailed())));
        base.ifPresent(settings -> fleets.forEach((name, fleet) -> fleet.startFrom(settings.fleet(name))));
    }

    Scope scope() {
        return reader.scope();
    }

    boolean hasPlusGroup() {
        return values.get(ModelKeys.PLUS_GROUP).isPresent();
    }

    /** Whether a file of covariates was named but could not be read. */
    private boolean covariatesFailed() {
        return covariates.isPresent() && stock.covariates().isEmpty();
    }

    void apply(Node layer) {
        Problems problems = new Problems();
        problems.check(() -> layer.entries(ModelKeys.TABLE.keys()));
        for (Setting<?> setting : ModelKeys.TABLE.settings()) {
            layer.get(setting.key()).ifPresent(node -> problems.check(() -> apply(setting, node)));
        }
        problems.throwIfAny();
    }

    void apply(Fleet fleet, Setting<?> setting, Node node) {
        Objects.requireNonNull(fleets.get(fleet.name())).apply(setting, node);
    }

    void apply(Setting<?> setting, Node node) {
        if (setting == ModelKeys.FBAR) {
            // Read last, since model.yaml can replace a range of model.cfg that its plusGroup cuts through.
            fbar = node;
        } else if (setting == ModelKeys.FLEETS) {
            reader.each(
                    ValueType.Plain.FLEET,
                    node.entries(),
                    (name, keys) -> Objects.requireNonNull(fleets.get(name)).apply(keys));
        } else if (setting == ModelKeys.PARAMETERS) {
            addRules(node);
        } else if (setting.forEveryFleet().isPresent()) {
            forEveryFleet(setting.forEveryFleet().get(), node);
        } else if (!setting.is(Setting.Mark.OF_FILES)
                && !CUTS.contains(setting)
                && !(setting == ModelKeys.RECRUITMENT_COVARIATES && covariatesFailed())) {
            values = reader.apply(setting, node, values);
        }
    }

    /** The parameters that a layer does not name keep their rules. */
    private void addRules(Node node) {
        List<ParameterRule> rules = new ArrayList<>(values.get(ModelKeys.PARAMETERS));
        rules.removeIf(rule -> node.entries().containsKey(rule.name()));
        rules.addAll(reader.apply(ModelKeys.PARAMETERS, node, values).get(ModelKeys.PARAMETERS));
        values = values.with(ModelKeys.PARAMETERS, List.copyOf(rules));
    }

    void forEveryFleet(Setting<?> setting, Node node) {
        Problems.each(fleets.values(), fleet -> {
            if (setting.appliesTo(fleet.fleet().kind())) {
                fleet.apply(setting, node);
            }
        });
    }

    Assessment assessment(List<String> earlier) {
        ModelSettings.Builder all =
                new ModelSettings(fbar == null ? values : reader.apply(ModelKeys.FBAR, fbar, values)).toBuilder();
        List<String> warnings = new ArrayList<>(earlier);
        boolean usesCovariates = !values.get(ModelKeys.RECRUITMENT_COVARIATES).isEmpty();
        for (FleetBinder fleet : fleets.values()) {
            all.fleet(fleet.fleet().name(), fleet.settings());
            warnings.addAll(fleet.warnings());
            usesCovariates |= !fleet.settings().catchabilityCovariates().isEmpty();
        }
        if (covariates.isPresent() && !usesCovariates) {
            warnings.add(
                    covariates
                            .get()
                            .origin()
                            .say(
                                    "they have no effect until recruitmentCovariates or a fleet's catchabilityCovariates names them"));
        }
        List<Fleet> weighted = fleets.values().stream().map(FleetBinder::fleet).toList();
        return new Assessment(stock.withFleets(weighted), all.build(), warnings);
    }
}
