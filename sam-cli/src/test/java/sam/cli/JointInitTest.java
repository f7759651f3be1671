package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JointInitTest {
    private static final Path TWINFISH = Run.ROOT.resolve("examples/twinfish");

    @TempDir
    Path folder;

    private void copy(String part) throws IOException {
        try (Stream<Path> files = Files.walk(TWINFISH.resolve(part))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(TWINFISH.relativize(file)));
            }
        }
    }

    @Test
    void aFolderOfStocksGetsTheirJointModelAndItsExamplesAreValid() throws IOException {
        copy("offshore");
        copy("coastal");
        Files.createDirectory(folder.resolve("notes"));

        Run.sam("init", folder).succeeded();
        Path file = folder.resolve("model.yaml");
        String text = Files.readString(file);

        assertThat(text).contains("stocks: {coastal: coastal, offshore: offshore}");
        assertThat(Run.sam("init", folder).refusal()).contains("exists");
        for (String key : List.of("name", "correlations", "shared", "sums", "scaledFishing", "forecast")) {
            assertThat(text).contains("# " + key + ":");
            Files.writeString(file, text.replace("# " + key + ":", key + ":"));
            assertThat(Run.sam("check", folder).succeeded().out()).contains("coastal: years", "offshore: years");
        }
    }

    @Test
    void aJointModelIsPrintedWithWhatItsStocksShare() throws IOException {
        for (String part : List.of("offshore", "coastal", "baseline.csv", "hauls.csv")) {
            copy(part);
        }
        Files.writeString(
                folder.resolve("model.yaml"),
                Run.sam("init", TWINFISH, "--print").succeeded().out());

        assertThat(Run.sam("check", folder).succeeded().out())
                .isEqualTo(Run.sam("check", TWINFISH).out());
    }
}
