package sam.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sam.api.InputException;
import sam.api.plugin.Catalogue;
import sam.api.result.Estimate;
import sam.api.result.Fit;
import sam.api.result.SavedFit;
import sam.core.Sam;

/** A result folder that release 0.1 wrote for a simulated stock, with a retro, reference points and a forecast, less its page.
 * Later releases must open it: never write it anew. */
class ReleasedResultTest {
    private static final Path RESULT = Path.of("src/test/resources/results/0.1");

    @Test
    void itIsReopenedWithoutASearch() throws IOException {
        Sam sam = Sam.create();
        Fit fit = sam.restore(ResultFolder.read(RESULT, sam.catalogue()));
        JsonNode record = new ObjectMapper().readTree(RESULT.resolve("fit.json").toFile());
        // A search would take its own time, and end at other last digits.
        assertThat(fit.effort().seconds())
                .isEqualTo(record.at("/timings/seconds").asDouble());
        assertThat(fit.objective()).isEqualTo(record.path("objective").asDouble());
        assertThat(fit.maxGradient()).isEqualTo(record.path("maxGradient").asDouble());
        assertThat(fit.converged()).isTrue();
        List<String> summary = Files.readAllLines(RESULT.resolve("summary.csv"));
        List<String> header = List.of(summary.get(0).split(","));
        assertThat(fit.summary()).hasSize(summary.size() - 1);
        for (int y = 0; y < fit.summary().size(); y++) {
            String[] row = summary.get(y + 1).split(",");
            Estimate ssb = fit.summary().get(y).ssb();
            Map.of(
                            "ssb",
                            ssb.value(),
                            "ssb_low",
                            ssb.low(),
                            "ssb_mean",
                            fit.means().get(y).ssb())
                    .forEach((column, value) -> assertThat(value)
                            .isCloseTo(Double.parseDouble(row[header.indexOf(column)]), withinPercentage(1e-4)));
        }
    }

    @Test
    void ifAFormulaChangesItIsRefusedAndCanBeFittedAnew() {
        Sam sam = Sam.create();
        SavedFit saved = ResultFolder.read(RESULT, sam.catalogue());
        SavedFit earlier = new SavedFit(
                saved.assessment(), saved.optimum().replaceFirst("objective .*", "objective 40"), false, 1);
        assertThatThrownBy(() -> sam.restore(earlier))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("its objective was 40.0000");
        assertThat(sam.fit(saved.assessment()).objective())
                .isCloseTo(sam.restore(saved).objective(), within(1e-3));
    }

    @Test
    void aDamagedRecordIsReadOrNamed(@TempDir Path folder) throws IOException {
        copyTo(folder);
        Catalogue catalogue = Sam.create().catalogue();
        String optimum = ResultFolder.read(folder, catalogue).optimum();
        Random random = new Random(14);
        int refused = 0;
        for (int i = 0; i < Integer.getInteger("damaged", 100); i++) {
            String name = i % 4 == 0 ? "optimum.txt" : "fit.json";
            String whole = Files.readString(RESULT.resolve(name));
            Files.writeString(folder.resolve(name), DamagedSettingsTest.damaged(whole, random));
            try {
                assertThat(ResultFolder.read(folder, catalogue).optimum()).isEqualTo(optimum);
            } catch (InputException e) {
                refused++;
                assertThat(e).hasMessageStartingWith(folder.toString());
            }
            Files.writeString(folder.resolve(name), whole);
        }
        assertThat(refused).isGreaterThan(25);
    }

    private static void copyTo(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(RESULT)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, folder.resolve(RESULT.relativize(file)));
            }
        }
    }

    @Test
    void itIsKnownAsAResultThatMayBeReplaced(@TempDir Path folder) throws IOException {
        copyTo(folder);
        ResultFolder.checkWritable(folder);
        Files.writeString(folder.resolve("data/cn.dat"), "changed by its user");
        assertThatThrownBy(() -> ResultFolder.checkWritable(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cn.dat");
    }
}
