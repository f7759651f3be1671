package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static sam.cli.Run.sam;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sam.diagnostics.Progress;

class DiagnosticsCommandsTest {
    @TempDir
    Path scratch;

    private Path model;
    private Path out;

    private Path model(String name, String settings) throws IOException {
        return Files.writeString(
                scratch.resolve(name),
                "data: '" + Run.EXAMPLE.resolve("data") + "'\nyears: 2010-2024\nfbar: 3-6\n"
                        + "catchability: free\nobservationVariance: {sd: constant}\n" + settings);
    }

    @BeforeEach
    void writeModel() throws IOException {
        model = model("plain.yaml", "");
        out = scratch.resolve("out");
    }

    @Test
    void theAnalysesGatherInOneFolderUntilTheModelChanges() throws IOException {
        Results results = Results.fit(model, out, "--bias-correct");
        Run retro = sam("retro", model, "--peels", 2, "--bootstrap", 2, "--out", out)
                .succeeded();
        sam("leaveout", out, "--out", out).succeeded();
        Run jitter = sam("jitter", model, "--runs", 2, "--out", out).succeeded();
        Run selfTest = sam("selftest", model, "--runs", 2, "--out", out).succeeded();
        sam("profile", model, "--mortality", "--from", 0.5, "--to", 2, "--points", 3, "--out", out)
                .succeeded();

        assertThat(retro.out()).contains("from 2 peels", "2023, 2022");
        assertThat(retro.err()).contains("fewer than 40 bootstrap runs");
        assertThat(jitter.out()).contains("2 of 2 jittered starts converged", "the fit");
        assertThat(selfTest.out()).contains("Of 2 refits to simulated data, 2 converged");
        assertThat(results.column("mohn.csv", "bootstrap_p")).hasSize(3);
        assertThat(results.column("leaveout.csv", "fleet")).containsOnly(2, 3, 4);
        assertThat(results.column("jitter.csv", "objective"))
                .containsExactly(new double[] {results.objective(), results.objective()}, within(1e-5));
        assertThat(results.column("profile.csv", "value")).containsExactly(0.5, 1, 2);
        assertThat(results.column("summary.csv", "ssb_mean")).hasSize(15);
        assertThat(out.resolve(".sam-journal")).doesNotExist();

        Run other = sam("fit", model("other.yaml", "recruitmentSd: 0.5"), "--out", out)
                .succeeded();
        assertThat(other.err()).contains("removed", "mohn.csv");
        assertThat(out.resolve("mohn.csv")).doesNotExist();
    }

    @Test
    void aRefitsOwnWarningsAreCountedAndListed() throws IOException {
        Run run = sam("selftest", model, "--runs", 12, "--out", out).succeeded();

        List<String> rows = Files.readAllLines(out.resolve("selftest-runs.csv"));
        long warned = rows.stream().skip(1).filter(row -> !row.endsWith(",")).count();
        assertThat(rows).anyMatch(row -> row.contains("at a boundary"));
        assertThat(rows.get(0)).endsWith("failure,warnings");
        assertThat(warned).isBetween(1L, 11L);
        assertThat(run.out()).contains(warned + " of 12 refits", "selftest-runs.csv lists them");
    }

    @Test
    void aRunThatCouldNotWriteItsResultsResumes() throws IOException {
        Path mine = Files.writeString(Files.createDirectories(out).resolve("retro.csv"), "mine");
        assertThat(sam("retro", model, "--peels", 2, "--out", out).refusal()).contains("retro.csv");
        Files.delete(mine);

        assertThat(sam("retro", model, "--peels", 3, "--out", out).succeeded().err())
                .contains("resuming, with 2 of 3 done before");
    }

    @Test
    void theStandardGraphsTakeFbarsRhoInTheLastCatchYearAndTheOthersInTheLastYear() throws IOException {
        Path data = Run.copyFiles(Run.EXAMPLE.resolve("data"), scratch.resolve("data"));
        List<String> catches = new ArrayList<>(Files.readAllLines(data.resolve("cn.dat")));
        catches.set(2, "1985 2023");
        Files.write(data.resolve("cn.dat"), catches.subList(0, catches.size() - 1));
        Path advice = Files.writeString(
                scratch.resolve("advice.yaml"), Files.readString(model).replaceFirst("data: .*", "data: data") + """
    forecast:
      deterministic: true
      standardGraphs: {stockCode: a, assessmentYear: 2024, contactPerson: b, stockCategory: 1}
    units: {numbers: thousands, weights: kg}
    """);

        sam("retro", advice, "--out", out).succeeded();
        sam("forecast", advice, "--out", out).succeeded();

        String xml = Files.readString(out.resolve("standard-graphs.xml"));
        ToDoubleFunction<String> field = name -> Double.parseDouble(xml.split("</?" + name + ">")[1]);
        double[] last = new Results(out).column("mohn.csv", "rho");
        double[] caught = new Results(out).column("mohn-catch-year.csv", "rho");
        assertThat(xml)
                .contains("<Assessment_retro-bias>", "<TerminalYear>2023<", "<RetroAssessment>5<", "<SSBrhoYear>Y<");
        assertThat(field.applyAsDouble("Recruitmentrho")).isEqualTo(last[0]);
        assertThat(field.applyAsDouble("SSBrho")).isEqualTo(last[1]);
        assertThat(field.applyAsDouble("Fbarrho")).isEqualTo(caught[2]).isNotEqualTo(last[2]);
    }

    @Test
    void compareAveragesOnlyWithWeights() throws IOException {
        Path splines = model("splines.yaml", "fleets: {Spring: {catchability: cubic-regression}}");

        assertThat(sam("compare", model, "--out", out, splines).succeeded().err())
                .contains("penalised");
        assertThat(out.resolve("compare-average.csv")).doesNotExist();
        assertThat(Files.readAllLines(out.resolve("compare-ages.csv")))
                .anyMatch(line -> line.matches("catchability,Spring,1(,[\\d.E-]+){6}"));

        sam("compare", model, model("fixed.yaml", "recruitmentSd: 0.5"), "--draws", 50, "--out", out)
                .succeeded();
        assertThat(Arrays.stream(new Results(out).column("compare.csv", "weight"))
                        .sum())
                .isCloseTo(1, within(1e-12));
        assertThat(new Results(out).column("compare-average.csv", "ssb")).hasSize(15);
    }

    @Test
    void badOptionsAreRefusedBeforeAnythingIsWritten() {
        assertThat(sam("retro", model, "--peels", 0, "--out", out).refusal()).contains("--peels");
        assertThat(sam("retro", model, "--keep-states", "--out", out).refusal()).contains("--bootstrap");
        assertThat(sam("jitter", model, "--sd", "NaN", "--out", out).refusal()).contains("sd");
        assertThat(sam("profile", model, "--ssb", "--mortality", "--out", out).refusal())
                .contains("one thing");
        assertThat(sam("compare", model, "--out", out).refusal()).contains("two or more");
        assertThat(sam("compare", model, out, "--weights", 1, "--out", out).refusal())
                .contains("--weights");
        assertThat(out).doesNotExist();
    }

    @Test
    void progressGivesTheTimeLeft() {
        assertThat(Batches.line(new Progress("Peels", 3, 9, 1, 0, 290)))
                .isEqualTo("Peels: 3 of 9, 1 failed, about 5 min left");
    }
}
