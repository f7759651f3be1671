package sam.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import sam.api.InputException;
import sam.api.plugin.Catalogue;
import sam.api.result.ByStock;
import sam.api.result.Fit;
import sam.api.result.Forecast;
import sam.api.result.ModelResults;
import sam.api.result.ResultTable;
import sam.api.result.SavedFit;
import sam.api.result.SavedModel;
import sam.io.internal.result.FitFolder;
import sam.io.internal.result.FitTables;
import sam.io.internal.result.LoneStock;
import sam.io.internal.result.Manifest;
import sam.io.internal.result.OtherResults;
import sam.io.internal.result.OutputFolder;
import sam.report.Report;
import sam.report.Verdict;

/** Writes a fit to a folder: {@code fit.json} or, for several stocks, {@code joint.json}, CSV tables, and the model, data and optimum from which it is reopened. */
public final class ResultFolder {

    private ResultFolder() {}

    /**
     * Writes the result, whole or not at all. It replaces an earlier result in the folder, and leaves other files alone.
     *
     * @param catalogue the components with which the model was fitted
     * @param folder is made if need be
     * @throws InputException if {@link #checkWritable(Path)} refuses the folder, or writing fails
     */
    public static void write(Fit fit, Catalogue catalogue, Path folder) {
        write(new LoneStock(fit), catalogue, folder);
    }

    /** The same for one or more stocks. Each of several has its own tables in {@code stocks/NAME}. */
    public static void write(ModelResults fit, Catalogue catalogue, Path folder) {
        new ResultFiles("fit").write(fit, catalogue, folder);
    }

    /**
     * Writes the result with the files of {@code sam forecast}, for a forecast from this fit. The standard graphs have no
     * record of Mohn's rho, which would take refits.
     */
    public static void write(Fit fit, Forecast forecast, Catalogue catalogue, Path folder) {
        ResultFiles files = new ResultFiles("forecast").warnings(forecast.warnings());
        ForecastFiles.add(fit, forecast, Optional.empty(), catalogue, files);
        files.write(new LoneStock(fit), catalogue, folder);
    }

    /** Writes the result with the tables of each stock's forecast and of the total's, and the warnings of the whole. */
    public static void write(
            ModelResults fit, ByStock<Forecast> forecast, List<String> warnings, Catalogue catalogue, Path folder) {
        ResultFiles files = new ResultFiles("forecast");
        ForecastFiles.add(fit, forecast, files);
        files.warnings(warnings).write(fit, catalogue, folder);
    }

    /** The tables that {@link #write} gives a fit of one stock, from {@code summary.csv} on. */
    public static List<ResultTable> tables(Fit fit) {
        return FitTables.of(fit, Map.of());
    }

    /** Whether a folder is the result of one stock's fit. If a write was cut short there, the result from before it is put back. */
    public static boolean holdsFit(Path folder) {
        return new FitFolder(folder).holdsFit(false);
    }

    /** The same for a fit of one or more stocks. */
    public static boolean holdsModel(Path folder) {
        return holdsFit(folder) || new FitFolder(folder).holdsFit(true);
    }

    /**
     * Reads a result, for {@code Sam.restore}. Its {@code model.yaml} may have been given other comments, {@code forecast},
     * {@code referencePoints}, {@code mse} or {@code units}.
     *
     * @throws InputException if the folder holds no result, or its model or data were changed after the fit
     */
    public static SavedFit read(Path folder, Catalogue catalogue) {
        SavedModel saved = new FitFolder(folder).read(false, catalogue);
        return new SavedFit(saved.model().first(), saved.optimum(), saved.biasCorrected(), saved.seconds());
    }

    /** The same for one or more stocks. */
    public static SavedModel readModel(Path folder, Catalogue catalogue) {
        FitFolder result = new FitFolder(folder);
        return result.read(result.holdsFit(true), catalogue);
    }

    /**
     * Draws a result's page again from its files.
     *
     * @return the pages: two where simulations share the folder with a fit
     * @throws InputException if the folder holds no result, or one whose files were edited
     */
    public static List<Path> redraw(Path folder) {
        OtherResults.refuseMember(folder);
        List<Manifest> records = records(folder);
        records.forEach(record -> new OutputFolder(folder, record, List.of()).redraw());
        return records.stream().map(record -> folder.resolve(record.page())).toList();
    }

    /**
     * The stock's status and the outcome of each check, from the result of any command.
     *
     * @throws InputException if the folder holds no result, or its files cannot be read
     */
    public static Verdict verdict(Path folder) {
        try {
            return Report.verdict(folder.resolve(records(folder).get(0).fileName()));
        } catch (IOException e) {
            throw new InputException(folder + ": the result cannot be read: " + e.getMessage(), e);
        }
    }

    private static List<Manifest> records(Path folder) {
        List<Manifest> records = Stream.of(Manifest.values())
                .filter(record -> record.isIn(folder))
                .toList();
        if (records.isEmpty()) {
            throw InputException.at(
                    folder.toString(),
                    "this is not a result folder: it has no fit.json, joint.json, study.json, field.json or simulation.json");
        }
        return records;
    }

    /**
     * Checks, before a fit is spent on it, that a folder can take a result. If an earlier write was cut short there, the
     * result from before it is put back.
     *
     * @throws InputException if the folder cannot be written to, holds a stock's own files or a result of a newer
     *     format, or if a file that the user made or changed would be lost
     */
    public static void checkWritable(Path folder) {
        checkWritable(folder, false);
    }

    /** The same for the result of several stocks, or of one. */
    public static void checkWritable(Path folder, boolean joint) {
        new FitFolder(folder).output(joint).check();
    }
}
