package sam.diagnostics;

import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectStreamClass;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import sam.core.Sam;

/** Reads what {@link TaskOutput} wrote, with the components of this process. */
final class TaskInput extends ObjectInputStream {
    private final Sam sam;

    TaskInput(InputStream in, Sam sam) throws IOException {
        super(in);
        this.sam = sam;
        enableResolveObject(true);
    }

    @Override
    protected Class<?> resolveClass(ObjectStreamClass type) throws IOException, ClassNotFoundException {
        String component = readUTF();
        return Class.forName(
                type.getName(),
                false,
                sam.catalogue().entries().stream()
                        .filter(entry -> PluginJars.name(entry).equals(component))
                        .findFirst()
                        .map(PluginJars::loader)
                        .orElse(PluginJars.CLASS_PATH));
    }

    @Override
    protected @Nullable Object resolveObject(@Nullable Object value) {
        try {
            return value instanceof TaskOutput.StandIn standIn
                    ? standIn.recipe().build(sam)
                    : value;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(
                    "a value that was sent cannot be rebuilt: " + Objects.requireNonNullElse(e.getCause(), e), e);
        }
    }
}
