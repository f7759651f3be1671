package sam.io.internal.result;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import sam.api.InputException;

/** What reopening a fit needs from its {@code fit.json}. */
public record FitRecord(List<String> inputWarnings, boolean biasCorrected, double seconds) {
    /** The file that holds the end of the search. */
    public static final String OPTIMUM = "optimum.txt";

    public static final String NOT_CONVERGED = "NOT-CONVERGED.txt";

    static final String INPUT_WARNINGS = "inputWarnings";
    static final String BIAS_CORRECTED = "biasCorrected";

    /** Leaves a note in the folder of a fit that failed. */
    public static void markFailure(Optional<String> failure, Path folder) throws IOException {
        if (failure.isPresent()) {
            Files.writeString(
                    folder.resolve(NOT_CONVERGED),
                    "This fit did not converge, and its estimates must not be used.\n" + failure.get() + "\n");
        }
    }

    /** Reads the record of a folder. */
    public static FitRecord read(Path folder, Manifest manifest) {
        return of(StoredRecord.read(folder, manifest).required());
    }

    static FitRecord of(StoredRecord record) {
        return new FitRecord(
                List.copyOf(record.texts(INPUT_WARNINGS).values()),
                Boolean.parseBoolean(record.text(StoredRecord.TOP, BIAS_CORRECTED)),
                record.number("timings", "seconds"));
    }

    /**
     * The saved end of the search.
     *
     * @param fingerprint that of the model as it was read, which is needed only if its files were edited
     * @throws InputException if that file is missing or changed, or the model is no longer the one that was fitted
     */
    public static String optimum(Path folder, Manifest manifest, Supplier<String> fingerprint) {
        StoredRecord record = StoredRecord.read(folder, manifest).required();
        Map<String, String> listed = record.files();
        Path file = folder.resolve(OPTIMUM);
        try {
            if (!Files.isRegularFile(file) || !Checksums.of(file).equals(listed.get(OPTIMUM))) {
                throw InputException.at(file.toString(), "this file is missing, or was changed after the fit");
            }
            Optional<String> edited = edited(folder, listed);
            if (edited.isPresent() && !Basis.of(record).models().equals(fingerprint.get())) {
                throw InputException.at(folder.resolve(edited.get()).toString(), "this was changed after the fit");
            }
            return Files.readString(file);
        } catch (IOException e) {
            throw new InputException(folder + ": the result cannot be read: " + e.getMessage(), e);
        }
    }

    /** The first of the model's files that was changed, added or removed. */
    private static Optional<String> edited(Path folder, Map<String, String> listed) throws IOException {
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
}
