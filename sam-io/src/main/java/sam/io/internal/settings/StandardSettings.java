package sam.io.internal.settings;

import java.util.function.Predicate;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.data.Fleet;
import sam.api.plugin.Catalogue;
import sam.api.settings.FleetKeys;
import sam.api.settings.ModelKeys;
import sam.api.settings.ModelSettings;
import sam.api.settings.Setting;
import sam.api.settings.SettingTable;
import sam.api.settings.Settings;
import sam.api.settings.ValueType;
import sam.io.internal.cfg.CfgWriter;
import sam.io.internal.cfg.Translation;
import sam.io.internal.data.NamedFiles;
import sam.io.internal.tree.Node;

/** Splits settings into a model.cfg, and a model.yaml that names it and says which data to use. */
public final class StandardSettings {
    /** The name by which the YAML refers to the other file. */
    public static final String CONFIG = "model.cfg";

    private StandardSettings() {}

    /**
     * The text of model.cfg.
     *
     * @throws InputException naming a setting that SAM does not have
     */
    public static String cfg(Assessment assessment, Catalogue catalogue) {
        ChoiceTree choices = new ChoiceTree(catalogue, true);
        ModelSettings settings = assessment.settings();
        SettingWriter writer = new SettingWriter(settings.scope(assessment.stock()), choices);
        CfgWriter cfg =
                new CfgWriter(assessment, writer.scope().years(), writer.scope().ages(), choices::component);
        String text = cfg.text();
        refuseOthers(ModelKeys.TABLE, setting -> setting != ModelKeys.FLEETS, settings.values(), writer, cfg);
        for (Fleet fleet : assessment.stock().fleets()) {
            refuseOthers(
                    FleetKeys.TABLE,
                    setting -> setting.appliesTo(fleet.kind()),
                    settings.fleet(fleet.name()).values(),
                    writer.of(fleet),
                    cfg);
        }
        return text;
    }

    /** Refuses a setting that is not at its default, and that neither file holds. */
    private static void refuseOthers(
            SettingTable table, Predicate<Setting<?>> applies, Settings values, SettingWriter writer, CfgWriter cfg) {
        for (Setting<?> setting : table.all()) {
            boolean held = setting.is(Setting.Mark.OF_DATA)
                    || setting.type().equals(ValueType.Plain.HEADING)
                    || setting.cfgKeys().stream().anyMatch(cfg::holds);
            if (!held && applies.test(setting) && writer.write(setting, values).isPresent()) {
                throw Translation.cannotHold("'" + setting + "'");
            }
        }
    }

    /** The text of the model.yaml beside it. The data folder is relative to both. */
    public static String yaml(Assessment assessment, Catalogue catalogue, String dataFolder, NamedFiles files) {
        SettingsTree tree = new SettingsTree(assessment, new ChoiceTree(catalogue, true), dataFolder, files);
        tree.put(ModelKeys.CONFIG, Node.of(CONFIG));
        return tree.text(
                assessment.stock(), setting -> setting.is(Setting.Mark.OF_DATA) || setting == ModelKeys.CONFIG);
    }
}
