package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static sam.cli.Run.EXAMPLE;
import static sam.cli.Run.sam;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the commands from end to end on the simulated stock. */
class ExampleFitTest {
    private static final Path GROUPS = EXAMPLE.resolve("groups.yaml");

    private static Run splineRun;
    private static Results splines;
    private static Results groups;

    @TempDir
    Path folder;

    @BeforeAll
    static void fitBothModels(@TempDir Path results) {
        splines = new Results(results.resolve("splines"));
        splineRun =
                sam("fit", EXAMPLE, "--out", splines.folder(), "--threads", 2).succeeded();
        groups = Results.fit(GROUPS, results.resolve("groups"), "--threads", 2);
    }

    @Test
    void fitPrintsTheVerdictAndTheLastYears() throws IOException {
        double[] ssb = splines.column("summary.csv", "ssb");

        assertThat(splineRun.out())
                .startsWith("Glimmerfish: the fit converged.")
                .contains("Effective df", "Fbar 3-6", "Results are in " + splines.folder())
                .containsPattern("(?m)^2024 .* " + Math.round(ssb[ssb.length - 1]) + " ")
                .doesNotContain("AIC");
        assertThat(splines.json().path("converged").asBoolean()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"recruitment", "ssb", "fbar"})
    void theLimitsCoverTheSimulatedTruthInMostYears(String quantity) throws IOException {
        double[] truth = new Results(EXAMPLE).column("truth.csv", quantity);
        for (Results results : List.of(splines, groups)) {
            double[] low = results.column("summary.csv", quantity + "_low");
            double[] high = results.column("summary.csv", quantity + "_high");

            assertThat(low).hasSize(40);
            assertThat(IntStream.range(0, 40)
                            .filter(y -> low[y] < truth[y] && truth[y] < high[y])
                            .count())
                    .isGreaterThanOrEqualTo(34);
            assertThat(IntStream.range(0, 40).mapToDouble(y -> high[y] / low[y]))
                    .allMatch(width -> width < 3);
        }
    }

    @Test
    void oneThreadGivesTheSameFilesAndQuietPrintsNothing() {
        Run run = sam("fit", GROUPS, "--out", folder, "--threads", 1, "--seed", 7, "--quiet")
                .succeeded();

        assertThat(run.out()).isEmpty();
        for (String file : List.of("summary.csv", "at-age.csv", "parameters.csv")) {
            assertThat(folder.resolve(file))
                    .hasSameTextualContentAs(groups.folder().resolve(file));
        }
    }

    @Test
    void aFitThatFailsIsWrittenAndMarked() throws IOException {
        Run.copyFiles(EXAMPLE.resolve("data"), folder.resolve("data"));
        Files.writeString(folder.resolve("model.yaml"), "data: data\nobservationVariance: {sd: 1e-200}\n");
        Results results = new Results(folder.resolve("out"));

        Run run = sam("fit", folder, "--out", results.folder());

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.out()).contains("did NOT converge").doesNotContain("SSB");
        assertThat(run.err()).contains("Not converged: at the starting values");
        assertThat(results.json().path("converged").asBoolean(true)).isFalse();
    }

    @Test
    void aResultFolderIsAModel() throws IOException {
        assertThat(Results.fit(groups.folder(), folder).objective()).isCloseTo(groups.objective(), within(1e-6));
    }

    @Test
    void theSmootherOptionReplacesTheModelsOwn() throws IOException {
        Results replaced = Results.fit(GROUPS, folder, "--smoother", "cubic-regression");

        assertThat(replaced.objective())
                .isCloseTo(splines.objective(), within(1e-6))
                .isNotCloseTo(groups.objective(), within(1.0));
    }

    @Test
    void checkCountsWhatTheFitUses() throws IOException {
        assertThat(sam("check", GROUPS).succeeded().out().replaceAll(" +", " "))
                .contains("years 1985-2024, ages 1-8, Fbar over ages 3-6")
                .contains("2 Spring survey 1990-2024 1-8 0.200 280 0 0", "4 Eggs index of ssb 1995-2024 - 0.000 30 0 0")
                .contains("It has " + groups.json().path("parameters").asInt() + " parameters");
    }

    @Test
    void initWritesTheDefaultModelOnce() throws IOException {
        Path stock = Run.copyFiles(EXAMPLE.resolve("data"), folder.resolve("stock"));
        String printed = sam("init", stock, "--print").succeeded().out();
        assertThat(stock.resolve("model.yaml")).doesNotExist();

        sam("init", stock).succeeded();
        assertThat(stock.resolve("model.yaml")).hasContent(printed);
        assertThat(Results.fit(stock, folder.resolve("out")).objective()).isCloseTo(splines.objective(), within(1e-6));

        Files.writeString(stock.resolve("model.yaml"), "edited");
        assertThat(sam("init", stock).refusal()).contains("model.yaml exists");
        assertThat(stock.resolve("model.yaml")).hasContent("edited");
    }

    @Test
    void initStatesTheModelOfAConfiguration() throws IOException {
        Path stock = Run.copyFiles(EXAMPLE.resolve("data"), folder.resolve("stock"));
        Files.writeString(stock.resolve("model.cfg"), "$corFlag\n1\n$fbarRange\n3 6\n$keyVarLogN\n0 1 1 1 2 2 2 2\n");
        double configured = Results.fit(stock, folder.resolve("cfg")).objective();

        sam("init", stock).succeeded();
        Files.delete(stock.resolve("model.cfg"));

        assertThat(Results.fit(stock, folder.resolve("yaml")).objective()).isCloseTo(configured, within(1e-6));
    }
}
