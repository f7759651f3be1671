package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A slip reaches the user once from every command, and stays with the result. */
class SlipCommandsTest {
    private static final String FINDING = "if the decimal point slipped";

    @TempDir
    Path folder;

    /** A copy of an example, in which the first table of stock weights has a last value that is 10 times too high. */
    private Path withSlip(String example) throws IOException {
        Path model = Run.copyTree(Run.ROOT.resolve("examples").resolve(example), folder.resolve(example));
        try (Stream<Path> files = Files.walk(model)) {
            Path weights = files.filter(file -> file.endsWith("sw.dat"))
                    .sorted()
                    .findFirst()
                    .orElseThrow();
            Files.writeString(weights, Files.readString(weights).stripTrailing() + "e1\n");
        }
        return model;
    }

    private static void assertToldOnce(Object... arguments) {
        Run run = Run.sam(arguments).succeeded();
        assertThat((run.out() + run.err()).lines().filter(line -> line.contains(FINDING)))
                .singleElement()
                .asString()
                .contains("sw.dat, line ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"glimmerfish", "twinfish"})
    void checkAndFitWarnAndTheResultKeepsTheWarning(String example) throws IOException {
        Path model = withSlip(example);
        Path out = folder.resolve("out");
        assertToldOnce("check", model);
        assertToldOnce("fit", model, "--out", out);
        assertThat(out.resolve(example.equals("twinfish") ? "joint.json" : "fit.json"))
                .content()
                .contains(FINDING);
        assertThat(out.resolve("report.html")).content().contains(FINDING);
        assertToldOnce("retro", out, "--peels", 1, "--out", out);
    }
}
