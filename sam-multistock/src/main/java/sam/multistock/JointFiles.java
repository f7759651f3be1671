package sam.multistock;

import java.nio.file.Files;
import java.nio.file.Path;
import sam.api.plugin.Catalogue;
import sam.io.SimulationFolder;
import sam.io.internal.result.ResultFiles;
import sam.multistock.internal.files.JointFolder;
import sam.multistock.internal.files.JointReader;
import sam.multistock.internal.files.JointSimulations;
import sam.multistock.internal.files.JointWriter;
import sam.multistock.internal.files.StockFiles;

/** Reads joint models, and writes and reopens their results, as {@link sam.io.ModelFiles} and {@link sam.io.ResultFolder} do for one stock. */
public final class JointFiles {
    private JointFiles() {}

    /** Whether a path is a YAML file with the key {@code stocks}, or a folder whose model.yaml is one. */
    public static boolean isJoint(Path model) {
        return (Files.isDirectory(model) && holdsFit(model)) || JointReader.isJoint(model);
    }

    /**
     * Reads a joint model, with its stocks' models and its samples.
     *
     * @param model a YAML file, its folder, or the result folder of an earlier fit
     * @throws sam.api.InputException if a file is wrong; it names the file, the line and the cause
     */
    public static JointAssessment read(Path model, Catalogue catalogue) {
        return new JointReader(model, catalogue, null).read();
    }

    /** Reads a model, and then sets one age smoother for the catchability and observation sd of every stock's fleets. */
    public static JointAssessment read(Path model, Catalogue catalogue, String smoother) {
        return new JointReader(model, catalogue, smoother).read();
    }

    /**
     * Writes the result, whole or not at all. It replaces an earlier result in the folder, and leaves other files alone.
     *
     * @throws sam.api.InputException if {@link #checkWritable} refuses the folder, or writing fails
     */
    public static void write(JointFit fit, Catalogue catalogue, Path folder) {
        new JointFolder(folder).write(fit, catalogue, new ResultFiles("fit"));
    }

    /** Writes the result with the tables of {@code sam forecast}, for a forecast from this fit. */
    public static void write(JointFit fit, JointForecast forecast, Catalogue catalogue, Path folder) {
        new JointFolder(folder)
                .write(fit, catalogue, StockFiles.forecast(fit, forecast).warnings(forecast.warnings()));
    }

    /** As {@link sam.io.ResultFolder#checkWritable}. */
    public static void checkWritable(Path folder) {
        new JointFolder(folder).output().check();
    }

    /** A short text that changes with anything that plays a part in the fit, as a batch's journal needs. */
    public static String fingerprint(JointAssessment assessment, Catalogue catalogue) {
        return new JointWriter(assessment, catalogue).fingerprint();
    }

    /** Whether a folder is the result of a joint fit. If a write was cut short there, the result from before it is put back. */
    public static boolean holdsFit(Path folder) {
        return new JointFolder(folder).holdsFit();
    }

    /**
     * Reads a result, for {@link JointSam#restore}.
     *
     * @throws sam.api.InputException if the folder holds no joint result, or its models or data were changed after the fit
     */
    public static SavedJointFit readFit(Path folder, Catalogue catalogue) {
        return new JointFolder(folder).read(catalogue);
    }

    /** As {@link SimulationFolder#write}. Each run is a joint model, with the truth in each stock's folder. */
    public static void writeSimulations(JointFit fit, Catalogue catalogue, SimulationFolder.Plan plan, Path folder) {
        new JointSimulations(plan, folder).write(fit, catalogue);
    }
}
