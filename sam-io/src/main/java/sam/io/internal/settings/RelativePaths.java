package sam.io.internal.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import sam.io.internal.saved.SavedFile;
import sam.io.internal.text.FileLookup;
import sam.io.internal.tree.Node;

/** Finds the files that a YAML file names, relative to its own folder. */
public record RelativePaths(Path base) {
    public Path file(Node node) {
        Path path = resolve(node, "a file's name");
        if (!Files.isRegularFile(path)) {
            throw node.error(Files.isDirectory(path) ? path + " is a folder, not a file" : "there is no file " + path);
        }
        return path;
    }

    /** A file, a folder, or one fit in an R file. */
    public Path existing(Node node) {
        Path path = resolve(node, "the name of a file or a folder");
        if (!Files.exists(path) && SavedFile.at(path).isEmpty()) {
            throw node.error("there is no file or folder " + path);
        }
        return path;
    }

    boolean isFile(Node node) {
        return Files.isRegularFile(resolve(node, "a folder's name"));
    }

    Path folder(Node node) {
        Path path = resolve(node, "a folder's name");
        if (!Files.isDirectory(path)) {
            throw node.error(Files.exists(path) ? path + " is a file, not a folder" : "there is no folder " + path);
        }
        return path;
    }

    private Path resolve(Node node, String what) {
        String name = node.text(what);
        try {
            return tidy(FileLookup.named(base, name).orElse(base.resolve(name.replace('\\', '/'))));
        } catch (InvalidPathException e) {
            throw node.expected(what);
        }
    }

    /** The path without its dots, for messages, unless a symbolic link makes that another file. */
    private static Path tidy(Path path) {
        Path plain = path.normalize();
        try {
            return !plain.toString().isEmpty() && Files.isSameFile(path, plain) ? plain : path;
        } catch (IOException e) {
            return path;
        }
    }
}
