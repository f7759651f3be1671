package sam.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import sam.api.plugin.Component;
import sam.autodiff.Var;

/** The JDK's javac, jar and java, used as someone outside the project would use them. */
final class Toolchain {
    /** The API, and the module of its Var. */
    static final List<Path> API = List.of(home(Component.class), home(Var.class));

    private Toolchain() {}

    /** The jar or folder that holds a class. */
    static Path home(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    static List<Path> testClassPath() {
        return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .toList();
    }

    /** Compiles sources, given by the simple names of their classes. */
    static void compile(Map<String, String> sources, List<Path> classPath, Path classes) throws IOException {
        Path folder = Files.createTempDirectory(classes.getParent(), "src");
        List<String> arguments =
                new ArrayList<>(List.of("-proc:none", "-cp", joined(classPath), "-d", classes.toString()));
        for (Map.Entry<String, String> source : sources.entrySet()) {
            arguments.add(Files.writeString(folder.resolve(source.getKey() + ".java"), source.getValue())
                    .toString());
        }
        run("javac", arguments);
    }

    /** Packs the classes, with a service file that has this text. */
    static Path jar(Path jar, Path classes, String services) throws IOException {
        Path resources = Files.createTempDirectory(classes.getParent(), "resources");
        Files.writeString(
                Files.createDirectories(resources.resolve("META-INF/services")).resolve(Component.class.getName()),
                services);
        Files.createDirectories(jar.getParent());
        run(
                "jar",
                List.of(
                        "--create",
                        "--file",
                        jar.toString(),
                        "-C",
                        classes.toString(),
                        ".",
                        "-C",
                        resources.toString(),
                        "."));
        return jar;
    }

    /** Runs a program in a JVM of its own, and returns the lines of its standard output. */
    static List<String> java(Path folder, List<Path> classPath, Class<?> main, String... arguments)
            throws IOException, InterruptedException {
        Path out = folder.resolve("out.txt");
        Path err = folder.resolve("err.txt");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                joined(classPath),
                main.getName()));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES))
                    .as("the program ended")
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        assertThat(process.exitValue())
                .as("%s%n%s", Files.readString(out), Files.readString(err))
                .isZero();
        return Files.readAllLines(out);
    }

    private static void run(String tool, List<String> arguments) {
        StringWriter output = new StringWriter();
        PrintWriter writer = new PrintWriter(output, true);
        int status = ToolProvider.findFirst(tool).orElseThrow().run(writer, writer, arguments.toArray(String[]::new));
        assertThat(status).as("%s said: %s", tool, output).isZero();
    }

    private static String joined(List<Path> classPath) {
        return classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }
}
