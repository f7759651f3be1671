package sam.io;

import java.nio.file.Path;
import java.util.List;
import sam.api.AssessmentModel;
import sam.api.plugin.Catalogue;
import sam.api.result.ModelResults;
import sam.io.internal.result.StudyFiles;

/** The result folder of a study of several models, such as a comparison. Each model's own result is in a folder within it. */
public record StudyFolder(Path folder) {
    /** A short text that changes with the data or settings of any of the models, and with their order: a journal's key. */
    public static String fingerprint(List<AssessmentModel> models, Catalogue catalogue) {
        return StudyFiles.fingerprint(models, catalogue);
    }

    /**
     * Checks, before fits are spent on it, that the folder can take a study of this many models with these files.
     *
     * @throws sam.api.InputException as {@link ResultFolder#checkWritable(Path)} does
     */
    public void checkWritable(int models, String... names) {
        new StudyFiles(folder).checkWritable(models, names);
    }

    /** Writes the study, whole or not at all, and returns the earlier files that were removed. */
    public List<String> write(List<? extends ModelResults> fits, Catalogue catalogue, ResultFiles files) {
        return new StudyFiles(folder).write(fits, catalogue, files.added());
    }
}
