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
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulateCommandTest {
    private static final Path MODEL = EXAMPLE.resolve("groups.yaml");

    @TempDir
    Path folder;

    private Path simulate(String name, Object... options) {
        Path out = folder.resolve(name);
        sam(Stream.concat(Stream.of("simulate", MODEL, "--out", out), Stream.of(options))
                        .toArray())
                .succeeded();
        return out;
    }

    /** The numbers in one column, of the rows that start with the given text. */
    private static double[] column(Path file, String name, String start) throws IOException {
        List<String> lines = Files.readAllLines(file);
        int index = List.of(lines.get(0).split(",", -1)).indexOf(name);
        return lines.stream()
                .skip(1)
                .filter(line -> line.startsWith(start))
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[index]))
                .toArray();
    }

    @Test
    void aRunIsFittedAsItIsAndGivesBackItsTruth() throws IOException {
        Path run = simulate("runs", "--seed", 1).resolve("run-0001");
        sam("fit", run, "--out", folder.resolve("fit")).succeeded();

        double[] truth = column(run.resolve("truth.csv"), "value", "ssb,");
        double[] low = column(folder.resolve("fit/summary.csv"), "ssb_low", "");
        double[] high = column(folder.resolve("fit/summary.csv"), "ssb_high", "");
        assertThat(truth).hasSameSizeAs(low);
        assertThat(IntStream.range(0, truth.length)
                        .filter(i -> low[i] < truth[i] && truth[i] < high[i])
                        .count())
                .isGreaterThan(truth.length * 3L / 4);
    }

    @Test
    void theSameSeedGivesTheSameFilesOnAnyThreads() {
        Path one = simulate("one", "--runs", 2, "--seed", 5, "--threads", 1);
        Path three = simulate("three", "--runs", 2, "--seed", 5, "--threads", 3);

        for (String file : List.of("simulation.json", "run-0002/truth.csv", "run-0002/data/cn.dat")) {
            assertThat(three.resolve(file)).hasSameBinaryContentAs(one.resolve(file));
        }
    }

    @Test
    void keptStatesAreTheEstimatesAndOnlyTheDataDiffer() throws IOException {
        Path out = simulate("kept", "--runs", 2, "--keep-states");
        sam("fit", MODEL, "--out", out).succeeded();

        for (String quantity : List.of("recruitment", "ssb", "fbar")) {
            double[] estimates = column(out.resolve("summary.csv"), quantity, "");
            assertThat(column(out.resolve("run-0002/truth.csv"), "value", quantity + ","))
                    .containsExactly(estimates, within(1e-12 * estimates[0]));
        }
        assertThat(out.resolve("run-0002/data/cn.dat"))
                .content()
                .isNotEqualTo(Files.readString(out.resolve("run-0001/data/cn.dat")));
    }

    @Test
    void aFitThatDidNotConvergeGivesNothing() throws IOException {
        Run.copyFiles(EXAMPLE.resolve("data"), folder.resolve("data"));
        Path model =
                Files.writeString(folder.resolve("model.yaml"), "data: data\nobservationVariance: {sd: 1.0e-200}\n");

        Run run = sam("simulate", model, "--out", folder.resolve("out"));
        assertThat(run.status()).as(run.err()).isEqualTo(3);
        assertThat(run.err()).contains("Nothing was simulated");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aWrongNumberOfRunsIsRefused() {
        assertThat(sam("simulate", MODEL, "--runs", 0).refusal()).contains("runs", "from 1 to 1000");
    }

    @Test
    void biasCorrectionAddsMeansNearTheEstimates() throws IOException {
        sam("fit", MODEL, "--bias-correct", "--out", folder).succeeded();

        double[] estimates = column(folder.resolve("summary.csv"), "recruitment", "");
        double[] means = column(folder.resolve("summary.csv"), "recruitment_mean", "");
        int last = means.length - 1;
        assertThat(means[last] / estimates[last]).isStrictlyBetween(1.0, 1.2);
    }
}
