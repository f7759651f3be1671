package sam.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.CopyOption;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import sam.api.InputException;

/** Writes a text file whole or not at all. */
final class TextOutput {
    private TextOutput() {}

    static void requireAbsent(Path file) {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new InputException(file + " exists, and was left as it is. Rename it to get a new one.");
        }
    }

    /** Writes a file that must not exist. */
    static void create(Path file, String text) {
        requireAbsent(file);
        write(file, text);
    }

    /** Writes a folder that must not exist, from texts by their paths in it. */
    static void create(Path folder, Map<String, String> texts) {
        requireAbsent(folder);
        Path draft = draft(folder);
        try {
            try {
                texts.forEach((name, text) -> write(draft.resolve(name), text));
                Files.move(draft, folder);
            } finally {
                if (Files.exists(draft)) {
                    try (Stream<Path> left = Files.walk(draft)) {
                        for (Path each : left.sorted(Comparator.reverseOrder()).toList()) {
                            Files.delete(each);
                        }
                    }
                }
            }
        } catch (IOException e) {
            throw new InputException(folder + " cannot be written: " + e.getMessage(), e);
        }
    }

    private static Path draft(Path file) {
        return file.resolveSibling(
                "." + file.getFileName() + "." + ProcessHandle.current().pid());
    }

    static void replace(Path file, String text) {
        write(file, text, StandardCopyOption.ATOMIC_MOVE);
    }

    private static void write(Path file, String text, CopyOption... options) {
        Path draft = draft(file);
        try {
            Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            try {
                Files.writeString(draft, text);
                Files.move(draft, file, options);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (AccessDeniedException e) {
            throw new InputException(file + " cannot be written: permission is denied", e);
        } catch (FileAlreadyExistsException e) {
            throw new InputException(file + " cannot be written: " + e.getFile() + " is in the way", e);
        } catch (IOException e) {
            throw new InputException(file + " cannot be written: " + e.getMessage(), e);
        }
    }
}
