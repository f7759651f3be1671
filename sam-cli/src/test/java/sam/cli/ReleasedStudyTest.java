package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static sam.cli.Run.sam;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A comparison and a validation that release 0.1 wrote, less their reports. Later releases must open them: never write them anew. */
class ReleasedStudyTest {
    private static final Path RELEASED = Path.of("src/test/resources/results/0.1-study");

    @TempDir
    Path work;

    private Path study;

    @BeforeEach
    void copy() throws IOException {
        study = Run.copyTree(RELEASED, work.resolve("study"));
    }

    @Test
    void itsReportIsDrawnWithBothTables() {
        sam("report", study).succeeded();

        assertThat(study.resolve("report.html")).content().contains("225.0205", "412.8253");
    }

    @Test
    void itsModelsAreComparedAgainWithoutARefitAndKeepTheirScores() throws IOException {
        Run run = sam("compare", study.resolve("model-1"), study.resolve("model-2"), "--draws", 50, "--out", study)
                .succeeded();

        assertThat(run.out()).contains("Reopened the fit in " + study.resolve("model-2"));
        assertThat(new Results(study).column("compare.csv", "aic"))
                .containsExactly(new Results(RELEASED).column("compare.csv", "aic"), within(1e-6));
        assertThat(study.resolve("scores.csv")).hasSameBinaryContentAs(RELEASED.resolve("scores.csv"));
    }
}
