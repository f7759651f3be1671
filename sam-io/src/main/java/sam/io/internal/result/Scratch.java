package sam.io.internal.result;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import sam.api.InputException;

/** A temporary folder that is removed after use. */
public final class Scratch {
    /** Work in an empty folder. */
    public interface Use<T> {
        T in(Path folder) throws IOException;
    }

    private Scratch() {}

    public static <T> T use(Use<T> use) {
        try {
            Path folder = Files.createTempDirectory("sam-model");
            try {
                return use.in(folder);
            } finally {
                Replacement.delete(folder);
            }
        } catch (IOException e) {
            throw new InputException("the folder for temporary files cannot be written to: " + e.getMessage(), e);
        }
    }
}
