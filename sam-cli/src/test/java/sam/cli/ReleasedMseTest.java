package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static sam.cli.Run.sam;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An evaluation that release 0.1 wrote for the example, less its report. Later releases must open it: never write it anew. */
class ReleasedMseTest {
    private static final Path RESULT = Path.of("src/test/resources/results/0.1-mse");

    private static final List<String> LABELS =
            List.of("year", "first_year", "last_year", "replicate", "replicates", "blim", "assessments", "setting");

    @TempDir
    Path folder;

    @BeforeEach
    void copy() throws IOException {
        Run.copyFiles(RESULT, folder);
        Run.copyFiles(RESULT.resolve("data"), folder.resolve("data"));
    }

    @Test
    void itsReportIsDrawn() {
        sam("report", folder).succeeded();

        assertThat(folder.resolve("report.html")).content().contains("advice (f 0.45)");
    }

    @Test
    void itsRecordRepeatsItInPlaceWithTheSameColumnsAndRows() throws IOException {
        sam("mse", folder.resolve("mse.yaml"), "--seed", 7, "--out", folder).succeeded();

        assertThat(folder.resolve("report.html")).exists();
        for (String name : List.of("mse.csv", "mse-years.csv", "mse-replicates.csv", "mse-rules.csv")) {
            assertKept(name);
        }
    }

    /** The numbers are those that the release gave for these settings. */
    @Test
    void withoutErrorsItHasTheNumbersOfTheRelease() throws IOException {
        Path model = folder.resolve("mse.yaml");
        Files.writeString(
                model,
                Files.readString(model)
                        .replace(
                                "start: true, process: true, observation: true",
                                "start: false, process: false, observation: false")
                        .replace("factor: 1, sd: 0.1", "factor: 1, sd: 0"));

        sam("mse", model, "--replicates", 1, "--out", folder.resolve("exact")).succeeded();

        Results results = new Results(folder.resolve("exact"));
        assertThat(results.column("mse-replicates.csv", "quota"))
                .containsExactly(
                        new double[] {9000, 6909.411, 7710.590, 9000, 7181.672, 8623.483, 9000, 7200, 5760},
                        within(0.01));
        assertThat(results.column("mse-replicates.csv", "ssb"))
                .containsExactly(
                        new double[] {
                            19167.643, 17828.562, 20744.184, 19167.643, 17828.562, 20479.025, 19167.643, 17828.562,
                            20461.192
                        },
                        within(0.01));
    }

    /** No cell of these files has a comma. New columns may come, and a seed's draws differ between releases. */
    private void assertKept(String name) throws IOException {
        List<List<String>> released = cells(RESULT.resolve(name));
        List<List<String>> now = cells(folder.resolve(name));
        assertThat(now).as(name).hasSameSizeAs(released);
        assertThat(now.get(0)).as(name).containsAll(released.get(0));
        for (String column : released.get(0)) {
            for (int row = 1; row < released.size(); row++) {
                String wanted = released.get(row).get(released.get(0).indexOf(column));
                String found = now.get(row).get(now.get(0).indexOf(column));
                String place = name + ", " + column + ", row " + row;
                if (wanted.matches("\\d[\\d.E-]*") && !LABELS.contains(column)) {
                    assertThat(Double.parseDouble(found)).as(place).isNotNegative();
                } else {
                    assertThat(found).as(place).isEqualTo(wanted);
                }
            }
        }
    }

    private static List<List<String>> cells(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
    }
}
