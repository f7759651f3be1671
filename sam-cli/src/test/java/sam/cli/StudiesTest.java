package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The cross-test, and the tables behind the charts that compare and check models. */
class StudiesTest {
    @TempDir
    Path folder = Path.of("");

    private Path model(String stock, String file, String more) throws IOException {
        if (!Files.exists(folder.resolve(stock))) {
            Run.copyFiles(Run.EXAMPLE.resolve("data"), folder.resolve(stock + "/data"));
        }
        return Files.writeString(
                folder.resolve(stock).resolve(file), Files.readString(Run.EXAMPLE.resolve("groups.yaml")) + more);
    }

    private Results run(String command, Object... arguments) {
        Path out = folder.resolve(command);
        Object[] all = new Object[arguments.length + 3];
        System.arraycopy(new Object[] {command, "--out", out}, 0, all, 0, 3);
        System.arraycopy(arguments, 0, all, 3, arguments.length);
        Run.sam(all).succeeded();
        return new Results(out);
    }

    @Test
    void aCopyOfTheModelGetsTheSameDataAndAWrongMortalityBiasesTheStock() throws IOException {
        String years = "years: 2008-2022\n";
        Path wrong = model("wrong", "model.yaml", years);
        Path mortality = folder.resolve("wrong/data/nm.dat");
        List<String> lines = Files.readAllLines(mortality);
        Files.write(
                mortality,
                IntStream.range(0, lines.size())
                        .mapToObj(i -> i < 5 ? lines.get(i) : lines.get(i).replaceAll("[\\d.]+", "0.6"))
                        .toList());
        Results results = run(
                "selftest",
                model("fish", "a.yaml", years),
                "--runs",
                3,
                "--keep-states",
                "--cross",
                model("fish", "b.yaml", years),
                "--cross",
                wrong);
        for (String column : new String[] {"bias", "absolute_error", "sd", "coverage"}) {
            double[] values = results.column("crosstest.csv", column);
            assertThat(Arrays.copyOfRange(values, 3, 6)).containsExactly(Arrays.copyOf(values, 3), within(1e-4));
        }
        double[] bias = results.column("crosstest.csv", "bias");
        assertThat(bias[1])
                .isCloseTo(
                        Arrays.stream(results.column("selftest.csv", "bias"), 15, 30)
                                .average()
                                .orElseThrow(),
                        within(1e-12));
        assertThat(bias[7]).isGreaterThan(bias[1] + 0.3);
        assertThat(results.column("crosstest.csv", "coverage")[7]).isLessThan(0.5);
        assertThat(Run.sam(
                                "selftest",
                                folder.resolve("fish/a.yaml"),
                                "--out",
                                folder.resolve("refused"),
                                "--cross",
                                model("fish", "long.yaml", "years: 2007-2022\n"))
                        .refusal())
                .contains("long.yaml", "in 2007");
    }

    @Test
    void residualsHaveTheFitsPredictionsAndTheFitItsExploitationRate() throws IOException {
        Results results = run("residuals", model("fish", "model.yaml", "years: 2012-2022\n"));
        double[] observed = results.column("observations.csv", "observed");
        double[] predicted = results.column("observations.csv", "predicted");
        assertThat(results.column("residuals.csv", "predicted"))
                .containsExactly(IntStream.range(0, observed.length)
                        .filter(i -> observed[i] > 0)
                        .mapToDouble(i -> predicted[i])
                        .toArray());
        assertThat(Arrays.stream(results.column("residual-spread.csv", "count"))
                        .limit(5)
                        .sum())
                .isEqualTo(9 * 8);
        double[] rates = results.column("exploitation.csv", "exploitation");
        assertThat(rates).hasSize(11);
        assertThat(rates[10])
                .isCloseTo(
                        results.column("summary.csv", "catch")[10] / results.column("summary.csv", "tsb")[10],
                        within(1e-12))
                .isStrictlyBetween(
                        results.column("exploitation.csv", "exploitation_low")[10],
                        results.column("exploitation.csv", "exploitation_high")[10]);
    }

    @Test
    void theAveragesDensityIsTheWeightedMixtureAndHasAreaOne() throws IOException {
        Results results = run(
                "compare",
                model("fish", "a.yaml", "years: 2010-2022\n"),
                model("fish", "b.yaml", "years: 2013-2022\n"),
                "--weights",
                "1,3",
                "--draws",
                400);
        double[] value = results.column("compare-density.csv", "value");
        double[] density = results.column("compare-density.csv", "density");
        assertThat(density).hasSize(3 * 3 * 200);
        assertThat(density[500]).isCloseTo(0.25 * density[100] + 0.75 * density[300], withinPercentage(1e-9));
        assertThat(IntStream.range(401, 600)
                        .mapToDouble(i -> (value[i] - value[i - 1]) * (density[i] + density[i - 1]) / 2)
                        .sum())
                .isCloseTo(1, within(0.01));
        double[] fishing = Arrays.copyOf(new Results(results.folder().resolve("model-1")).column("at-age.csv", "f"), 8);
        assertThat(results.column("compare-selectivity.csv", "selectivity"))
                .hasSize((13 + 10) * 8)
                .startsWith(fishing[0] / Arrays.stream(fishing).max().orElseThrow());
    }

    @Test
    void eachStockIsScoredAgainstItsOwnFirstModelFromColdStarts() throws IOException {
        Path one = model("one", "model.yaml", "years: 2005-2022\n");
        Results results = run(
                "validate",
                one,
                model("two", "model.yaml", "years: 2003-2022\n"),
                "--per-stock",
                1,
                "--against",
                "constant",
                "--scheme",
                "cross",
                "--years",
                "2020-2020",
                "--cold");
        double[] rmse = results.column("scores.csv", "rmse");
        int second = rmse.length / 2;
        double[] ratios = {rmse[1] / rmse[0], rmse[second + 1] / rmse[second]};
        assertThat(results.column("scores-across-stocks.csv", "median")[0])
                .isCloseTo((ratios[0] + ratios[1]) / 2, within(1e-12));
        assertThat(results.column("scores-across-stocks.csv", "min")[0]).isEqualTo(Math.min(ratios[0], ratios[1]));
        assertThat(Files.readAllLines(results.folder().resolve("folds.csv")).get(1))
                .endsWith(",cold");
        // The same optimum, by another path.
        assertThat(run("validate", one, "--scheme", "cross", "--years", "2020-2020")
                        .column("scores.csv", "rmse")[0])
                .isCloseTo(rmse[0], withinPercentage(0.1))
                .isNotEqualTo(rmse[0]);
        assertThat(Run.sam("validate", one, "--scheme", "cross", "--per-stock", 2)
                        .refusal())
                .contains("evenly");
    }
}
