package sam.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds plugin jars from the sources among the test resources, so that their classes are on no class path. */
final class Plugins {
    private Plugins() {}

    /** One jar for each class. */
    static void build(Path folder, Path scratch, String... names) throws IOException {
        Files.createDirectories(folder);
        String api;
        try (Stream<Path> jars = Files.list(Standalone.SAM_JARS)) {
            api = jars.map(Path::toString)
                    .filter(jar -> jar.matches(".*/(sam-api|sam-autodiff|jspecify)-[^/]*"))
                    .collect(Collectors.joining(":"));
        }
        for (String name : names) {
            Path classes = scratch.resolve(name);
            Path services = Files.createDirectories(classes.resolve("META-INF/services"));
            Files.writeString(services.resolve("sam.api.plugin.Component"), "outside." + name, StandardCharsets.UTF_8);
            Path source = scratch.resolve(name + ".java");
            try (InputStream in = Plugins.class.getResourceAsStream("/" + name + ".java.txt")) {
                Files.copy(in, source);
            }
            tool("javac", "-cp", api, "-d", classes.toString(), source.toString());
            tool("jar", "cf", folder.resolve("my " + name + ".jar").toString(), "-C", classes.toString(), ".");
        }
    }

    private static void tool(String name, String... arguments) {
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }
}
