package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static sam.cli.Run.sam;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sam.io.ResultFolder;

class EnsembleCommandsTest {
    private static final String MODEL = """
            data: data
            years: 2012-2024
            fbar: 3-6
            catchability: free
            observationVariance: {sd: constant}
            referencePoints: {given: {Fmsy: 0.3, Blim: 10000, MSYBtrigger: 14000}}
            forecast:
              simulations: 400
              scenarios: {mixed: [{fScale: 1}, {fScale: 1}, {catch: 6000}, {exactCatch: 1000}]}
              catchTable: {interim: [{fScale: 1}], tac: 9000}
            """;

    @TempDir
    static Path folder = Path.of("");

    /** The second model has a higher M, and so a larger stock. */
    @BeforeAll
    static void fitTheModels() throws IOException {
        Run.copyFiles(Run.EXAMPLE.resolve("data"), folder.resolve("data"));
        sam("forecast", write("low.yaml", MODEL), "--out", folder.resolve("low"))
                .succeeded();
        String higher = "naturalMortalityScale: 2.5\n";
        sam("forecast", write("high.yaml", MODEL + higher), "--out", folder.resolve("high"))
                .succeeded();
    }

    @Test
    void allTheWeightOnOneModelGivesItsForecast() throws IOException {
        Path out = folder.resolve("one");
        sam("forecast", ensemble("{low: 3, high: 0}"), "--out", out).succeeded();

        assertThat(out.resolve("forecast.csv")).hasSameTextualContentAs(folder.resolve("low/forecast.csv"));
    }

    @Test
    void theLimitsSpanTheModelsAndTheTargetsHoldForAllTheDraws() throws IOException {
        Path out = folder.resolve("both");
        sam("forecast", ensemble("equal"), "--out", out).succeeded();

        for (String file : List.of("both/summary.csv", "both/forecast.csv")) {
            double low = column(file.replace("both", "low"), "ssb").get(0);
            double high = column(file.replace("both", "high"), "ssb").get(0);
            assertThat(high).isGreaterThan(1.3 * low);
            assertThat(column(file, "ssb").get(0)).isBetween(low, high);
            assertThat(column(file, "ssb_low").get(0)).isLessThan(low);
            assertThat(column(file, "ssb_high").get(0)).isGreaterThan(high);
        }
        List<Double> fbar = column("both/forecast.csv", "fbar");
        assertThat(fbar.get(1)).isCloseTo(fbar.get(0), withinPercentage(1e-4));
        assertThat(column("both/forecast.csv", "catch").get(2)).isCloseTo(6000, within(0.01));
        assertThat(column("both/forecast.csv", "catch_low").get(3)).isCloseTo(1000, within(0.01));
        assertThat(column("both/forecast.csv", "catch_high").get(3)).isCloseTo(1000, within(0.01));
        assertThat(column("both/advice-summary.csv", "SSB").get(0))
                .isCloseTo(column("both/summary.csv", "ssb").get(0), within(1.0));
        assertThat(ResultFolder.verdict(out).status()).hasSize(3);

        sam("fit", out, "--out", folder.resolve("again")).succeeded();
        assertThat(folder.resolve("again/summary.csv")).hasSameTextualContentAs(out.resolve("summary.csv"));
    }

    @Test
    void assessGivesTheAdviceAndTheWeightedMeanOfEachPoint() throws IOException {
        Path out = folder.resolve("assessed");
        assertThat(sam("assess", ensemble("{low: 3, high: 1}"), "--jitter", 1, "--out", out)
                        .succeeded()
                        .out())
                .contains("== verdict ==", "low 75%", "MSY approach");

        List<Double> weights = column("assessed/ensemble-refpoints.csv", "weight");
        List<Double> fbar = column("assessed/ensemble-refpoints.csv", "fbar");
        int low = Collections.indexOfSubList(weights, List.of(0.75, 0.25, 1.0));
        assertThat(fbar.get(low)).isNotEqualTo(fbar.get(low + 1));
        assertThat(fbar.get(low + 2)).isCloseTo(0.75 * fbar.get(low) + 0.25 * fbar.get(low + 1), within(1e-9));
    }

    @Test
    void aFoldsWeightsAreThoseOfTheYearsBeforeIt() throws IOException {
        String stacked = "weights: stacked\nstackingYears: 2\n";
        Path file = write("stacked.yaml", "ensemble: {low: low, high: high}\n" + stacked);
        sam("validate", file, "--scheme", "forward", "--years", "2024", "--out", folder.resolve("folds"))
                .succeeded();
        write("low-early.yaml", "base: low.yaml\nyears: 2012-2023\n");
        write("high-early.yaml", "base: high.yaml\nyears: 2012-2023\n");
        Path early = write("early.yaml", "ensemble: {low: low-early.yaml, high: high-early.yaml}\n" + stacked);
        sam("fit", early, "--out", folder.resolve("early")).succeeded();

        double weight = column("early/ensemble.csv", "weight").get(0);
        List<Double> scores = column("folds/predictions.csv", "log_score");
        int count = scores.size() / 3;
        assertThat(count).isPositive();
        for (int i = 0; i < count; i++) {
            double density = weight * Math.exp(-scores.get(i)) + (1 - weight) * Math.exp(-scores.get(count + i));
            assertThat(scores.get(2 * count + i)).isCloseTo(-Math.log(density), within(1e-3));
        }
    }

    @Test
    void whatAnEnsembleCannotDoIsRefused() throws IOException {
        Path out = folder.resolve("refused");
        assertThat(sam("retro", ensemble("equal"), "--out", out).refusal()).contains("this is an ensemble");
        assertThat(sam("validate", ensemble("aic"), "--scheme", "forward", "--out", out)
                        .refusal())
                .contains("left out");
        assertThat(sam("fit", ensemble("{low: 1}"), "--out", out).refusal()).contains("line 2", "'high' has no weight");
        assertThat(sam("fit", ensemble("{low: 1, high: -1}"), "--out", out).refusal())
                .contains("line 2", "at least 0");
        write("other.yaml", MODEL.replace("3-6", "3-5"));
        Path unlike = write("unlike.yaml", "ensemble: {low: low, other: other.yaml}");
        assertThat(sam("fit", unlike, "--out", out).refusal()).contains("low has 3-6, and other has 3-5");
    }

    private static Path ensemble(String weights) throws IOException {
        return write("ensemble.yaml", "ensemble: {low: low, high: high}\nweights: " + weights + "\n");
    }

    private static Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static List<Double> column(String file, String name) throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve(file));
        int place = Arrays.asList(lines.get(0).split(",")).indexOf(name);
        List<Double> values = new ArrayList<>();
        for (String line : lines.subList(1, lines.size())) {
            String cell = line.split(",", -1)[place];
            values.add(cell.isEmpty() ? Double.NaN : Double.parseDouble(cell));
        }
        return values;
    }
}
