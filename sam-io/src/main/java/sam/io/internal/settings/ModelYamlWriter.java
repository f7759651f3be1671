package sam.io.internal.settings;

import sam.api.Assessment;
import sam.api.plugin.Catalogue;
import sam.io.internal.data.NamedFiles;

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
        return tree.text(assessment.stock(), setting -> true);
    }
}
