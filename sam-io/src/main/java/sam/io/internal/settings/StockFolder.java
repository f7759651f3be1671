package sam.io.internal.settings;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import sam.api.InputException;

/** Finds the settings files of a stock folder, in any letter case. */
public final class StockFolder {
    private StockFolder() {}

    public static Optional<Path> yaml(Path folder) {
        return only(named(folder, "model\\.ya?ml"), "remove one, or give the file in place of the folder");
    }

    /** The model.cfg in the folder, or in its {@code conf} or {@code data} folder. */
    public static Optional<Path> config(Path folder) {
        List<Path> found = searched(folder).stream()
                .flatMap(each -> named(each, "model\\.cfg").stream())
                .toList();
        return only(found, "name one under 'config' in a model.yaml");
    }

    /** Files that look like settings, but not by a name that is read unasked. */
    static List<Path> unusedSettings(Path folder) {
        List<Path> folders = new ArrayList<>(searched(folder));
        Path whole = folder.toAbsolutePath().normalize();
        if (isDataFolder(whole) && whole.getParent() != null) {
            folders.add(whole.resolveSibling("conf"));
        }
        return folders.stream()
                .flatMap(each -> named(each, "[^.].*\\.cfg(\\.txt)?|model\\.ya?ml\\.txt").stream())
                .toList();
    }

    /** The folder's name, or its parent's if it is just called {@code data}. */
    public static String stockName(Path folder) {
        Path whole = folder.toAbsolutePath().normalize();
        Path named = isDataFolder(whole) ? whole.getParent() : whole;
        return named == null || named.getFileName() == null
                ? "stock"
                : named.getFileName().toString();
    }

    private static boolean isDataFolder(Path folder) {
        return String.valueOf(folder.getFileName()).equalsIgnoreCase("data");
    }

    private static List<Path> searched(Path folder) {
        return Stream.concat(Stream.of(folder), named(folder, "conf|data").stream())
                .toList();
    }

    private static Optional<Path> only(List<Path> found, String remedy) {
        if (found.size() > 1) {
            throw new InputException("both " + found.get(0) + " and " + found.get(1) + " could be meant; " + remedy);
        }
        return found.stream().findFirst();
    }

    private static List<Path> named(Path folder, String pattern) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> String.valueOf(file.getFileName())
                            .toLowerCase(Locale.ROOT)
                            .matches(pattern))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(folder + ": the folder cannot be read", e);
        }
    }
}
