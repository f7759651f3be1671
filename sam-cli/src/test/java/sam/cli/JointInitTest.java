package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JointInitTest {
    private static final Path TWINFISH = Run.ROOT.resolve("examples/twinfish");

    @TempDir
    Path folder;

    @Test
    void aFolderOfStocksGetsTheirJointModelAndItsExamplesAreValid() throws IOException {
        Run.copyTree(TWINFISH.resolve("offshore"), folder.resolve("offshore"));
        Run.copyTree(TWINFISH.resolve("coastal"), folder.resolve("coastal"));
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
        Path copy = Run.copyTree(TWINFISH, folder.resolve("copy"));
        Files.writeString(
                copy.resolve("model.yaml"),
                Run.sam("init", TWINFISH, "--print").succeeded().out());

        assertThat(Run.sam("check", copy).succeeded().out())
                .isEqualTo(Run.sam("check", TWINFISH).out());
    }
}
