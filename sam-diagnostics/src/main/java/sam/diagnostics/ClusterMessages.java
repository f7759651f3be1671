package sam.diagnostics;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import sam.api.InputException;
import sam.api.plugin.Catalogue;
import sam.core.Sam;

/** What passes between a batch and a {@link Cluster}: the plugin jars and the task one way, and answers the other. */
final class ClusterMessages {
    private static final String FORMAT = "sam-task-2";
    /** Starts the answer of a task that refused its input, which no outcome's text does. */
    private static final String REFUSED = "#";
    /** By folder of jars, so that the many batches of one command load their plugins once. */
    private static final Map<Path, Sam> LOADED = new HashMap<>();

    /** The origins are where the sender has each component, so that a failure names that jar and not a worker's copy. */
    private record Contents(Batch.Task task, Map<String, String> origins) {
        byte[] answer(Outcome outcome, Catalogue here) {
            Optional<String> failure = outcome.failure();
            for (Catalogue.Entry entry : here.entries()) {
                String atSender = origins.getOrDefault(PluginJars.name(entry), entry.origin());
                failure = failure.map(why -> why.replace(entry.origin(), atSender));
            }
            return OutcomeText.write(new Outcome(outcome.values(), failure, outcome.warnings()))
                    .getBytes(UTF_8);
        }
    }

    private ClusterMessages() {}

    static byte[] pack(Batch.Task task, Catalogue catalogue) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeUTF(FORMAT);
            List<Path> jars = PluginJars.of(catalogue);
            out.writeInt(jars.size());
            for (Path jar : jars) {
                byte[] content = Files.readAllBytes(jar);
                out.writeUTF(String.valueOf(jar.getFileName()));
                out.writeInt(content.length);
                out.write(content);
            }
            TaskOutput values = new TaskOutput(out, catalogue);
            values.writeObject(new Contents(
                    task,
                    catalogue.entries().stream().collect(Collectors.toMap(PluginJars::name, Catalogue.Entry::origin))));
            values.flush();
        } catch (IOException e) {
            throw new InputException("a plugin jar cannot be read for sending to the cluster: " + e.getMessage(), e);
        }
        return bytes.toByteArray();
    }

    static IntFunction<byte[]> open(byte[] message, Path scratch) {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(message))) {
            if (!in.readUTF().equals(FORMAT)) {
                throw new IllegalArgumentException("the task is from another version of SAM");
            }
            Map<String, byte[]> jars = new TreeMap<>();
            for (int left = in.readInt(); left > 0; left--) {
                jars.put(in.readUTF(), in.readNBytes(in.readInt()));
            }
            String key = UUID.nameUUIDFromBytes(Arrays.copyOf(message, message.length - in.available()))
                    .toString();
            Sam sam = load(jars, scratch.resolve("plugins-" + key));
            Contents contents = (Contents) new TaskInput(in, sam).readObject();
            Batch.Job job = contents.task().prepare(sam);
            return index -> contents.answer(Batch.attempt(job, index, sam), sam.catalogue());
        } catch (InputException e) {
            return index -> (REFUSED + e.getMessage()).getBytes(UTF_8);
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException("the task cannot be read: " + e, e);
        }
    }

    /** Throws here what the task's preparation threw there, as on local threads. */
    static Outcome outcome(byte[] answer) {
        String text = new String(answer, UTF_8);
        if (text.startsWith(REFUSED)) {
            throw new InputException(text.substring(REFUSED.length()));
        }
        return OutcomeText.read(text);
    }

    private static synchronized Sam load(Map<String, byte[]> jars, Path folder) throws IOException {
        Sam sam = LOADED.get(folder);
        if (sam == null) {
            Files.createDirectories(folder);
            for (Map.Entry<String, byte[]> jar : jars.entrySet()) {
                // The name is made ASCII, since a worker's locale may allow no other.
                Files.write(folder.resolve(URLEncoder.encode(jar.getKey(), UTF_8)), jar.getValue());
            }
            sam = Sam.create(folder).withThreads(1);
            LOADED.put(folder, sam);
        }
        return sam;
    }
}
