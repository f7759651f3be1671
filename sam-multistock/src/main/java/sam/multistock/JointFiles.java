package sam.multistock;

import java.nio.file.Path;
import sam.api.plugin.Catalogue;
import sam.api.result.ByStock;
import sam.io.ModelFiles;
import sam.io.ResultFolder;
import sam.io.SimulationFolder;

/**
 * Reads joint models, and writes and reopens their results, as {@link sam.io.ModelFiles} and {@link sam.io.ResultFolder} do for one stock.
 *
 * @deprecated use {@link sam.io.ModelFiles} and {@link sam.io.ResultFolder}, for any number of stocks
 */
@Deprecated
public final class JointFiles {
    private JointFiles() {}

    /** Whether a path is a YAML file with the key {@code stocks}, or a folder whose model.yaml is one. */
    public static boolean isJoint(Path model) {
        return ModelFiles.isJoint(model);
    }

    /**
     * Reads a joint model, with its stocks' models and its samples.
     *
     * @param model a YAML file, its folder, or the result folder of an earlier fit
     * @throws sam.api.InputException if a file is wrong; it names the file, the line and the cause
     */
    public static JointAssessment read(Path model, Catalogue catalogue) {
        return JointAssessment.of(ModelFiles.readModel(model, catalogue, null));
    }

    /** Reads a model, and then sets one age smoother for the catchability and observation sd of every stock's fleets. */
    public static JointAssessment read(Path model, Catalogue catalogue, String smoother) {
        return JointAssessment.of(ModelFiles.readModel(model, catalogue, smoother));
    }

    /**
     * Writes the result, whole or not at all. It replaces an earlier result in the folder, and leaves other files alone.
     *
     * @throws sam.api.InputException if {@link #checkWritable} refuses the folder, or writing fails
     */
    public static void write(JointFit fit, Catalogue catalogue, Path folder) {
        ResultFolder.write(fit.model(), catalogue, folder);
    }

    /** Writes the result with the tables of {@code sam forecast}, for a forecast from this fit. */
    public static void write(JointFit fit, JointForecast forecast, Catalogue catalogue, Path folder) {
        ResultFolder.write(
                fit.model(),
                new ByStock<>(forecast.stocks(), forecast.total()),
                forecast.warnings(),
                catalogue,
                folder);
    }

    /** As {@link sam.io.ResultFolder#checkWritable}. */
    public static void checkWritable(Path folder) {
        ResultFolder.checkWritable(folder, true);
    }

    /** A short text that changes with anything that plays a part in the fit, as a batch's journal needs. */
    public static String fingerprint(JointAssessment assessment, Catalogue catalogue) {
        return ModelFiles.fingerprint(assessment.model(), catalogue);
    }

    /** Whether a folder is the result of a joint fit. If a write was cut short there, the result from before it is put back. */
    public static boolean holdsFit(Path folder) {
        return ResultFolder.holdsModel(folder) && !ResultFolder.holdsFit(folder);
    }

    /**
     * Reads a result, for {@link JointSam#restore}.
     *
     * @throws sam.api.InputException if the folder holds no joint result, or its models or data were changed after the fit
     */
    public static SavedJointFit readFit(Path folder, Catalogue catalogue) {
        return SavedJointFit.of(ResultFolder.readModel(folder, catalogue));
    }

    /** As {@link SimulationFolder#write}. Each run is a joint model, with the truth in each stock's folder. */
    public static void writeSimulations(JointFit fit, Catalogue catalogue, SimulationFolder.Plan plan, Path folder) {
        SimulationFolder.write(fit.model(), catalogue, plan, folder);
    }
}
