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
    void itsRecordRepeatsItInPlaceWithTheSameColumnsAndNumbers() throws IOException {
        sam("mse", folder.resolve("mse.yaml"), "--seed", 7, "--out", folder).succeeded();

        assertThat(folder.resolve("report.html")).exists();
        for (String name : List.of("mse.csv", "mse-years.csv", "mse-replicates.csv", "mse-rules.csv")) {
            assertKept(name);
        }
    }

    /** No cell of these files has a comma. New columns may come. */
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
                if (wanted.matches("\\d[\\d.E-]*")) {
                    double number = Double.parseDouble(wanted);
                    assertThat(Double.parseDouble(found)).as(place).isCloseTo(number, within(1e-4 * number + 1e-9));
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
