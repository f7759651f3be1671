package sam.io.internal.result;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.plugin.Catalogue;
import sam.api.result.Fit;
import sam.api.result.SavedFit;
import sam.io.internal.settings.ModelReader;
import sam.io.internal.text.TextFiles;

/** The result folder of one stock's fit. */
public record FitFolder(Path folder) {
    public OutputFolder output() {
        List<String> entries = new ArrayList<>(FitTables.names());
        entries.addAll(List.of(
                ModelCopy.MODEL, ModelCopy.DATA, FitRecord.OPTIMUM, FitRecord.NOT_CONVERGED, Manifest.FIT.page()));
        return new OutputFolder(folder, Manifest.FIT, entries);
    }

    public boolean holdsFit() {
        output().repair();
        return Manifest.FIT.isIn(folder) && Files.exists(folder.resolve(ModelCopy.MODEL));
    }

    /**
     * Writes the result with a command's own files. Those that other commands added stay if they belong to the same fit.
     *
     * @return the earlier files that were removed
     */
    public List<String> write(Fit fit, Catalogue catalogue, ResultFiles files) {
        return output().replace(empty -> write(fit, catalogue, files, empty));
    }

    /** Writes the result that is to replace this folder's into an empty one. */
    void write(Fit fit, Catalogue catalogue, ResultFiles files, Path empty) throws IOException {
        ModelCopy model = new ModelCopy(fit.assessment(), catalogue);
        Map<String, String> texts = model.texts();
        Basis basis = Basis.of(model.fingerprint(), fit.objective(), catalogue);
        Additions additions = new Additions(folder, Manifest.FIT, basis, Fingerprint.of(texts), files);
        TextFiles.write(texts, empty);
        TextFiles.write(Map.of(FitRecord.OPTIMUM, fit.save().optimum()), empty);
        FitTables.write(fit, empty);
        FitRecord.markFailure(fit.failure(), empty);
        Path summary = folder.resolve(FitTables.SUMMARY);
        boolean keepMeans = fit.means().isEmpty() && additions.keepsMeans() && Files.exists(summary);
        if (keepMeans) {
            Files.copy(summary, empty.resolve(FitTables.SUMMARY), StandardCopyOption.REPLACE_EXISTING);
        }
        additions.write(empty);
        FitJson.write(fit, keepMeans || !fit.means().isEmpty(), catalogue, additions, empty);
    }

    public SavedFit read(Catalogue catalogue) {
        if (!holdsFit()) {
            OtherResults.refuse(folder);
            throw InputException.at(
                    folder.toString(), "this is not the result folder of a fit: it needs fit.json and model.yaml");
        }
        Assessment model = new ModelReader(catalogue, null).read(folder);
        String optimum = FitRecord.optimum(folder, Manifest.FIT, () -> new ModelCopy(model, catalogue).fingerprint());
        FitRecord record = FitRecord.read(folder, Manifest.FIT);
        return new SavedFit(
                new Assessment(model.stock(), model.settings(), record.inputWarnings()),
                optimum,
                record.biasCorrected(),
                record.seconds());
    }
}
