package sam.diagnostics;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.IntFunction;
import sam.api.InputException;
import sam.api.plugin.Catalogue;
import sam.core.Sam;
import sam.diagnostics.internal.wire.Loaders;
import sam.diagnostics.internal.wire.Origins;
import sam.diagnostics.internal.wire.ValueReader;
import sam.diagnostics.internal.wire.ValueWriter;

/** What passes between a batch and a {@link Cluster}: the plugin jars and the task one way, and answers the other. */
final class Parcel {
    private static final String FORMAT = "sam-parcel-1";
    /** Starts the answer of a task that refused its input, which no outcome's text does. */
    private static final String REFUSED = "#";
    /** By folder of jars, so that the many batches of one command load their plugins once. */
    private static final Map<Path, Sam> LOADED = new HashMap<>();

    private Parcel() {}

    static byte[] pack(Batch.Task task, Catalogue catalogue) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeUTF(FORMAT);
            List<Path> jars = Loaders.pluginJars(catalogue);
            out.writeInt(jars.size());
            for (Path jar : jars) {
                byte[] content = Files.readAllBytes(jar);
                out.writeUTF(String.valueOf(jar.getFileName()));
                out.writeInt(content.length);
                out.write(content);
            }
            Origins.write(out, catalogue);
            new ValueWriter(out, catalogue).write(task);
        } catch (IOException e) {
            throw new InputException("a plugin jar cannot be read for sending to the cluster: " + e.getMessage(), e);
        }
        return bytes.toByteArray();
    }

    static IntFunction<byte[]> open(byte[] parcel, Path scratch) {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(parcel))) {
            if (!in.readUTF().equals(FORMAT)) {
                throw new IllegalArgumentException("the parcel is from another version of SAM");
            }
            Map<String, byte[]> jars = new TreeMap<>();
            for (int left = in.readInt(); left > 0; left--) {
                jars.put(in.readUTF(), in.readNBytes(in.readInt()));
            }
            String key = UUID.nameUUIDFromBytes(Arrays.copyOf(parcel, parcel.length - in.available()))
                    .toString();
            Sam sam = load(jars, scratch.resolve("plugins-" + key));
            Origins origins = new Origins(in, sam.catalogue());
            Batch.Job job = ((Batch.Task) Objects.requireNonNull(new ValueReader(in, sam).read())).prepare(sam);
            return index -> answer(Batch.attempt(job, index, sam), origins);
        } catch (InputException e) {
            return index -> (REFUSED + e.getMessage()).getBytes(UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] answer(Outcome outcome, Origins origins) {
        return OutcomeText.write(
                        new Outcome(outcome.values(), outcome.failure().map(origins::reword), outcome.warnings()))
                .getBytes(UTF_8);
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
                Files.write(folder.resolve(Loaders.portableName(jar.getKey())), jar.getValue());
            }
            sam = Sam.create(folder).withThreads(1);
            LOADED.put(folder, sam);
        }
        return sam;
    }
}
