package sam.io.internal.settings;

import java.util.List;
import sam.api.Assessment;
import sam.api.data.Fleet;
import sam.api.plugin.Catalogue;
import sam.io.internal.data.NamedFiles;
import sam.io.internal.yaml.YamlPrinter;

/** Writes the settings of a fit as a model.yaml that needs no model.cfg and no matrix files. */
public final class ModelYamlWriter {
    private ModelYamlWriter() {}

    /**
     * The file's text. Components' default options are spelled out, so that it means the same after they change.
     *
     * @param dataFolder the value of {@code data}, relative to the YAML file, such as {@code "data"}
     * @param files what {@code StockWriter.write} returned for that folder
     */
    public static String text(Assessment assessment, Catalogue catalogue, String dataFolder, NamedFiles files) {
        SettingsTree tree = new SettingsTree(assessment, new ChoiceTree(catalogue, true), dataFolder, files);
        YamlPrinter out = new YamlPrinter();
        for (ModelKey key : ModelKey.values()) {
            tree.value(key).ifPresent(value -> out.entry(0, key.key(), value));
        }
        List<Fleet> fleets = assessment.stock().fleets().stream()
                .filter(fleet -> !tree.keysOf(fleet).isEmpty())
                .toList();
        if (!fleets.isEmpty()) {
            out.heading(0, ModelKey.FLEETS.key());
        }
        for (Fleet fleet : fleets) {
            out.heading(1, fleet.name());
            tree.keysOf(fleet).forEach((key, value) -> out.entry(2, key.key(), value));
        }
        return out.text();
    }
}
