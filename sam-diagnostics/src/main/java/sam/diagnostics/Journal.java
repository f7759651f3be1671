package sam.diagnostics;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32;
import sam.api.InputException;

/**
 * The finished jobs of batches: one file for each task, named by a hash of the format's version, the program's version,
 * the models and the task. Each line is a job with its checksum, so one that was cut short is passed over.
 */
final class Journal {
    private static final String FORMAT = "sam-journal-1";

    private final Path folder;
    private final String models;
    private final Set<Path> files = ConcurrentHashMap.newKeySet();

    Journal(Path folder, String models) {
        this.folder = folder;
        this.models = models;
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

        private Page(Path file) {
            this.file = file;
        }

        Map<Integer, Outcome> read() {
            Map<Integer, Outcome> outcomes = new TreeMap<>();
            try {
                for (String line : Files.exists(file) ? Files.readAllLines(file, ISO_8859_1) : List.<String>of()) {
                    String[] fields = line.split(" ", -1);
                    if (fields.length >= 3 && fields[0].equals(checksum(line.substring(fields[0].length() + 1)))) {
                        List<Double> values = Arrays.stream(fields)
                                .skip(3)
                                .map(Double::valueOf)
                                .toList();
                        Optional<String> failure = Optional.of(fields[2])
                                .filter(text -> text.startsWith("!"))
                                .map(text -> URLDecoder.decode(text.substring(1), UTF_8));
                        outcomes.put(Integer.valueOf(fields[1]), new Outcome(values, failure));
                    }
                }
            } catch (IOException e) {
                throw failure(e);
            }
            return outcomes;
        }

        void append(int index, Outcome outcome) {
            StringBuilder text = new StringBuilder().append(index).append(' ');
            text.append(outcome.failure()
                    .map(why -> "!" + URLEncoder.encode(why, UTF_8))
                    .orElse("ok"));
            outcome.values().forEach(value -> text.append(' ').append(Double.toHexString(value)));
            try {
                Files.createDirectories(folder);
                // The line break comes first, to end a line that was cut short.
                String line = "\n" + checksum(text.toString()) + " " + text;
                Files.writeString(file, line, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            } catch (IOException e) {
                throw failure(e);
            }
        }
    }
}
