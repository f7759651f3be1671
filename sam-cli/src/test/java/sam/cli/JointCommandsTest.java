package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every command that takes a model, on the joint example. They reopen one fit where they can. */
class JointCommandsTest {
    private static final Path TWINFISH = Run.ROOT.resolve("examples/twinfish");
    private static final String COASTAL = "stocks/coastal/";
    private static final String OFFSHORE = "stocks/offshore/";

    @TempDir
    static Path shared;

    private static Path fitted = Path.of("");
    private static Path other = Path.of("");

    @TempDir
    Path out;

    @BeforeAll
    static void fit() throws IOException {
        fitted = Results.fit(TWINFISH, shared.resolve("fitted")).folder();
        Path withoutWalk = Files.writeString(
                fitted.resolve("steady.yaml"),
                Files.readString(fitted.resolve("model.yaml")).replace("walk: true", "walk: false"));
        other = Results.fit(withoutWalk, shared.resolve("steady")).folder();
    }

    private void assertSsbAddsUp(String file, int row, double percent) throws IOException {
        Results results = new Results(out);
        assertThat(results.column(file, "ssb")[row])
                .isCloseTo(
                        results.column(COASTAL + file, "ssb")[row] + results.column(OFFSHORE + file, "ssb")[row],
                        withinPercentage(percent));
    }

    @Test
    void aCopyInAnotherFolderIsCrossTestedOnTheSameSumsAndSamples() throws IOException {
        Run.sam("selftest", fitted, "--cross", TWINFISH, "--runs", 1, "--keep-states", "--out", out)
                .succeeded();
        for (String file : List.of("crosstest.csv", COASTAL + "crosstest.csv")) {
            double[] errors = new Results(out).column(file, "absolute_error");
            assertThat(errors).hasSize(6);
            assertThat(errors[4]).isPositive().isCloseTo(errors[1], withinPercentage(0.1));
        }
    }

    @Test
    void assessGivesEachStockAndTheTotalTheFilesOfOneStock() throws IOException {
        Run run = Run.sam("assess", fitted, "--peels", 1, "--jitter", 1, "--selftest", 1, "--out", out)
                .succeeded();
        Map<String, String> texts = Run.texts(out);

        assertThat(run.out()).contains("Each stock at the total's Fmsy", "coastal is fished at");
        assertThat(run.err()).doesNotContain("skipped");
        for (String file : List.of(
                "forecast.csv",
                "refpoints.csv",
                "equilibrium.csv",
                "retro.csv",
                "mohn.csv",
                "rho-slopes.csv",
                "residuals.csv",
                "leaveout.csv",
                "jitter.csv",
                "selftest.csv")) {
            assertThat(texts.get(COASTAL + file))
                    .startsWith(texts.get(file).lines().findFirst().orElseThrow())
                    .isNotEqualTo(texts.get(file));
        }
        assertSsbAddsUp("forecast.csv", 0, 1);
        assertSsbAddsUp("retro.csv", 0, 1e-3);
        assertSsbAddsUp("leaveout.csv", 0, 1e-3);
        assertThat(texts.get("leaveout-fleets.csv")).contains("offshore: Spawning", "coastal: Spawning", ",Autumn,");
        assertThat(texts.get("refpoints-stocks.csv"))
                .startsWith("name,stock,multiplier,fbar,ssb,yield,")
                .contains("Fmsy,coastal,");

        assertThat(Run.sam("forecast", out, "--seed", 7, "--out", out)
                        .succeeded()
                        .out())
                .contains("Reopened", "with seed 7");
        assertThat(Run.texts(out)).containsEntry(COASTAL + "mohn.csv", texts.get(COASTAL + "mohn.csv"));
        assertThat(Run.texts(out).get("forecast.csv")).isNotEqualTo(texts.get("forecast.csv"));
        assertThat(Run.sam("report", out).succeeded().out()).contains("report.html");
    }

    @ParameterizedTest
    @ValueSource(strings = {"refpoints", "leaveout", "jitter --runs 1", "selftest --runs 1"})
    void aStepOfAssessAlsoRunsAlone(String line) throws IOException {
        List<String> words = List.of(line.split(" "));
        String file = words.get(0) + ".csv";

        Run.sam(Stream.concat(words.stream(), Stream.of(fitted, "--out", out)).toArray())
                .succeeded();

        Map<String, String> texts = Run.texts(out);
        assertThat(texts).containsKeys(file, COASTAL + file, OFFSHORE + file);
        assertThat(texts.get(COASTAL + file)).isNotEqualTo(texts.get(OFFSHORE + file));
    }

    @Test
    void assessJittersAFitThatFailed(@TempDir Path folder) throws IOException {
        Path model = Run.copyTree(TWINFISH, folder.resolve("twinfish"));
        Path coastal = model.resolve("coastal/model.yaml");
        Files.writeString(coastal, Files.readString(coastal).replace("{sd: constant}", "{sd: 1e-200}"));

        Run run = Run.sam("assess", model, "--jitter", 1, "--out", out);

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.out()).contains("0 of 1 jittered starts converged");
        assertThat(Run.texts(out))
                .containsKeys("jitter.csv", COASTAL + "jitter.csv", "NOT-CONVERGED.txt")
                .doesNotContainKey("retro.csv");
    }

    @Test
    void aProfileHoldsTheTotalSsb() throws IOException {
        Run.sam("profile", fitted, "--ssb", "--points", 2, "--out", out).succeeded();
        Results results = new Results(out);

        assertThat(results.column("profile.csv", "ssb")[0])
                .isCloseTo(results.column("profile.csv", "value")[0], withinPercentage(0.1));
        assertSsbAddsUp("profile.csv", 0, 1e-3);
    }

    @Test
    void aComparisonRanksTheWholeModelsAndAveragesEachStock() throws IOException {
        Run run =
                Run.sam("compare", fitted, other, "--draws", 200, "--out", out).succeeded();
        Results results = new Results(out);
        double[] weights = results.column("compare.csv", "weight");

        assertThat(run.err()).as("only one ratio of F walks").contains("different flat priors");
        assertThat(weights[0] + weights[1]).isCloseTo(1, within(1e-6));
        assertSsbAddsUp("compare-summary.csv", 0, 1e-3);
        assertSsbAddsUp("compare-average.csv", 15, 3);
        assertThat(out.resolve("compare-ages.csv")).content().contains("coastal: Spawning", "offshore: Spawning");
        assertThat(Run.sam("check", out.resolve("model-2")).succeeded().out()).contains("Summed fleet");
    }

    @Test
    void modelsOfOtherStocksGetNoAverage() {
        Run run = Run.sam(
                        "compare",
                        fitted,
                        Run.ROOT.resolve("examples/glimmerfish/groups.yaml"),
                        "--weights",
                        "1,1",
                        "--out",
                        out)
                .succeeded();

        assertThat(run.err()).contains("do not have the same stocks");
        assertThat(out.resolve("compare-average.csv")).doesNotExist();
    }

    @Test
    void validationPredictsEachStocksFleetsAndTheSums() {
        Run.sam("validate", fitted, other, "--scheme", "forward", "--years", 2024, "--out", out)
                .succeeded();

        assertThat(out.resolve("scores.csv"))
                .content()
                .contains("steady,surveys,coastal: Spawning,", "fitted,surveys,Autumn,");
    }

    @Test
    void theSelectedModelIsAJointModel() {
        Run.sam("select", other, "--folds", 3, "--smoothers", "constant", "--variances", "by-age", "--out", out)
                .succeeded();

        assertThat(out.resolve("selection.csv")).content().contains("correlation");
        assertThat(Run.sam("check", out.resolve("selected.yaml")).succeeded().out())
                .contains("Summed fleet")
                .isEqualTo(Run.sam("check", out).out());
    }

    @Test
    void aSimulatedRunIsAJointModel() {
        Run.sam("simulate", fitted, "--out", out).succeeded();

        assertThat(out.resolve("run-0001/" + COASTAL + "truth.csv")).exists();
        assertThat(Run.sam("check", out.resolve("run-0001")).succeeded().out()).contains("Summed fleet");
    }

    @Test
    void stocksThatAreCaughtTogetherShareTheirQuotas() throws IOException {
        Run run = Run.sam("mse", TWINFISH.resolve("mse.yaml"), "--replicates", 1, "--out", out)
                .succeeded();
        Results results = new Results(out);
        String file = "mse-replicates.csv";

        assertThat(run.err()).contains("offshore and coastal are fished together", "no more hauls");
        assertThat(results.column(COASTAL + file, "catch")[3] + results.column(OFFSHORE + file, "catch")[3])
                .isCloseTo(
                        results.column(COASTAL + file, "quota")[3] + results.column(OFFSHORE + file, "quota")[3],
                        withinPercentage(0.01));
    }

    @Test
    void anEvaluationGivesEachStockItsTablesAndCanBeRepeated(@TempDir Path folder) throws IOException {
        for (String name : List.of("a", "b")) {
            Files.writeString(folder.resolve(name + ".yaml"), """
        data: '%s'
        years: 2010-2024
        fbar: 3-6
        recruitment: constant
        catchability: free
        observationVariance: {sd: constant}
        referencePoints: {given: {Blim: 20000}}
        mse: {years: 2, replicates: 1, assessment: {parameters: fixed}, rules: {steady: {type: constant-f, f: %s}}}
        """.formatted(
                            Run.ROOT.resolve("examples/glimmerfish/data"), name.equals("a") ? 0.1 : 0.5));
        }
        Path model = Files.writeString(folder.resolve("model.yaml"), "stocks: {a: a.yaml, b: b.yaml}");

        Run.sam("mse", model, "--out", out).succeeded();
        Run.sam("mse", out.resolve("mse-model"), "--out", folder.resolve("again"))
                .succeeded();

        Results results = new Results(out);
        double[] quotas = results.column("stocks/a/mse-replicates.csv", "quota");
        assertThat(results.column("stocks/b/mse-replicates.csv", "quota")[1]).isGreaterThan(3 * quotas[1]);
        assertThat(new Results(folder.resolve("again")).column("stocks/a/mse-replicates.csv", "quota"))
                .containsExactly(quotas, within(0.01));
        assertThat(Run.texts(out).get("stocks/b/mse-rules.csv")).contains("steady,constant-f,f,0.5");
    }
}
