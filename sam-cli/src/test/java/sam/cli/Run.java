package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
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
