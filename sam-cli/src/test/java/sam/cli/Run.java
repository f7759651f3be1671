package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One command, run in this JVM. */
record Run(int status, String out, String err) {
    static final Path ROOT = Path.of("").toAbsolutePath().getParent();
    static final Path EXAMPLE = ROOT.resolve("examples/glimmerfish");

    static Run sam(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                new Terminal(out, err),
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        return new Run(status, out.toString(), err.toString());
    }

    /** Stops a command where it prints this text, and gives what it had printed. */
    static String interruptedAt(String text, Object... arguments) {
        StringWriter out = new StringWriter() {
            @Override
            public void flush() {
                if (toString().stripTrailing().endsWith(text)) {
                    write("interrupted");
                    throw new IllegalStateException("interrupted");
                }
            }
        };
        Main.run(
                new Terminal(out, new StringWriter()),
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        assertThat(out.toString().stripTrailing()).endsWith("interrupted");
        return out.toString();
    }

    Run succeeded() {
        assertThat(status).as(err).isZero();
        return this;
    }

    /** Checks that the input was refused without a stack trace, and gives the message. */
    String refusal() {
        assertThat(status).as(out + err).isEqualTo(2);
        assertThat(err)
                .startsWith("Error: ")
                .doesNotContain("Exception")
                .doesNotContainPattern("(?m)^\\s+at [\\w.$/]+\\(");
        return err;
    }

    /** Runs a JVM with the tests' class path in a working directory, and gives what it printed. It must succeed. */
    static String java(Path directory, String... arguments) throws IOException, InterruptedException {
        Process process = start(directory, arguments);
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    /** Starts such a JVM. */
    static Process start(Path directory, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .start();
    }

    /** Every file under a folder, by its name there. An Office file has a character for each byte. */
    static Map<String, String> texts(Path folder) throws IOException {
        Map<String, String> texts = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                boolean zipped = file.toString().matches(".*\\.(docx|xlsx)");
                texts.put(
                        folder.relativize(file).toString(),
                        Files.readString(file, zipped ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8));
            }
        }
        return texts;
    }

    /** Copies a folder with all that is in it to a new one. */
    static Path copyTree(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(from.relativize(file)));
            }
        }
        return to;
    }

    /** Copies the files of one folder, but not its subfolders, into another. */
    static Path copyFiles(Path from, Path to) throws IOException {
        Files.createDirectories(to);
        try (Stream<Path> files = Files.list(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.write(to.resolve(file.getFileName()), Files.readAllBytes(file));
            }
        }
        return to;
    }
}
