package sam.io.internal.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import sam.api.InputException;

/** Finds a file by a name that was written on Windows or macOS, where case and the coding of accents do not count. */
public final class FileLookup {
    private FileLookup() {}

    /** The file or folder that a name in a user's file means. Backslashes may separate its folders. */
    public static Optional<Path> named(Path folder, String name) {
        try {
            return inAnyCase(folder.resolve(name)).or(() -> inAnyCase(folder.resolve(name.replace('\\', '/'))));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** The path itself, or else the only one whose names differ just in case or in the coding of accents. */
    public static Optional<Path> inAnyCase(Path path) {
        Path found = path.getRoot() == null ? Path.of("") : path.getRoot();
        for (Path name : path) {
            Path next = found.resolve(name);
            if (!Files.exists(next)) {
                List<Path> alike = Files.isDirectory(found)
                        ? list(found).stream()
                                .filter(each -> same(String.valueOf(each.getFileName()), name.toString()))
                                .toList()
                        : List.of();
                if (alike.size() != 1) {
                    return Optional.empty();
                }
                next = alike.get(0);
            }
            found = next;
        }
        return Optional.of(found);
    }

    /** Whether two names differ at most in case and in the coding of accents. */
    public static boolean same(String one, String other) {
        return one.equalsIgnoreCase(other) || composed(one).equalsIgnoreCase(composed(other));
    }

    /** The folder's entries, without hidden files and editors' lock and backup files. */
    public static List<Path> list(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(path -> !path.getFileName().toString().matches("[.~].*|.*~"))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(folder.normalize() + ": the folder cannot be read", e);
        }
    }

    /** ASCII names are passed by, since loading the normaliser's tables would slow every start. */
    private static String composed(String name) {
        return name.chars().allMatch(c -> c < 128) ? name : Normalizer.normalize(name, Normalizer.Form.NFC);
    }
}
