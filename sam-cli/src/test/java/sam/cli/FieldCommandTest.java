package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static sam.cli.Run.sam;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FieldCommandTest {
    private static final Path WEIGHTS = Run.ROOT.resolve("examples/weights.dat");

    @TempDir
    Path folder;

    /** Without the index of SSB, nothing but their table bears on the weights. */
    @Test
    void aTableAloneGivesTheFieldOfTheAssessment() throws IOException {
        Path alone = folder.resolve("alone");
        assertThat(sam("field", "stock-weight", WEIGHTS, "--out", alone)
                        .succeeded()
                        .out())
                .contains("Converged", "Age");
        Run.copyFiles(Run.EXAMPLE.resolve("data"), folder.resolve("data"));
        Files.write(folder.resolve("data/sw.dat"), Files.readAllBytes(WEIGHTS));
        Path model = Files.writeString(
                folder.resolve("model.yaml"),
                "data: data\nfbar: 3-5\nstockWeightModel: field\ncatchability: free\nobservationVariance: {sd: constant}\nfleets: {4: {use: false}}\n");
        Results whole = Results.fit(model, folder.resolve("whole"));

        for (String column : List.of("year", "estimate", "low", "high")) {
            assertThat(new Results(alone).column("fields.csv", column))
                    .isNotEmpty()
                    .containsExactly(whole.column("fields.csv", column), within(1e-4));
        }
        assertThat(alone.resolve("field.json")).content().contains("\"converged\": true", "formatVersion");
    }

    @Test
    void badInputIsRefused() {
        Path out = folder.resolve("out");
        assertThat(sam("field", "weight", WEIGHTS, "--out", out).refusal()).contains("stock-weight");
        assertThat(sam("field", "maturity", WEIGHTS, "--out", out).refusal())
                .contains("weights.dat, line", "proportion");
        assertThat(sam("field", "stock-weight", WEIGHTS, "--mean", "fre", "--out", out)
                        .refusal())
                .contains("--mean", "free");
        assertThat(sam("field", "stock-weight", folder.resolve("absent.dat"), "--out", out)
                        .refusal())
                .contains("absent.dat");
        assertThat(sam("field", "stock-weight", Run.EXAMPLE.resolve("data/sw.dat"), "--out", out)
                        .refusal())
                .contains("sw.dat", "the same in every year");
        assertThat(out).doesNotExist();
    }
}
