package sam.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sam.api.Assessment;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.api.plugin.Catalogue;
import sam.io.internal.joint.CommentedJointFile;
import sam.io.internal.joint.JointReader;
import sam.io.internal.result.FitFolder;
import sam.io.internal.result.ModelCopy;
import sam.io.internal.result.StoredModel;
import sam.io.internal.saved.SavedFile;
import sam.io.internal.schema.FileSchema;
import sam.io.internal.settings.CommentedYaml;
import sam.io.internal.settings.ModelReader;

/** Reads a model from files: Lowestoft data, with model.yaml, SAM's model.cfg, both or neither. */
public final class ModelFiles {
    private ModelFiles() {}

    /**
     * Reads a stock's data and settings.
     *
     * @param model a YAML file, a stock folder, an R file, or the result folder of an earlier fit
     * @param catalogue the components that the files can name
     * @throws sam.api.InputException if a file is wrong; it names the file, the line and the cause
     */
    public static Assessment read(Path model, Catalogue catalogue) {
        return new ModelReader(catalogue, null).read(model);
    }

    /** Reads a model, and then sets one age smoother for every fleet's catchability and observation sd. */
    public static Assessment read(Path model, Catalogue catalogue, String smoother) {
        return new ModelReader(catalogue, smoother).read(model);
    }

    /**
     * Reads a model of one or more stocks.
     *
     * @param model as for {@link #read}, or a YAML file with the key {@code stocks}, or its folder
     * @param smoother if given, the age smoother for every fleet's catchability and observation sd
     */
    public static AssessmentModel readModel(Path model, Catalogue catalogue, @Nullable String smoother) {
        return JointReader.read(model, isJoint(model), catalogue, smoother);
    }

    /** Whether a path is a YAML file with the key {@code stocks}, a folder whose model.yaml is one, or a joint result. */
    public static boolean isJoint(Path model) {
        return (Files.isDirectory(model) && new FitFolder(model).holdsFit(true)) || JointReader.isJoint(model);
    }

    /**
     * The text of a commented model.yaml for a stock's folder. It gives the same settings as the folder's model.cfg,
     * or else the defaults. A model.yaml that is already there is not read, and nothing is written.
     *
     * <p>For a folder of two or more stocks' folders it is that of their joint model, with any keys that its joint file has.
     */
    public static String init(Path folder, Catalogue catalogue) {
        return CommentedJointFile.ofModel(folder, catalogue).orElseGet(() -> {
            try {
                return CommentedYaml.text(folder, catalogue);
            } catch (InputException refusal) {
                return CommentedJointFile.ofFolders(folder, catalogue).orElseThrow(() -> refusal);
            }
        });
    }

    /** The text of a short model.yaml that gives a stock's folder a preset, such as {@code automatic}. */
    public static String init(Path folder, Catalogue catalogue, String preset) {
        if (isJoint(folder) || CommentedJointFile.ofFolders(folder, catalogue).isPresent()) {
            throw InputException.at(folder.toString(), "a preset belongs to one stock. Give it to each stock's folder");
        }
        return CommentedYaml.text(folder, catalogue, preset);
    }

    /** If the path is an R file, or one fit in it as in {@code runs.RData#final}, a name for that fit's folders. */
    public static Optional<String> savedName(Path model) {
        return SavedFile.at(model).map(SavedFile::stem);
    }

    /** The model that a YAML file changes, if it has the key {@code base}. */
    public static Optional<Path> base(Path model) {
        return ModelReader.base(model);
    }

    /** The files of a stock's folder, by their paths in it: a commented model.yaml, and the data. */
    public static Map<String, String> folderTexts(Assessment model, Catalogue catalogue) {
        return new ModelCopy(model, catalogue).commentedTexts();
    }

    /** The JSON schema of model.yaml, draft 7, with the names and options of the catalogue's components. */
    public static String schema(Catalogue catalogue) {
        return FileSchema.text(catalogue);
    }

    /** A short text that changes with the data or settings of any of the models, and with their order: a journal's key. */
    public static String fingerprint(List<Assessment> models, Catalogue catalogue) {
        return StudyFolder.fingerprint(models.stream().map(AssessmentModel::of).toList(), catalogue);
    }

    /** A short text that changes with anything that plays a part in the model's fit. */
    public static String fingerprint(AssessmentModel model, Catalogue catalogue) {
        return new StoredModel(model, catalogue).fittedFingerprint();
    }
}
