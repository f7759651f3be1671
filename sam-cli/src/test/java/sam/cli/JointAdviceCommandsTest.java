package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JointAdviceCommandsTest {
    private static final Path TWINFISH = Run.ROOT.resolve("examples/twinfish");

    @Test
    void eachStockAndTheTotalGetTheFilesOfOneStock(@TempDir Path folder) throws IOException {
        Run run = Run.sam("assess", TWINFISH, "--peels", 1, "--jitter", 1, "--selftest", 1, "--out", folder)
                .succeeded();
        Results results = new Results(folder);
        Map<String, String> texts = Run.texts(folder);

        assertThat(run.out()).contains("Each stock at the total's Fmsy", "coastal is fished at");
        for (String file : List.of(
                "forecast.csv",
                "refpoints.csv",
                "equilibrium.csv",
                "retro.csv",
                "mohn.csv",
                "residuals.csv",
                "jitter.csv",
                "selftest.csv")) {
            assertThat(texts.get("stocks/coastal/" + file))
                    .startsWith(texts.get(file).lines().findFirst().orElseThrow())
                    .isNotEqualTo(texts.get(file));
        }
        for (String file : List.of("forecast.csv", "retro.csv")) {
            assertThat(results.column(file, "ssb")[0])
                    .isCloseTo(
                            results.column("stocks/coastal/" + file, "ssb")[0]
                                    + results.column("stocks/offshore/" + file, "ssb")[0],
                            withinPercentage(1));
        }
        assertThat(texts.get("refpoints-stocks.csv"))
                .startsWith("name,stock,multiplier,fbar,ssb,yield,")
                .contains("Fmsy,coastal,");

        assertThat(Run.sam("forecast", folder, "--seed", 7, "--out", folder)
                        .succeeded()
                        .out())
                .contains("Reopened", "with seed 7");
        assertThat(Run.texts(folder)).containsEntry("stocks/coastal/mohn.csv", texts.get("stocks/coastal/mohn.csv"));
        assertThat(Run.texts(folder).get("forecast.csv")).isNotEqualTo(texts.get("forecast.csv"));
    }

    @Test
    void whatTakesOnlyOneStockIsRefusedBeforeTheFit(@TempDir Path folder) {
        Run run = Run.sam("retro", TWINFISH, "--slopes", "--out", folder);

        assertThat(run.refusal()).contains("take only one stock");
        assertThat(run.out()).isEmpty();
        assertThat(Run.sam("compare", Run.ROOT.resolve("examples/glimmerfish"), TWINFISH, "--out", folder)
                        .refusal())
                .contains("a model of several stocks");
    }
}
