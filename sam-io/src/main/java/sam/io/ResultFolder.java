package sam.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.data.Stock;
import sam.api.plugin.Catalogue;
import sam.api.result.Fit;
import sam.api.result.SavedFit;
import sam.api.settings.ModelSettings;
import sam.io.internal.data.NamedFiles;
import sam.io.internal.result.Additions;
import sam.io.internal.result.Fingerprint;
import sam.io.internal.result.FitJson;
import sam.io.internal.result.FitRecord;
import sam.io.internal.result.FitTables;
import sam.io.internal.result.JointRecord;
import sam.io.internal.result.Manifest;
import sam.io.internal.result.ModelCopy;
import sam.io.internal.result.OutputFolder;
import sam.io.internal.settings.ModelYamlWriter;
import sam.report.Report;

/** Writes a fit to a folder: {@code fit.json}, CSV tables, and the model, data and optimum from which it is reopened. */
public final class ResultFolder {
    private static final String SUMMARY = "summary.csv";

    private ResultFolder() {}

    /**
     * Writes the result, whole or not at all. It replaces an earlier result in the folder, and leaves other files alone.
     *
     * @param catalogue the components with which the model was fitted
     * @param folder is made if need be
     * @throws InputException if {@link #checkWritable} refuses the folder, or writing fails
     */
    public static void write(Fit fit, Catalogue catalogue, Path folder) {
        write(fit, catalogue, folder, new ResultFiles("fit"));
    }

    /**
     * Writes the result with a command's own files. Those that other commands added stay if they belong to the same fit.
     *
     * @return the files of other commands that were removed, since they belonged to another fit
     */
    public static List<String> write(Fit fit, Catalogue catalogue, Path folder, ResultFiles files) {
        List<String> dropped = new ArrayList<>();
        output(folder).replace(empty -> {
            Stock stock = fit.assessment().stock();
            ModelSettings settings = fit.assessment().settings();
            NamedFiles named = ModelCopy.writeFitted(fit.assessment(), catalogue, empty);
            Additions additions = new Additions(folder, Manifest.FIT, Fingerprint.of(empty), fit.objective());
            Function<ModelSettings, String> yaml =
                    each -> ModelYamlWriter.text(new Assessment(stock, each), catalogue, ModelCopy.DATA, named);
            save(empty.resolve(ModelCopy.MODEL), yaml.apply(settings));
            files.parts().forEach(part -> part.models().forEach((name, each) -> part.text(name, yaml.apply(each))));
            FitTables.write(fit, empty);
            save(empty.resolve(FitRecord.OPTIMUM), fit.save().optimum());
            boolean biasCorrected = !fit.means().isEmpty();
            FitRecord.markFailure(fit.failure(), empty);
            if (files.byCommand().values().stream().anyMatch(texts -> !texts.isEmpty())
                    && fit.means().isEmpty()
                    && additions.sameBasis()
                    && Files.exists(folder.resolve(SUMMARY))) {
                // The earlier summary may hold bias-corrected means, which an analysis must not take away.
                Files.copy(folder.resolve(SUMMARY), empty.resolve(SUMMARY), StandardCopyOption.REPLACE_EXISTING);
                biasCorrected = FitRecord.read(folder, Manifest.FIT).biasCorrected();
            }
            additions.write(files.byCommand(), empty);
            FitJson.write(fit, biasCorrected, catalogue, additions, empty);
            dropped.addAll(additions.dropped());
        });
        return dropped;
    }

    /** Whether a folder is the result of a fit. If a write was cut short there, the result from before it is put back. */
    public static boolean holdsFit(Path folder) {
        output(folder).repair();
        return Manifest.FIT.isIn(folder) && Files.exists(folder.resolve(ModelCopy.MODEL));
    }

    /**
     * Reads a result, for {@code Sam.restore}. Its {@code model.yaml} may have been given other comments or another forecast.
     *
     * @throws InputException if the folder holds no result, or its model or data were changed after the fit
     */
    public static SavedFit read(Path folder, Catalogue catalogue) {
        if (!holdsFit(folder)) {
            throw InputException.at(
                    folder.toString(), "this is not the result folder of a fit: it needs fit.json and model.yaml");
        }
        Assessment model = ModelFiles.read(folder, catalogue);
        String optimum = FitRecord.optimum(
                folder,
                Manifest.FIT,
                () -> Fingerprint.of(scratch -> ModelCopy.writeFitted(model, catalogue, scratch)));
        FitRecord record = FitRecord.read(folder, Manifest.FIT);
        return new SavedFit(
                new Assessment(model.stock(), model.settings(), record.inputWarnings()),
                optimum,
                record.biasCorrected(),
                record.seconds());
    }

    /**
     * Writes the files of a command that studies several models, and their record {@code study.json}.
     *
     * @return the files of other commands that were removed, since they belonged to other models
     */
    public static List<String> writeStudy(
            List<Assessment> models, Catalogue catalogue, Path folder, ResultFiles files) {
        Additions additions = new Additions(folder, Manifest.STUDY, fingerprint(models, catalogue), 0);
        new OutputFolder(folder, Manifest.STUDY, List.of()).replace(empty -> {
            additions.write(files.byCommand(), empty);
            for (int i = 0; i < models.size(); i++) {
                ModelCopy.write(models.get(i), catalogue, Files.createDirectory(empty.resolve("model-" + (i + 1))));
            }
            additions.writeManifest(models, catalogue, empty);
        });
        return additions.dropped();
    }

    /**
     * Draws a result's page again from its files.
     *
     * @return the pages: two where simulations share the folder with a fit
     * @throws InputException if the folder holds no result, or one whose files were edited
     */
    public static List<Path> redraw(Path folder) {
        JointRecord.refuseMember(folder);
        List<Path> pages = new ArrayList<>();
        for (Manifest manifest : Manifest.values()) {
            if (manifest.isIn(folder)) {
                new OutputFolder(folder, manifest, List.of()).replace(empty -> manifest.redraw(folder, empty));
                pages.add(folder.resolve(manifest.page()));
            }
        }
        if (pages.isEmpty()) {
            throw InputException.at(
                    folder.toString(),
                    "this is not a result folder: it has no fit.json, joint.json, study.json, field.json or simulation.json");
        }
        return pages;
    }

    /** As {@link #checkWritable}, for a study that will write files with these names. */
    public static void checkStudyWritable(Path folder, String... names) {
        new OutputFolder(
                        folder,
                        Manifest.STUDY,
                        Stream.concat(Stream.of(names), Stream.of(Report.FILE_NAME))
                                .toList())
                .check();
    }

    /** A short text that changes with the data or settings of any of the models, and with their order. */
    public static String fingerprint(List<Assessment> models, Catalogue catalogue) {
        return Fingerprint.of(scratch -> {
            for (int i = 0; i < models.size(); i++) {
                ModelCopy.write(models.get(i), catalogue, Files.createDirectory(scratch.resolve(Integer.toString(i))));
            }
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

    private static void save(Path file, String text) throws IOException {
        Files.write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    private static OutputFolder output(Path folder) {
        List<String> entries = new ArrayList<>(FitTables.names());
        entries.addAll(
                List.of(ModelCopy.MODEL, ModelCopy.DATA, FitRecord.OPTIMUM, FitRecord.NOT_CONVERGED, Report.FILE_NAME));
        return new OutputFolder(folder, Manifest.FIT, entries);
    }
}
