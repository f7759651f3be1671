package sam.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import sam.api.Assessment;
import sam.api.plugin.Catalogue;
import sam.api.result.Fit;
import sam.io.internal.data.NamedFiles;
import sam.io.internal.data.StockWriter;
import sam.io.internal.result.FitJson;
import sam.io.internal.result.FitTables;
import sam.io.internal.result.Manifest;
import sam.io.internal.result.OutputFolder;
import sam.io.internal.settings.ModelYamlWriter;

/** Writes a fit to a folder: {@code fit.json}, CSV tables, and the model and data from which it can be fitted again. */
public final class ResultFolder {
    private static final String MODEL = "model.yaml";
    private static final String DATA = "data";
    private static final String NOT_CONVERGED = "NOT-CONVERGED.txt";

    private ResultFolder() {}

    /**
     * Writes the result, whole or not at all. It replaces an earlier result in the folder, and leaves other files alone.
     *
     * @param catalogue the components with which the model was fitted
     * @param folder is made if need be
     * @throws InputException if {@link #checkWritable} refuses the folder, or writing fails
     */
    public static void write(Fit fit, Catalogue catalogue, Path folder) {
        output(folder).replace(empty -> {
            FitTables.write(fit, empty);
            writeModel(fit.assessment(), catalogue, empty);
            if (!fit.converged()) {
                String text = "This fit did not converge, and its estimates must not be used.\n"
                        + fit.failure().orElse("") + "\n";
                save(empty.resolve(NOT_CONVERGED), text);
            }
            FitJson.write(fit, catalogue, empty);
        });
    }

    /**
     * Checks, before a fit is spent on it, that a folder can take a result. If an earlier write was cut short there, the
     * result from before it is put back.
     *
     * @throws InputException if the folder cannot be written to, holds a stock's own files or a result of a newer
     *     format, or if a file that the user made or changed would be lost
     */
    public static void checkWritable(Path folder) {
        output(folder).check();
    }

    /** Writes {@code model.yaml} and {@code data}, which together give the assessment back. */
    static void writeModel(Assessment assessment, Catalogue catalogue, Path folder) throws IOException {
        NamedFiles files = StockWriter.write(assessment.stock(), folder.resolve(DATA));
        save(folder.resolve(MODEL), ModelYamlWriter.text(assessment, catalogue, DATA, files));
    }

    private static void save(Path file, String text) throws IOException {
        Files.write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    private static OutputFolder output(Path folder) {
        List<String> entries = new ArrayList<>(FitTables.names());
        entries.addAll(List.of(MODEL, DATA, NOT_CONVERGED));
        return new OutputFolder(folder, Manifest.FIT, entries);
    }
}
