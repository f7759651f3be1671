package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static sam.cli.Run.sam;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CatalogueCommandTest {
    @TempDir
    Path scratch;

    private Path model(String name, String settings) throws IOException {
        return Files.writeString(
                scratch.resolve(name),
                "data: data\nyears: 2012-2024\nfbar: 3-6\ncatchability: constant\nobservationVariance: {sd: constant}\n"
                        + settings);
    }

    @Test
    void aModelThatFailsIsARowAndStopsNoOther() throws IOException {
        Run.copyFiles(Run.EXAMPLE.resolve("data"), scratch.resolve("data"));
        Results saved = Results.fit(
                model("ar.yaml", "recruitment: constant\nfleets: {Spring: {correlation: ar1, heavyTails: 0.01}}"),
                scratch.resolve("saved"));
        Path wrong = model("wrong.yaml", "recruitment: rickr");
        Path singular = model("singular.yaml", "fleets: {Catch: {extraSd: [{years: 2012-2024}]}}");
        Path out = scratch.resolve("out");

        sam("catalogue", wrong, singular, saved.folder(), "--out", out).succeeded();

        List<String> rows = Files.readAllLines(out.resolve("catalogue.csv"));
        assertThat(rows).hasSize(4);
        assertThat(rows.get(1)).contains(",failed,", "line 6", "ricker");
        assertThat(rows.get(2)).contains(",not converged,2012,2024,1,8,1,3,", "extraSd", "confounded");
        assertThat(rows.get(3))
                .contains(
                        ",converged,",
                        "," + saved.json().path("parameters") + "," + saved.objective() + ",",
                        ",3-6,constant,",
                        "Catch: independent; Spring: ar1; Autumn: independent",
                        "heavyTails");
        assertThat(out.resolve("catalogue-settings.csv")).content().contains(",Spring,heavyTails,0.01");
        assertThat(sam("catalogue", wrong, "--out", out, "--quiet").status()).isEqualTo(2);
    }
}
