package sam.io.internal.text;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Objects;

/** Writes texts as UTF-8 files. */
public final class TextFiles {
    private TextFiles() {}

    /** Writes each text under its name, which may lie in a folder. Folders are made, and no file is replaced. */
    public static void write(Map<String, String> texts, Path folder) throws IOException {
        for (Map.Entry<String, String> text : texts.entrySet()) {
            Files.write(
                    place(folder, text.getKey()),
                    text.getValue().getBytes(StandardCharsets.UTF_8),
                    StandardOpenOption.CREATE_NEW);
        }
    }

    /** The path of a name within a folder, once the folders above it are made. */
    public static Path place(Path folder, String name) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
        return file;
    }
}
