package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RefpointsCommandTest {
    @Test
    void aRandomWalkHasPointsPerRecruitAndSaysWhyItHasNoMsy(@TempDir Path folder) throws IOException {
        Run run = Run.sam("refpoints", Run.EXAMPLE, "--out", folder).succeeded();
        assertThat(run.out())
                .contains("Fmsy, FmsyLower, FmsyUpper, F40ssb, Fcrash: does not exist: recruitment is a random walk");
        List<String> rows = Files.readAllLines(folder.resolve("refpoints.csv"));
        assertThat(rows.get(0)).startsWith("name,fbar,fbar_low,fbar_high,ssb,yield,recruitment,");
        assertThat(rows)
                .anyMatch(row -> row.startsWith("Fmsy,,,,,,,,,\"does not exist"))
                .anyMatch(row -> row.matches("F35spr(,0\\.\\d+){3},,,(,[\\d.E-]+){2},"));
    }

    @Test
    void aResultFolderRepeatsItsSimulationWithAPluginsCurve(@TempDir Path folder) throws IOException {
        Run.copyFiles(Run.EXAMPLE.resolve("data"), folder.resolve("data"));
        Path model = Files.writeString(folder.resolve("model.yaml"), """
                data: data
                fbar: 3-6
                recruitment: linear-trend
                referencePoints:
                  yield: landings
                  stochastic: {curve: mean, simulations: 10, years: 40, bootstrap: 0, adviceError: {sd: 0.2}}
                  given: {Blim: 1000}
                """);
        Run.sam("refpoints", model, "--out", folder.resolve("first"), "--seed", 3)
                .succeeded();
        Run.sam("refpoints", folder.resolve("first"), "--out", folder.resolve("second"), "--seed", 3)
                .succeeded();
        assertThat(folder.resolve("second/refpoints.csv"))
                .hasSameTextualContentAs(folder.resolve("first/refpoints.csv"))
                .content()
                .contains("\nF40ssb.mean,0.", "\nBpa,,,,1");
    }
}
