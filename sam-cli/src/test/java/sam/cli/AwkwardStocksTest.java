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
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sam.api.Matrix;

/** Closures, unseen ages, two ages and no spawners, in stocks whose truth is known. */
class AwkwardStocksTest {
    private static final int FIRST = 2000;
    private static final int YEARS = 20;
    private static final double M = 0.3;
    private static final String PLAIN = "fbar: 2\ncatchability: constant\nobservationVariance: {sd: constant}\n";
    private static final BiPredicate<Integer, Integer> ALL_SEEN = (year, age) -> false;

    @TempDir
    Path scratch;

    /** Its tables are by year and age, both from 0. */
    private record Truth(Path folder, double[][] numbers, double[][] fishing) {
        double ssb(int year) {
            return IntStream.range(0, numbers[0].length)
                    .mapToDouble(a -> numbers[year - FIRST][a] * (a + 1))
                    .sum();
        }

        Path model(String settings) throws IOException {
            return Files.writeString(folder.resolve("model.yaml"), "data: data\n" + settings + "\n");
        }
    }

    /** All fish are mature and weigh their age. In a closed year, the catch weights are 0 as the catches are. */
    private Truth simulate(String name, int ages, List<Integer> closed, BiPredicate<Integer, Integer> unseen)
            throws IOException {
        Random random = new Random(5);
        double[][] n = new double[YEARS + 1][ages];
        double[][] f = new double[YEARS][ages];
        Arrays.setAll(n[0], a -> 1e5 * Math.exp(-0.9 * a));
        double level = 0.6;
        for (int y = 0; y < YEARS; y++) {
            level *= Math.exp(0.15 * random.nextGaussian());
            n[y + 1][0] = 1e5 * Math.exp(0.5 * random.nextGaussian());
            for (int a = 0; a < ages; a++) {
                f[y][a] = closed.contains(FIRST + y) ? 0 : a == 0 ? level / 4 : level;
                n[y + 1][Math.min(a + 1, ages - 1)] += n[y][a] * Math.exp(-f[y][a] - M + 0.05 * random.nextGaussian());
            }
        }
        Path data = Files.createDirectories(scratch.resolve(name).resolve("data"));
        Matrix.Entries error = (y, a) -> unseen.test(FIRST + y, a + 1) ? 0 : Math.exp(0.1 * random.nextGaussian());
        table(
                data.resolve("cn.dat"),
                ages,
                (y, a) -> n[y][a] * f[y][a] / (f[y][a] + M) * -Math.expm1(-f[y][a] - M) * error.at(y, a));
        table(data.resolve("cw.dat"), ages, (y, a) -> f[y][a] == 0 ? 0 : a + 1);
        table(data.resolve("sw.dat"), ages, (y, a) -> a + 1);
        table(data.resolve("mo.dat"), ages, (y, a) -> 1);
        table(data.resolve("nm.dat"), ages, (y, a) -> M);
        Files.writeString(
                data.resolve("survey.dat"),
                "Surveys\n101\nWinter\n2000 2019\n1 1 0 0\n1 " + ages + "\n"
                        + rows("1 ", ages, (y, a) -> n[y][a] / 100 * error.at(y, a)));
        return new Truth(scratch.resolve(name), n, f);
    }

    private static void table(Path file, int ages, Matrix.Entries cell) throws IOException {
        Files.writeString(file, "Table\n1 2\n2000 2019\n1 " + ages + "\n1\n" + rows("", ages, cell));
    }

    private static String rows(String start, int ages, Matrix.Entries cell) {
        return IntStream.range(0, YEARS)
                .mapToObj(y -> IntStream.range(0, ages)
                        .mapToObj(a -> Double.toString(cell.at(y, a)))
                        .collect(Collectors.joining(" ", start, "\n")))
                .collect(Collectors.joining());
    }

    private Run run(String command, Path model, Object... options) {
        List<Object> arguments = new ArrayList<>(List.of(command, model, "--out", scratch.resolve(command)));
        arguments.addAll(List.of(options));
        return sam(arguments.toArray());
    }

    private double[] column(String command, String file, String name) throws IOException {
        return new Results(scratch.resolve(command)).column(file, name);
    }

    /** Warnings may come before the error. */
    private static String refusal(Run run) {
        assertThat(run.status()).as(said(run)).isEqualTo(2);
        return run.err().substring(run.err().indexOf("Error: "));
    }

    private static String said(Run run) {
        return run.out() + run.err();
    }

    @Test
    void aClosedYearHasNoFishingAndTheStockSurvivesIt() throws IOException {
        Truth truth = simulate("closed", 5, List.of(2008, 2010, 2011), ALL_SEEN);
        run("fit", truth.model(PLAIN + "closedYears: [2008, 2010-2011]")).succeeded();

        for (int year = FIRST; year < FIRST + YEARS; year++) {
            assertThat(column("fit", "summary.csv", "ssb")[year - FIRST])
                    .isCloseTo(truth.ssb(year), withinPercentage(20));
            for (String name : List.of("fbar", "fbar_high", "catch", "catch_high")) {
                assertThat(column("fit", "summary.csv", name)[year - FIRST] == 0)
                        .isEqualTo(truth.fishing()[year - FIRST][0] == 0);
            }
        }
        assertThat(run("selftest", scratch.resolve("fit"), "--runs", 2)
                        .succeeded()
                        .out())
                .contains("Reopened");
        assertThat(scratch.resolve("selftest/selftest-runs.csv")).content().contains("1,true,true", "2,true,true");
        run("residuals", scratch.resolve("fit")).succeeded();
        assertThat(column("residuals", "residuals.csv", "residual")).hasSize(5 * (2 * YEARS - 3));
    }

    @Test
    void aClosedYearWithACatchOrOutsideTheDataIsRefused() throws IOException {
        Truth truth = simulate("closed", 5, List.of(2008), ALL_SEEN);

        assertThat(refusal(run("fit", truth.model("closedYears: [2008-2009]"))))
                .contains("line 2", "2009", "has a catch");
        assertThat(refusal(run("fit", truth.model("closedYears: [2008, 2020]"))))
                .contains("line 2", "2020", "2000-2019");
    }

    @Test
    void adviceAfterAClosureTakesTheSelectivityAndWeightsOfOpenYears() throws IOException {
        Truth truth = simulate("closed", 5, List.of(2018, 2019), ALL_SEEN);
        String closed = PLAIN + "closedYears: [2018-2019]\n";
        Path model = truth.model(closed + """
                referencePoints: {given: {Blim: 1000}}
                forecast:
                  deterministic: true
                  scenarios: {shut: [{fScale: 1}, {fScale: 1}], open: [{fScale: 1}, {f: 0.4}]}
                mse: {years: 2, replicates: 1, rules: {fixed: {type: constant-f, f: 0.4}}}
                """);

        run("forecast", model).succeeded();
        assertThat(column("forecast", "forecast.csv", "fbar"))
                .containsExactly(new double[] {0, 0, 0, 0.4}, within(1e-6));
        double recruits = column("forecast", "forecast.csv", "recruitment")[3];
        double older = truth.ssb(2020) - truth.numbers()[YEARS][0];
        assertThat(column("forecast", "forecast.csv", "catch")[3])
                .isCloseTo(
                        recruits * 0.1 / 0.4 * -Math.expm1(-0.4) + older * 0.4 / 0.7 * -Math.expm1(-0.7),
                        withinPercentage(15));
        assertThat(run("refpoints", model).succeeded().out()).contains("selectivity of 2017");
        run("mse", model).succeeded();
        assertThat(column("mse", "mse-replicates.csv", "fbar")[2]).isCloseTo(0.4, withinPercentage(30));

        assertThat(refusal(run("forecast", truth.model(closed + "forecast: {scenarios: {a: [{f: 0.4}]}}"))))
                .contains("2019", "closedYears");
        assertThat(refusal(run("forecast", truth.model(closed + "forecast: {selectivityYears: 2018-2019}"))))
                .contains("selectivityYears", "closedYears");
    }

    @Test
    void unseenOldAgesFallBackOnEstimatedMeansAndTheResultReopens() throws IOException {
        Truth truth = simulate("unseen", 6, List.of(), (year, age) -> year < 2003 && age > 3);
        Results asked = Results.fit(truth.model(PLAIN + "initialStates: estimated-means"), scratch.resolve("asked"));
        String notice = "no observation at ages 4-6";

        assertThat(said(run("fit", truth.model(PLAIN)).succeeded())).contains(notice, "estimated-means");
        assertThat(new Results(scratch.resolve("fit")).objective()).isCloseTo(asked.objective(), within(1e-6));
        assertThat(said(run("retro", scratch.resolve("fit"), "--peels", 1).succeeded()))
                .contains("Reopened", notice, "rho from 1 peel,");
    }

    @Test
    void aJointFitClosesAndFallsBackStockByStock() throws IOException {
        simulate("unseen", 6, List.of(), (year, age) -> year < 2003 && age > 3).model(PLAIN);
        simulate("closed", 5, List.of(2008), ALL_SEEN).model(PLAIN + "closedYears: 2008");
        Path joint = Files.writeString(scratch.resolve("joint.yaml"), "stocks: {a: unseen, b: closed}\n");

        assertThat(said(run("fit", joint).succeeded()))
                .contains("a: the first year")
                .doesNotContain("b: the first year");
        assertThat(run("retro", scratch.resolve("fit"), "--peels", 1)
                        .succeeded()
                        .out())
                .contains("Reopened");
        assertThat(column("fit", "stocks/b/summary.csv", "fbar")[8]).isZero();
        assertThat(column("fit", "stocks/a/summary.csv", "fbar")[8]).isPositive();
    }

    /** The ages hold 10, 10, 20, 45 and 15% of the catch in weight, whatever their numbers. */
    @Test
    void theDefaultAgesOfFbarSpanTheQuartilesOfTheCatchInWeightAndAreNamed() throws IOException {
        Truth truth = simulate("guess", 5, List.of(), ALL_SEEN);
        double[] shares = {10, 10, 20, 45, 15};
        table(truth.folder().resolve("data/cn.dat"), 5, (y, a) -> (50 + y) * shares[a] / (a + 1));

        assertThat(said(sam("check", truth.model("")).succeeded()))
                .contains("Fbar is the mean over ages 3-4", "Set 'fbar'");
    }

    @Test
    void aStockWithTwoAgesFitsWithDefaultSettings() throws IOException {
        Truth truth = simulate("two", 2, List.of(), ALL_SEEN);

        assertThat(said(run("fit", truth.model("")).succeeded()))
                .contains("only two ages", "states: [1, 2]", "Fbar is the mean over ages");
        assertThat(truth.ssb(2010))
                .isBetween(column("fit", "summary.csv", "ssb_low")[10], column("fit", "summary.csv", "ssb_high")[10]);
        assertThat(column("fit", "summary.csv", "ssb")[10]).isCloseTo(truth.ssb(2010), withinPercentage(50));
        assertThat(run("residuals", scratch.resolve("fit")).succeeded().out()).contains("Reopened");
    }

    @Test
    void anIndexOfWhatIsZeroIsRefusedInTheUsersWords() throws IOException {
        Truth truth = simulate("indexed", 5, List.of(2008), ALL_SEEN);
        Files.writeString(
                truth.folder().resolve("data/survey.dat"),
                "Surveys\n101\nEffort\n2000 2019\n1 1 0 0\n-1 -1\n" + rows("1 ", 1, (y, a) -> y + 1));

        assertThat(refusal(run("fit", truth.model("closedYears: 2008\nfleets: {Effort: {measures: fbar}}"))))
                .contains("Effort", "2008", "closedYears")
                .doesNotContain("sam.core");
        table(truth.folder().resolve("data/mo.dat"), 5, (y, a) -> 0);
        assertThat(refusal(run("fit", truth.model(""))))
                .contains("Effort", "maturity")
                .doesNotContain("sam.core");
    }

    @Test
    void aStockWithoutSpawnersSaysSoAndStillGetsItsCatchTable() throws IOException {
        Truth truth = simulate("barren", 5, List.of(), ALL_SEEN);
        table(truth.folder().resolve("data/mo.dat"), 5, (y, a) -> 0);
        Path model = truth.model(PLAIN + """
                referencePoints: {given: {Fmsy: 0.3, MSYBtrigger: 2000, Blim: 1000}}
                forecast: {deterministic: true, catchTable: {interim: [{fScale: 1}]}}
                """);

        assertThat(said(run("forecast", model).succeeded()))
                .contains("SSB is 0 in every year")
                .doesNotContain("java.");
        assertThat(refusal(run("refpoints", model))).contains("no fish are mature");
    }
}
