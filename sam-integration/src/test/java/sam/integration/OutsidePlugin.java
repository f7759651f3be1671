package sam.integration;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** The source of a small plugin in the package {@code outside}. */
record OutsidePlugin(String className, String extensionPoint, String description, String members) {
    private static final String TEMPLATE = """
            package outside;

            import java.util.*;
            import java.util.function.*;
            import sam.api.*;
            import sam.api.distribution.*;
            import sam.api.fishing.*;
            import sam.api.observation.*;
            import sam.api.plugin.*;
            import sam.api.recruitment.*;
            import sam.api.smoothing.*;
            import sam.autodiff.Var;

            public final class %s implements %s<NoOptions> {
                public Description<NoOptions> describe() { %s }
                %s
            }
            """;

    /** A plugin whose name is that of its class, in lower case. */
    static OutsidePlugin of(String className, String extensionPoint, String members) {
        return new OutsidePlugin(className, extensionPoint, named(className.toLowerCase(Locale.ROOT)), members);
    }

    static OutsidePlugin smoother(String className, String body) {
        return of(
                className,
                "AgeSmoother",
                "public Basis basis(NoOptions o, Context c) { int n = c.ages().size(); " + body + " }");
    }

    /** Compiles the plugins together, against the API alone. */
    static Path compile(Collection<OutsidePlugin> plugins, Path folder) throws IOException {
        Path classes = folder.resolve("classes");
        Toolchain.compile(
                plugins.stream().collect(Collectors.toMap(OutsidePlugin::className, OutsidePlugin::source)),
                Toolchain.API,
                classes);
        return classes;
    }

    static String named(String name) {
        return "return Description.of(\"" + name + "\", \"A test\", \"None\");";
    }

    OutsidePlugin describedBy(String body) {
        return new OutsidePlugin(className, extensionPoint, body, members);
    }

    OutsidePlugin with(String member) {
        return new OutsidePlugin(className, extensionPoint, description, members + "\n" + member);
    }

    String name() {
        return className.toLowerCase(Locale.ROOT);
    }

    String qualifiedName() {
        return "outside." + className;
    }

    private String source() {
        return TEMPLATE.formatted(className, extensionPoint, description, members);
    }

    @Override
    public String toString() {
        return className;
    }
}
