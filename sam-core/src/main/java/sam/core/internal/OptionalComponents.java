package sam.core.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import sam.api.plugin.ExtensionPoint;

/** The index of the components that the optional modules hold. It is read only to word an error. */
final class OptionalComponents {
    private static final String INDEX = "optional-components.txt";

    private OptionalComponents() {}

    static Optional<String> module(ExtensionPoint point, String name) {
        try (InputStream in = OptionalComponents.class.getResourceAsStream(INDEX)) {
            return new String(Objects.requireNonNull(in, INDEX).readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split(" ", -1))
                    .filter(words -> words[0].equals(point.name()) && words[1].equals(name))
                    .map(words -> words[2])
                    .findFirst();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
