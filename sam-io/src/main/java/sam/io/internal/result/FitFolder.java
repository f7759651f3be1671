package sam.io.internal.result;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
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
    private static final String OPTIMUM = "optimum.txt";
    private static final String NOT_CONVERGED = "NOT-CONVERGED.txt";

    /** The folder as it takes a fit of several stocks, or of one. */
    public OutputFolder output(boolean joint) {
        Manifest manifest = Manifest.ofFit(joint);
        List<String> entries = new ArrayList<>(joint ? SharedTables.NAMES : FitTables.NAMES);
        entries.addAll(List.of(ModelCopy.MODEL, ModelCopy.DATA, OPTIMUM, NOT_CONVERGED, manifest.page()));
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
        TextFiles.write(Map.of(OPTIMUM, fit.save().optimum()), empty);
        if (joint) {
            CsvTable.write(SharedTables.of(fit), empty);
            markFailure(fit.failure(), empty);
        }
        boolean hasMeans = !fit.first().means().isEmpty();
        boolean keptMeans = false;
        for (String name : fit.stocks().keySet()) {
            String prefix = StoredModel.prefix(fit.model(), name);
            CsvTable.write(FitTables.of(fit.stock(name), TotalJson.summedYears(fit, name)), empty.resolve(prefix));
            markFailure(fit.failure(), empty.resolve(prefix));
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
        StoredRecord record = StoredRecord.read(folder, manifest).required();
        String optimum = optimum(record, () -> new StoredModel(model, catalogue).fittedFingerprint());
        AssessmentModel warned = model.withEach((name, own) -> {
            StoredRecord ofStock = joint
                    ? StoredRecord.read(folder.resolve(StoredModel.prefix(model, name)), Manifest.MEMBER)
                    : record;
            return new Assessment(
                    own.stock(), own.settings(), ofStock.required().inputWarnings());
        });
        return new SavedModel(warned, optimum, record.biasCorrected(), record.number("timings", "seconds"));
    }

    /**
     * The saved end of the search.
     *
     * @param fingerprint that of the model as it was read, which is needed only if its files were edited
     * @throws InputException if that file is missing or changed, or the model is no longer the one that was fitted
     */
    private String optimum(StoredRecord record, Supplier<String> fingerprint) {
        Map<String, String> listed = record.files();
        Path file = folder.resolve(OPTIMUM);
        try {
            if (!Files.isRegularFile(file) || !Checksums.of(file).equals(listed.get(OPTIMUM))) {
                throw InputException.at(file.toString(), "this file is missing, or was changed after the fit");
            }
            Optional<String> edited = edited(listed);
            if (edited.isPresent() && !Basis.of(record).models().equals(fingerprint.get())) {
                throw InputException.at(folder.resolve(edited.get()).toString(), "this was changed after the fit");
            }
            return Files.readString(file);
        } catch (IOException e) {
            throw new InputException(folder + ": the result cannot be read: " + e.getMessage(), e);
        }
    }

    /** The first of the model's files that was changed, added or removed. */
    private Optional<String> edited(Map<String, String> listed) throws IOException {
        Set<String> names = new TreeSet<>();
        for (String model : Stream.concat(Stream.of(""), Manifest.members(listed.keySet()).stream())
                .toList()) {
            String data = model + ModelCopy.DATA + "/";
            names.add(model + ModelCopy.MODEL);
            listed.keySet().stream()
                    .filter(name -> name.startsWith(data) && Additions.isWithin(name))
                    .forEach(names::add);
            if (Files.isDirectory(folder.resolve(data))) {
                Checksums.files(folder.resolve(data)).forEach(file -> names.add(Checksums.name(folder, file)));
            }
        }
        for (String name : names) {
            Path file = folder.resolve(name);
            if (!Files.isRegularFile(file) || !Checksums.of(file).equals(listed.get(name))) {
                return Optional.of(name);
            }
        }
        return Optional.empty();
    }

    /** Leaves a note in the folder of a fit that failed. */
    private static void markFailure(Optional<String> failure, Path folder) throws IOException {
        if (failure.isPresent()) {
            Files.writeString(
                    folder.resolve(NOT_CONVERGED),
                    "This fit did not converge, and its estimates must not be used.\n" + failure.get() + "\n");
        }
    }
}
