package sam.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;

/** Writes a command's result, perhaps several times as it grows, and names the earlier files that are gone. */
final class ResultWriter {
    private final Path folder;
    private final Terminal terminal;
    private final Supplier<List<String>> write;
    private final Set<String> removed = new TreeSet<>();

    /** The action writes all that the command has so far, and gives the earlier files that this removed. */
    ResultWriter(Path folder, Terminal terminal, Supplier<List<String>> write) {
        this.folder = folder;
        this.terminal = terminal;
        this.write = write;
    }

    /** Stores what is finished, so that an interruption cannot lose it. */
    void save() {
        if (removed.addAll(write.get())) {
            terminal.progress("Earlier results in " + folder + " were removed, to make way for this run's: " + gone());
        }
    }

    void finish() {
        removed.addAll(write.get());
        if (!gone().isEmpty()) {
            terminal.warn(List.of("these earlier results do not belong with this run, and were removed: " + gone()));
        }
    }

    /** A folder that is gone stands for all its files. */
    private String gone() {
        Set<String> names = new TreeSet<>();
        for (String name : removed) {
            Path part = Path.of("");
            for (Path next : Path.of(name)) {
                part = part.resolve(next);
                if (!Files.exists(folder.resolve(part))) {
                    names.add(part.toString());
                    break;
                }
            }
        }
        return String.join(", ", names);
    }
}
