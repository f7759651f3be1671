package sam.io.internal.result;

import java.util.Map;
import java.util.Optional;

/**
 * What one run of a command adds to a result.
 *
 * @param byCommand the contents by file name, of the command and of those that it ran as its steps
 * @param givenModel the fingerprint of the model as the user gave it, if the command's options may have changed it
 */
public record AddedFiles(String command, Map<String, Map<String, byte[]>> byCommand, Optional<String> givenModel) {
    /** A fit adds nothing. */
    static final AddedFiles OF_FIT = new AddedFiles("fit", Map.of("fit", Map.of()), Optional.empty());
}
