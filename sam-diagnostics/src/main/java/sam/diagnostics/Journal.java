package sam.diagnostics;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.Reader;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ObjIntConsumer;
import java.util.zip.CRC32;
import sam.api.InputException;

/**
 * The finished jobs of batches: one file for each task, named by a hash of the format's version, the program's version,
 * the plugin jars, the models and the task. Each line is a job with its checksum, so one that was cut short is passed over.
 */
final class Journal {
    private static final String FORMAT = "sam-journal-2";

    private final Path folder;
    private final String models;
    private final Set<Path> files = ConcurrentHashMap.newKeySet();

    Journal(Path folder, String models, List<Path> pluginJars) {
        this.folder = folder;
        this.models = models + pluginJars.stream().map(Journal::hash).sorted().toList();
    }

    private static UUID hash(Path jar) {
        try {
            return UUID.nameUUIDFromBytes(Files.readAllBytes(jar));
        } catch (IOException e) {
            throw new InputException(jar + ": the plugin can no longer be read: " + e.getMessage(), e);
        }
    }

    Page page(String task) {
        String key = String.join("\0", Journal.class.getPackage().getImplementationVersion(), models, task);
        Path file = folder.resolve(FORMAT + "-" + UUID.nameUUIDFromBytes(key.getBytes(UTF_8)));
        files.add(file);
        return new Page(file);
    }

    void clear() {
        try {
            for (Path file : files) {
                Files.deleteIfExists(file);
            }
            Files.deleteIfExists(folder);
        } catch (DirectoryNotEmptyException e) {
            // Another command is unfinished, and may yet be resumed.
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private InputException failure(IOException e) {
        return new InputException(folder + ": the record of finished refits cannot be kept: " + e.getMessage(), e);
    }

    private static String checksum(String text) {
        CRC32 sum = new CRC32();
        sum.update(text.getBytes(UTF_8));
        return Long.toHexString(sum.getValue());
    }

    /** The jobs of one task. */
    final class Page {
        private final Path file;
        /** Where each recorded job's line starts, and its length; so the outcomes need not stay in memory. */
        private long[] starts = new long[0];

        private int[] lengths = new int[0];

        private Page(Path file) {
            this.file = file;
        }

        /** Gives each job below the count that is on record, once. */
        void scan(int count, ObjIntConsumer<Outcome> receiver) {
            if (!Files.exists(file)) {
                return;
            }
            starts = new long[count];
            lengths = new int[count];
            try (Reader in = Files.newBufferedReader(file, ISO_8859_1)) {
                StringBuilder line = new StringBuilder();
                char[] chunk = new char[1 << 16];
                long start = 0;
                for (int size = in.read(chunk); size >= 0; size = in.read(chunk)) {
                    for (int k = 0; k < size; k++) {
                        if (chunk[k] == '\n') {
                            note(line.toString(), start, receiver);
                            start += line.length() + 1;
                            line.setLength(0);
                        } else {
                            line.append(chunk[k]);
                        }
                    }
                }
                note(line.toString(), start, receiver);
            } catch (IOException e) {
                throw failure(e);
            }
        }

        private void note(String line, long start, ObjIntConsumer<Outcome> receiver) {
            parse(line)
                    .filter(entry -> entry.index() < starts.length && lengths[entry.index()] == 0)
                    .ifPresent(entry -> {
                        starts[entry.index()] = start;
                        lengths[entry.index()] = line.length();
                        receiver.accept(entry.outcome(), entry.index());
                    });
        }

        /** A job that {@link #scan} gave. */
        Outcome read(int index) {
            try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
                byte[] line = new byte[lengths[index]];
                in.seek(starts[index]);
                in.readFully(line);
                return parse(new String(line, ISO_8859_1))
                        .filter(entry -> entry.index() == index)
                        .orElseThrow(() -> new IOException("another program has changed it"))
                        .outcome();
            } catch (IOException e) {
                throw failure(e);
            }
        }

        void append(int index, Outcome outcome) {
            String text = index + " " + OutcomeText.write(outcome);
            try {
                Files.createDirectories(folder);
                // The line break comes first, to end a line that was cut short.
                Files.writeString(
                        file, "\n" + checksum(text) + " " + text, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            } catch (IOException e) {
                throw failure(e);
            }
        }
    }

    private record Line(int index, Outcome outcome) {}

    private static Optional<Line> parse(String line) {
        String[] fields = line.split(" ", 3);
        return fields.length == 3 && fields[0].equals(checksum(line.substring(fields[0].length() + 1)))
                ? Optional.of(new Line(Integer.parseInt(fields[1]), OutcomeText.read(fields[2])))
                : Optional.empty();
    }
}
