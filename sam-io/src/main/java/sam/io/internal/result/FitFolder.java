package sam.io.internal.result;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import sam.api.Assessment;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.api.plugin.Catalogue;
import sam.api.result.ModelResults;
import sam.api.result.SavedModel;
import sam.io.internal.joint.JointReader;
import sam.io.internal.joint.JointWriter;
import sam.io.internal.text.CsvTable;
import sam.io.internal.text.TextFiles;

/** The result folder of a fit of one or more stocks. */
public record FitFolder(Path folder) {
    /** The folder as it takes a fit of several stocks, or of one. */
    public OutputFolder output(boolean joint) {
        Manifest manifest = Manifest.ofFit(joint);
        List<String> entries = new ArrayList<>(joint ? SharedTables.NAMES : FitTables.NAMES);
        entries.addAll(
                List.of(ModelCopy.MODEL, ModelCopy.DATA, FitRecord.OPTIMUM, FitRecord.NOT_CONVERGED, manifest.page()));
        if (joint) {
            entries.add(JointWriter.STOCKS);
        }
        return new OutputFolder(folder, manifest, entries);
    }

    /** Whether it holds a fit of several stocks, or of one. */
    public boolean holdsFit(boolean joint) {
        output(joint).repair();
        return Manifest.ofFit(joint).isIn(folder) && Files.exists(folder.resolve(ModelCopy.MODEL));
    }

    /**
     * Writes the result with a command's own files. Those that other commands added stay if they belong to the same fit.
     *
     * @return the earlier files that were removed
     */
    public List<String> write(ModelResults fit, Catalogue catalogue, AddedFiles files) {
        return output(fit.model().isJoint()).replace(empty -> write(fit, catalogue, files, empty));
    }

    /** Writes the result that is to replace this folder's into an empty one. */
    void write(ModelResults fit, Catalogue catalogue, AddedFiles files, Path empty) throws IOException {
        boolean joint = fit.model().isJoint();
        StoredModel model = new StoredModel(fit.model(), catalogue);
        Basis basis = Basis.of(model.fittedFingerprint(), fit.objective(), catalogue);
        Additions additions = new Additions(folder, Manifest.ofFit(joint), basis, model.fingerprint(), files);
        model.write(empty);
        TextFiles.write(Map.of(FitRecord.OPTIMUM, fit.save().optimum()), empty);
        if (joint) {
            CsvTable.write(SharedTables.of(fit), empty);
            FitRecord.markFailure(fit.failure(), empty);
        }
        boolean hasMeans = !fit.first().means().isEmpty();
        boolean keptMeans = false;
        for (String name : fit.stocks().keySet()) {
            String prefix = StoredModel.prefix(fit.model(), name);
            CsvTable.write(FitTables.of(fit.stock(name), TotalJson.summedYears(fit, name)), empty.resolve(prefix));
            FitRecord.markFailure(fit.failure(), empty.resolve(prefix));
            String summary = prefix + FitTables.SUMMARY;
            if (!hasMeans && additions.keepsMeans() && Files.exists(folder.resolve(summary))) {
                Files.copy(folder.resolve(summary), empty.resolve(summary), StandardCopyOption.REPLACE_EXISTING);
                keptMeans = true;
            }
        }
        additions.write(empty);
        FitJson.write(fit, hasMeans || keptMeans, catalogue, additions, empty);
    }

    /** Reads the fit of several stocks, or of one. */
    public SavedModel read(boolean joint, Catalogue catalogue) {
        Manifest manifest = Manifest.ofFit(joint);
        if (!holdsFit(joint)) {
            OtherResults.refuse(folder);
            throw InputException.at(
                    folder.toString(),
                    "this is not the result folder of a " + (joint ? "joint " : "") + "fit: it needs "
                            + manifest.fileName() + " and model.yaml");
        }
        AssessmentModel model = JointReader.read(folder, joint, catalogue, null);
        String optimum =
                FitRecord.optimum(folder, manifest, () -> new StoredModel(model, catalogue).fittedFingerprint());
        AssessmentModel warned = model.withEach((name, own) -> new Assessment(
                own.stock(),
                own.settings(),
                FitRecord.read(folder.resolve(StoredModel.prefix(model, name)), joint ? Manifest.MEMBER : manifest)
                        .inputWarnings()));
        FitRecord record = FitRecord.read(folder, manifest);
        return new SavedModel(warned, optimum, record.biasCorrected(), record.seconds());
    }
}
