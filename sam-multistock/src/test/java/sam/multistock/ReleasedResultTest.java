package sam.multistock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static sam.multistock.SmallStocks.SAM;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sam.api.result.YearSummary;

/** A result folder that release 0.1 wrote for simulated stocks, less its pages. Later releases must open it: never write it anew. */
class ReleasedResultTest {
    private static final Path RESULT = Path.of("src/test/resources/results/0.1");

    @Test
    void itIsReopenedWithoutASearchAndWrittenAgainWithAForecast(@TempDir Path folder) throws IOException {
        Path copy = folder.resolve("result");
        try (Stream<Path> files = Files.walk(RESULT)) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(RESULT.relativize(file)));
            }
        }

        SavedJointFit saved = JointFiles.readFit(copy, SAM.catalogue());
        JointFit fit = JointSam.of(SAM).restore(saved);

        assertThat(JointFiles.fingerprint(saved.assessment(), SAM.catalogue()))
                .isEqualTo("9593cbc5-828d-3c16-a4b2-f060fd410aeb");
        assertThat(fit.failure()).isEmpty();
        assertThat(fit.objective()).isCloseTo(2007.917199759, within(1e-6));
        assertStored(fit.total(), RESULT);
        assertStored(fit.stock("coastal").summary(), RESULT.resolve("stocks/coastal"));

        JointFiles.write(fit, JointForecast.of(fit), SAM.catalogue(), copy);

        assertThat(JointFiles.readFit(copy, SAM.catalogue()).optimum()).isEqualTo(saved.optimum());
        assertThat(copy.resolve("stocks/coastal/forecast.csv")).content().contains("Half the F");
    }

    private static void assertStored(List<YearSummary> summary, Path folder) throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve("summary.csv"));
        int column = List.of(lines.get(0).split(",")).indexOf("ssb_low");
        assertThat(summary).hasSize(lines.size() - 1);
        for (int y = 0; y < summary.size(); y++) {
            assertThat(summary.get(y).ssb().low())
                    .isCloseTo(Double.parseDouble(lines.get(y + 1).split(",", -1)[column]), withinPercentage(1e-4));
        }
    }
}
