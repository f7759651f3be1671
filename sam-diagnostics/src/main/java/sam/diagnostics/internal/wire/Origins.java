package sam.diagnostics.internal.wire;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import sam.api.plugin.Catalogue;

/** Where the sender has each component, so that a worker's message names that jar and not its own passing copy. */
public final class Origins {
    /** By the path on this worker. */
    private final Map<String, String> atSender = new HashMap<>();

    public Origins(DataInput in, Catalogue here) throws IOException {
        Map<String, String> byName = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            byName.put(in.readUTF(), in.readUTF());
        }
        for (Catalogue.Entry entry : here.entries()) {
            atSender.put(entry.origin(), byName.getOrDefault(Loaders.name(entry), entry.origin()));
        }
    }

    public static void write(DataOutput out, Catalogue catalogue) throws IOException {
        out.writeInt(catalogue.entries().size());
        for (Catalogue.Entry entry : catalogue.entries()) {
            out.writeUTF(Loaders.name(entry));
            out.writeUTF(entry.origin());
        }
    }

    public String reword(String message) {
        String reworded = message;
        for (Map.Entry<String, String> origin : atSender.entrySet()) {
            reworded = reworded.replace(origin.getKey(), origin.getValue());
        }
        return reworded;
    }
}
