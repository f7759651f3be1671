package sam.io.internal.result;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import sam.api.InputException;

/** A short text that tells sets of files apart. */
public final class Fingerprint {
    private Fingerprint() {}

    /** Of the names and contents of all files under a folder. */
    public static String of(Path folder) throws IOException {
        return UUID.nameUUIDFromBytes(Checksums.under(folder).toString().getBytes(StandardCharsets.UTF_8))
                .toString();
    }

    /** Of the files that the action writes, which are not kept. */
    public static String of(OutputFolder.Action writer) {
        try {
            Path scratch = Files.createTempDirectory("sam-model");
            try {
                writer.apply(scratch);
                return of(scratch);
            } finally {
                Replacement.delete(scratch);
            }
        } catch (IOException e) {
            throw new InputException("the folder for temporary files cannot be written to: " + e.getMessage(), e);
        }
    }
}
