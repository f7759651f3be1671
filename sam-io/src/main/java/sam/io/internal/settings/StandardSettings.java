package sam.io.internal.settings;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import sam.api.Assessment;
import sam.api.data.Fleet;
import sam.api.plugin.Catalogue;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;
import sam.io.internal.cfg.CfgWriter;
import sam.io.internal.data.NamedFiles;
import sam.io.internal.tree.Node;
import sam.io.internal.yaml.YamlPrinter;

/** Splits settings into a model.cfg, and a model.yaml that names it and says which data to use. */
public final class StandardSettings {
    /** The name by which the YAML refers to the other file. */
    public static final String CONFIG = "model.cfg";

    private static final Set<ModelKey> DATA = Set.of(
            ModelKey.FORMAT_VERSION,
            ModelKey.NAME,
            ModelKey.DATA,
            ModelKey.UNITS,
            ModelKey.YEARS,
            ModelKey.PLUS_GROUP,
            ModelKey.CLOSED_YEARS);
    private static final Set<ModelKey> TRANSLATED = Set.of(
            ModelKey.FBAR,
            ModelKey.RECRUITMENT,
            ModelKey.RECRUITMENT_SD,
            ModelKey.RECRUITMENT_CENTRE,
            ModelKey.RECRUITMENT_HEAVY_TAILS,
            ModelKey.SURVIVAL,
            ModelKey.FISHING,
            ModelKey.INITIAL_STATES,
            ModelKey.CATCH_SCALING,
            ModelKey.CATCHABILITY,
            ModelKey.OBSERVATION_VARIANCE,
            ModelKey.COVARIATES);
    private static final Set<FleetKey> FLEET_DATA = Set.of(FleetKey.USE, FleetKey.WEIGHTS, FleetKey.GIVEN_CORRELATIONS);

    private StandardSettings() {}

    /**
     * The text of model.cfg.
     *
     * @throws InputException naming a setting that SAM does not have
     */
    public static String cfg(Assessment assessment, Catalogue catalogue, NamedFiles files) {
        ChoiceTree choices = new ChoiceTree(catalogue, true);
        SettingsTree tree = new SettingsTree(assessment, choices, "", files);
        for (ModelKey key : ModelKey.values()) {
            refuse(
                    "'" + key.key() + "'",
                    !DATA.contains(key)
                            && !TRANSLATED.contains(key)
                            && tree.value(key).isPresent());
        }
        ModelSettings settings = assessment.settings();
        refuse("survival within the year", settings.withinYearSurvival());
        refuse("bounded survival", settings.boundedSurvival());
        for (Fleet fleet : assessment.stock().fleets()) {
            FleetSettings own = settings.fleet(fleet.name());
            refuse("breaks in F", !own.fishingBreaks().isEmpty());
            refuse("covariates of catchability", !own.catchabilityCovariates().isEmpty());
        }
        DataCut cut = DataCut.of(assessment);
        return new CfgWriter(assessment, cut.years(), cut.ages(), choices::component).text();
    }

    /** The text of the model.yaml beside it. The data folder is relative to both. */
    public static String yaml(Assessment assessment, Catalogue catalogue, String dataFolder, NamedFiles files) {
        SettingsTree tree = new SettingsTree(assessment, new ChoiceTree(catalogue, true), dataFolder, files);
        YamlPrinter out = new YamlPrinter();
        Stream.of(ModelKey.values())
                .filter(DATA::contains)
                .forEach(key -> tree.value(key).ifPresent(value -> out.entry(0, key.key(), value)));
        out.entry(0, ModelKey.CONFIG.key(), Node.of(CONFIG));
        List<Fleet> fleets = assessment.stock().fleets().stream()
                .filter(fleet -> !Collections.disjoint(tree.keysOf(fleet).keySet(), FLEET_DATA))
                .toList();
        if (!fleets.isEmpty()) {
            out.heading(0, ModelKey.FLEETS.key());
        }
        for (Fleet fleet : fleets) {
            out.heading(1, fleet.name());
            tree.keysOf(fleet).forEach((key, value) -> {
                if (FLEET_DATA.contains(key)) {
                    out.entry(2, key.key(), value);
                }
            });
        }
        return out.text();
    }

    private static void refuse(String what, boolean present) {
        if (present) {
            throw CfgWriter.cannotHold(what);
        }
    }
}
