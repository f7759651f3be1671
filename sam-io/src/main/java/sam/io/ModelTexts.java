package sam.io;

import java.util.List;
import java.util.Map;
import sam.api.Assessment;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.api.plugin.Catalogue;
import sam.io.internal.data.NamedFiles;
import sam.io.internal.joint.JointWriter;
import sam.io.internal.result.ModelCopy;
import sam.io.internal.result.Scratch;
import sam.io.internal.settings.ModelReader;
import sam.io.internal.settings.StandardSettings;
import sam.io.internal.stock.StockWriter;
import sam.io.internal.text.TextFiles;
import sam.io.internal.yaml.YamlPrinter;

/** Other models of a result's stock, as the texts of files that use that folder's data. */
public final class ModelTexts {
    /**
     * A model as a standard SAM run. The two files belong side by side.
     *
     * @param cfg the text of {@code model.cfg}
     * @param yaml the text of a {@code model.yaml} that names it, with what SAM counts as data: years, plus group, weights
     * @param readBack what the two files give when they are read. Its fit shows whether they hold the whole model
     */
    public record Standard(String cfg, String yaml, Assessment readBack) {}

    private ModelTexts() {}

    /**
     * A YAML file that begins with comments.
     *
     * @param dataFolder the result's data folder, relative to the file
     */
    public static String yaml(Assessment model, Catalogue catalogue, String dataFolder, List<String> comments) {
        return head(comments) + new ModelCopy(model, catalogue).yaml(model.settings(), dataFolder);
    }

    /** The same for a model of one or more stocks, to stand at the top of that model's own result. */
    public static String yaml(AssessmentModel model, Catalogue catalogue, List<String> comments) {
        return model.isJoint()
                ? head(comments) + new JointWriter(model, catalogue).yaml()
                : yaml(model.first(), catalogue, ModelCopy.DATA, comments);
    }

    private static String head(List<String> comments) {
        YamlPrinter head = new YamlPrinter();
        comments.forEach(comment -> head.comment(0, comment));
        return head.text();
    }

    /**
     * A model.cfg and its YAML file.
     *
     * @throws InputException naming a setting that model.cfg cannot hold
     */
    public static Standard standard(Assessment model, Catalogue catalogue, String dataFolder) {
        return Scratch.use(scratch -> {
            NamedFiles files = StockWriter.write(model.stock(), scratch.resolve(ModelCopy.DATA));
            String cfg = StandardSettings.cfg(model, catalogue);
            TextFiles.write(
                    Map.of(
                            StandardSettings.CONFIG,
                            cfg,
                            ModelCopy.MODEL,
                            StandardSettings.yaml(model, catalogue, ModelCopy.DATA, files)),
                    scratch);
            return new Standard(
                    cfg,
                    StandardSettings.yaml(model, catalogue, dataFolder, files),
                    new ModelReader(catalogue, null).read(scratch));
        });
    }
}
