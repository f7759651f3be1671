package sam.io.internal.result;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;

/** A short text that tells sets of files apart. */
public final class Fingerprint {
    private Fingerprint() {}

    /** Of texts and their names. */
    public static String of(Map<String, String> texts) {
        return UUID.nameUUIDFromBytes(new TreeMap<>(texts).toString().getBytes(StandardCharsets.UTF_8))
                .toString();
    }
}
