package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static sam.cli.Run.sam;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.interactions.Actions;

/** The page in a real browser, for a stock whose survey is named with markup. */
class ReportPageTest {
    private static final String MARKUP = "</script><img src=x onerror=alert(1)> & {a|b}";

    @TempDir
    static Path folder;

    private static Browser browser;
    private static Results results;

    @BeforeAll
    static void assess() throws IOException {
        browser = Browser.start(folder);
        Path survey = Run.copyFiles(Run.EXAMPLE.resolve("data"), folder.resolve("data"))
                .resolve("survey.dat");
        Files.writeString(survey, Files.readString(survey).replace("Spring", MARKUP));
        results = new Results(folder.resolve("out"));
        Path model = model(
                "model",
                "units: {numbers: thousands, weights: kg}\ncatchability: free\n"
                        + "referencePoints: {given: {Blim: 20000, Bpa: 20000, Fmsy: 0.3, MSYBtrigger: 28000}}\n"
                        + "forecast: {simulations: 50, catchTable: {interim: [{fScale: 1}]}}");
        sam("assess", model, "--out", results.folder(), "--peels", 1, "--jitter", 1, "--selftest", 2)
                .succeeded();
    }

    @AfterAll
    static void quit() {
        if (browser != null) {
            browser.close();
        }
    }

    private static Path model(String name, String settings) throws IOException {
        return Files.writeString(folder.resolve(name + ".yaml"), "data: data\nyears: 2007-2024\n" + settings + "\n");
    }

    private static Path open(Path result) {
        Path page = result.resolve("report.html");
        browser.open(page);
        return page;
    }

    @Test
    void everySectionIsDrawnOfflineWithoutAnError() {
        Path page = open(results.folder());

        assertThat(browser.texts("h2"))
                .containsExactly(
                        "Stock",
                        "Data",
                        "Fit to the data",
                        "Parameters by age",
                        "Fishing",
                        "Recruitment",
                        "Residuals",
                        "Retrospective",
                        "Leave-out",
                        "Jitter",
                        "Self-test",
                        "Posterior",
                        "Forecast",
                        "Reference points",
                        "Model");
        assertThat(browser.texts("figure.chart svg"))
                .hasSameSizeAs(browser.texts("figure.chart"))
                .hasSizeGreaterThan(15)
                .noneMatch(text -> text.contains("NaN") || text.contains("undefined"));
        assertThat(browser.console()).isEmpty();
        assertThat(browser.requests().stream().filter(url -> !url.startsWith("data:")))
                .containsExactly(page.toUri().toString());
    }

    @Test
    void plottedValuesAndTheVerdictAreThoseOfTheFiles() throws IOException {
        open(results.folder());

        assertThat(browser.plotted("Standard graphs", 0, "line")).startsWith(results.column("summary.csv", "catch"));
        assertThat(browser.plotted("Standard graphs", 0, "scatter"))
                .containsExactly(results.column("catches.csv", "reported"));
        assertThat(browser.plotted("Standard graphs", 1, "line"))
                .startsWith(results.column("summary.csv", "recruitment"));
        double[] ssb = Arrays.copyOf(results.column("forecast.csv", "ssb"), 3);
        ssb[0] = results.column("summary.csv", "ssb")[17];
        assertThat(browser.plotted("Standard graphs", 3, "line"))
                .startsWith(results.column("summary.csv", "ssb"))
                .endsWith(ssb[0], ssb[1], ssb[2], 20000, 20000, 28000, 28000);
        assertThat(browser.plotted("Retrospective peels", 1, "line"))
                .endsWith(Arrays.copyOfRange(results.column("retro.csv", "fbar"), 1, 17));
        assertThat(browser.plotted("Forecast", 3, "line")).containsSequence(ssb);
        double[] fitted = Arrays.stream(browser.plotted("Fit to Catch", 0, "scatter"))
                .map(log -> Math.pow(10, log))
                .toArray();
        double[] observed = Files.readAllLines(results.folder().resolve("observations.csv")).stream()
                .map(line -> line.split(","))
                .filter(cells -> cells[1].equals("1") && cells[3].equals("1"))
                .mapToDouble(cells -> Double.parseDouble(cells[4]))
                .toArray();
        assertThat(fitted).hasSize(18).containsExactly(observed, within(1e-6));
        assertThat(String.join("\n", browser.texts(".verdict li")))
                .contains(
                        "The fit converged",
                        "residual tests",
                        String.format(Locale.ROOT, "rho for SSB is %.3f", results.column("mohn.csv", "rho")[1]));
    }

    @Test
    void bandsBubblesAndCurvesAreThoseOfTheFiles() throws IOException {
        open(results.folder());
        double[] low = results.column("summary.csv", "fbar_low");
        double[] high = results.column("summary.csv", "fbar_high");
        double[] residuals = numbers(results, "residuals.csv", "fleet", "1", "residual");
        double[] areas = browser.bubbles("One-step-ahead residuals", 0);
        double scale = Math.abs(residuals[0] / areas[0]);

        DoubleStream fitted = IntStream.range(0, 2 * low.length)
                .mapToDouble(i -> i < low.length ? low[i] : high[2 * low.length - 1 - i]);
        DoubleStream advised = DoubleStream.of(
                low[low.length - 1],
                results.column("forecast.csv", "fbar_low")[1],
                results.column("forecast.csv", "fbar_high")[1],
                high[low.length - 1]);

        assertThat(browser.banded("Standard graphs", 2))
                .containsExactly(DoubleStream.concat(fitted, advised).toArray(), within(1e-9));
        assertThat(Arrays.stream(areas).map(area -> scale * area).toArray()).containsExactly(residuals, within(1e-9));
        assertThat(browser.plotted("Q-Q plots", 0, "scatter"))
                .containsExactly(Arrays.stream(residuals).sorted().toArray());
        assertThat(browser.plotted("Observation sd by age", 0, "line"))
                .containsExactly(Arrays.copyOf(
                        numbers(results, "age-parameters.csv", "quantity", "observation-sd", "estimate"), 8));
        assertThat(browser.topLabel("Observation sd by age", 1))
                .isEqualTo(browser.topLabel("Observation sd by age", 0));
        assertThat(browser.plotted("Yield curves", 0, "line"))
                .startsWith(results.column("equilibrium.csv", "yield_per_recruit"));
        assertThat(browser.texts("#residuals svg text"))
                .contains("F at age 1", "F at age 7")
                .noneMatch(label -> label.startsWith("F state"));
        assertThat(browser.texts("tr.chosen td:first-child")).containsExactly("MSY approach");
    }

    @Test
    void statesOfFThatAreOutOfOrderKeepTheirNumbers() throws IOException {
        Path out = folder.resolve("shuffled");
        sam("residuals", model("shuffled", "catchability: free\nfishing: {states: [3-8, 1, 2]}"), "--out", out)
                .succeeded();
        open(out);

        assertThat(browser.texts("#residuals svg text"))
                .contains("F state 1 of Catch")
                .noneMatch(label -> label.startsWith("F at age"));
    }

    @Test
    void theLinkAndAProfileAreThoseOfTheFilesAndAPluginHasItsOwnWords() throws IOException {
        Results out = new Results(folder.resolve("link"));
        Path model =
                model("link", "catchability: polynomial\nobservationVariance: {type: prediction-link, sd: constant}");
        sam("profile", model, "--parameter", "recruitment-sd.1", "--points", 3, "--out", out.folder())
                .succeeded();
        open(out.folder());

        assertThat(Arrays.stream(browser.plotted("Variance against prediction", 0, "scatter"))
                        .map(Math::sqrt)
                        .sorted()
                        .toArray())
                .containsExactly(
                        Arrays.stream(numbers(out, "observations.csv", "fleet", "1", "sd"))
                                .sorted()
                                .toArray(),
                        within(1e-12));
        assertThat(browser.plotted("Profile over recruitment-sd.1", 0, "line"))
                .startsWith(out.column("profile.csv", "rise"));
        assertThat(String.join("\n", browser.texts("#model li")))
                .contains("is polynomial (a polynomial in age, shrunk slightly towards a constant; degree: 2, ");
        assertThat(browser.console()).isEmpty();
    }

    /** A column's numbers, in the rows that have this value under the key. */
    private static double[] numbers(Results result, String file, String key, String value, String column)
            throws IOException {
        List<String> lines = Files.readAllLines(result.folder().resolve(file));
        List<String> header = List.of(lines.get(0).split(","));
        return lines.stream()
                .map(line -> line.split(",", -1))
                .filter(cells -> cells[header.indexOf(key)].equals(value))
                .mapToDouble(cells -> Double.parseDouble(cells[header.indexOf(column)]))
                .toArray();
    }

    @Test
    void tablesTheMapOfFAndTheAdviceAreThoseOfTheFiles() throws IOException {
        open(results.folder());
        double[] f = results.column("at-age.csv", "f");
        double[] ssb = results.column("summary.csv", "ssb");
        double[] without = results.column("leaveout.csv", "ssb");
        double[] change = browser.numbers("Change from the full fit", 4);

        assertThat(browser.numbers("F at age (per year)", 3))
                .containsExactly(
                        IntStream.range(0, ssb.length)
                                .mapToDouble(year -> f[8 * year + 2])
                                .toArray(),
                        within(5e-4));
        assertThat(browser.plotted("F by year and age", 0, "scatter")).hasSameSizeAs(f);
        assertThat(change[change.length - 1])
                .isCloseTo(100 * (without[without.length - 1] / ssb[ssb.length - 1] - 1), within(0.05));
        assertThat(browser.numbers("Self-test of the parameters", 1))
                .containsExactly(results.column("selftest-parameters.csv", "bias"), within(5e-3));
        assertThat(browser.texts("main p").get(0))
                .startsWith(String.format(
                        Locale.ROOT,
                        "In the forecast from 2024, SSB in 2025 is %,.0f tonnes",
                        numbers(results, "forecast.csv", "scenario", "MSY approach", "ssb")[1]))
                .endsWith(String.format(
                        Locale.ROOT,
                        "Total catch (2025) under \"MSY approach\" is %,.0f tonnes.",
                        browser.numbers("Catch scenarios", 1)[0]));
    }

    @Test
    void printingDrawsEveryFigureWithinOneSheet() {
        browser.driver().get(results.folder().resolve("report.html").toUri().toString());
        browser.driver().executeScript("dispatchEvent(new Event('beforeprint'))");

        assertThat(browser.texts("details:not([open])")).isEmpty();
        assertThat(browser.texts("figure.chart svg")).hasSameSizeAs(browser.texts("figure.chart"));
        assertThat(browser.driver().executeScript("""
                return [...document.querySelectorAll('figure.chart svg')].map(each => each.getBoundingClientRect())
                    .every(box => box.width > 600 && box.width < 690 && box.height < 900)""")).isEqualTo(true);
        browser.driver().executeScript("dispatchEvent(new Event('afterprint'))");
        assertThat(browser.texts("details[open]")).isEmpty();
    }

    @Test
    void aFleetNamedWithMarkupStaysTextAlsoOnHover() {
        open(results.folder());
        new Actions(browser.driver(), Duration.ZERO)
                .moveToElement(browser.driver().findElement(By.cssSelector("#leave-out svg")))
                .perform();

        assertThat(browser.texts(".tip div")).anyMatch(line -> line.startsWith("Without " + MARKUP + ": 0."));
        assertThat(browser.texts("h3")).contains("Fit to " + MARKUP);
        assertThat(browser.texts("td")).contains(MARKUP);
        assertThat(browser.texts("svg text")).contains(MARKUP);
        assertThat(browser.texts("img")).isEmpty();
        assertThat(browser.console()).isEmpty();
    }

    @Test
    void figuresAndTablesAreSaved() throws IOException, InterruptedException {
        open(results.folder());
        browser.driver().executeScript("document.querySelectorAll('#data button').forEach(each => each.click())");

        assertThat(saved("data-by-fleet-and-year.svg"))
                .content()
                .startsWith("<svg")
                .contains("xmlns=", "&lt;/script&gt;")
                .doesNotContain("<img");
        assertThat(Files.readAllBytes(saved("data-by-fleet-and-year.png")))
                .startsWith(0x89, 'P', 'N', 'G')
                .hasSizeGreaterThan(5000);
        assertThat(Files.readAllLines(saved("fleets.csv")))
                .contains("2,\"" + MARKUP + "\",\"survey at age\",\"2007–2024\",\"1–8+\",144");
    }

    @Test
    void aNarrowScreenNeedsNoSidewaysScrolling() {
        browser.driver().manage().window().setSize(new Dimension(500, 900));
        try {
            open(results.folder());
            assertThat((Long) browser.driver().executeScript("return document.documentElement.scrollWidth"))
                    .isLessThanOrEqualTo(500);
        } finally {
            browser.driver().manage().window().setSize(new Dimension(1150, 1000));
        }
    }

    @Test
    void harvestRulesAreDrawnFromTheirFiles() throws IOException {
        Results out = new Results(folder.resolve("rules"));
        String settings =
                "catchability: free\nreferencePoints: {given: {Blim: 20000}}\nmse: {years: 2, replicates: 3, rules: {'007': index, '"
                        + MARKUP + "': {type: index, recent: 1}}}";
        sam("mse", model("rules", settings), "--out", out.folder()).succeeded();
        open(out.folder());

        double[] catches = out.column("mse.csv", "catch");
        assertThat(browser.plotted("Catch against risk", 0, "scatter")).containsExactly(catches[0], catches[3]);
        assertThat(browser.plotted("Futures by rule", 3, "line")).endsWith(out.column("mse-years.csv", "ssb"));
        assertThat(browser.texts("#harvest-rules td")).contains("007", MARKUP);
        assertThat(browser.texts("#harvest-rules svg"))
                .isNotEmpty()
                .noneMatch(text -> text.contains("NaN") || text.contains("undefined"));
        assertThat(browser.texts("img")).isEmpty();
        assertThat(browser.console()).isEmpty();
    }

    @Test
    void aFailedFitIsMarkedInTheVerdictAndInEveryFigure() throws IOException {
        Path out = folder.resolve("failed");
        assertThat(sam("fit", model("failing", "observationVariance: {sd: 1e-200}"), "--out", out)
                        .status())
                .isEqualTo(3);
        open(out);

        assertThat(browser.texts(".verdict li").get(0)).contains("did not converge");
        assertThat(browser.texts(".verdict .passed")).isEmpty();
        assertThat(browser.texts("svg")).isNotEmpty().allMatch(text -> text.contains("Not converged"));
        assertThat(browser.texts("figure:has(table)")).isNotEmpty().allMatch(text -> text.contains("Not converged"));
        assertThat(browser.console()).isEmpty();
    }

    @Test
    void axesAreInTheGivenUnits() throws IOException {
        open(results.folder());
        double largest =
                Arrays.stream(results.column("summary.csv", "ssb_high")).max().orElseThrow();
        List<String> labels = browser.texts("#stock svg text");

        assertThat(labels)
                .contains("SSB (thousand tonnes)", "Recruits (millions)", "Bpa = Blim 20,000 tonnes")
                .noneMatch(label -> label.matches("[\\d.]+[KM]"));
        assertThat(browser.topLabel("Standard graphs", 3)).isBetween(largest / 1000, 2 * largest / 1000);
        assertThat(browser.texts("th")).contains("SSB (tonnes)", "Recruitment at age 1 (thousands)");
        assertThat(browser.texts("#fit-to-the-data svg text")).contains("Catch (fish)", "Age 8+");
    }

    @Test
    void severalCatchFleetsAndACurveAreDrawnAndNoUnitIsAssumed() throws IOException {
        Results fleets = Results.fit(TwoFleets.write(folder, "recruitment: ricker"), folder.resolve("fleets"));
        open(fleets.folder());

        assertThat(browser.plotted("Stock and recruitment", 0, "line"))
                .isNotEmpty()
                .containsExactly(fleets.column("stock-recruitment.csv", "recruitment"));
        assertThat(browser.plotted("Standard graphs", 0, "scatter"))
                .containsExactlyInAnyOrder(fleets.column("catches.csv", "reported"));
        double[] fbar = fleets.column("summary.csv", "fbar");
        double[] parts = browser.plotted("F by catch fleet", 0, "line");
        assertThat(IntStream.range(0, fbar.length)
                        .mapToDouble(i -> parts[i] + parts[fbar.length + i])
                        .toArray())
                .containsExactly(fbar, within(1e-12));
        assertThat(browser.texts("#stock svg text")).contains("Recruits (data's unit)", "Reported for a sum of fleets");
        assertThat(browser.console()).isEmpty();
    }

    @Test
    void theVerdictHasTheWarningsOfAnalysesAndScaledCatchesAreDrawn() throws IOException {
        Path out = folder.resolve("warned");
        sam(
                        "forecast",
                        model(
                                "greedy",
                                "catchability: free\ncatchScaling: [{years: 2012-2014}]\nforecast: {deterministic: true, scenarios: {all: [{fScale: 1}, {catch: 1e12}]}}"),
                        "--out",
                        out)
                .succeeded();
        open(out);

        assertThat(browser.texts(".verdict .check"))
                .filteredOn(text -> text.contains("sam forecast: "))
                .singleElement()
                .asString()
                .contains("is unreachable");
        Results scaled = new Results(out);
        assertThat(browser.plotted("Reported and scaled catch", 0, "line"))
                .startsWith(Arrays.copyOfRange(scaled.column("catches.csv", "scaled"), 2, 11))
                .endsWith(Arrays.copyOfRange(scaled.column("catches.csv", "reported"), 2, 11));
    }

    @Test
    void aStudyHasItsModelsWarningsSettingsAndCitations() throws IOException {
        Path out = folder.resolve("study");
        Path first = model("first", "catchability: free\nobservationVariance: {sd: constant}");
        Path second = model(
                "second",
                "fbar: 2-3\ncatchability: free\nobservationVariance: {sd: constant}\nrecruitment: hockey-stick");
        sam("compare", first, second, "--out", out, "--draws", 20).succeeded();
        sam("validate", first, second, "--out", out, "--scheme", "forward", "--years", 2024)
                .succeeded();
        open(out);

        assertThat(browser.texts("h2")).containsExactly("Comparison", "Validation", "Model");
        assertThat(String.join("\n", browser.texts(".verdict .check")))
                .contains("sam compare: " + first, "Fbar at different ages");
        assertThat(browser.texts("#model h3")).startsWith("first.yaml", "second.yaml");
        assertThat(browser.texts(".verdict .note")).anyMatch(text -> text.contains("Over 1 held-out year, the lowest"));
        assertThat(browser.texts("#validation td:first-child")).containsOnly("first.yaml", "second.yaml");
        assertThat(browser.numbers("Validation scores", 7))
                .containsExactly(new Results(out).column("scores.csv", "relative_rmse"), within(5e-4));
        assertThat(browser.plotted("The stock by model", 2, "line"))
                .startsWith(new Results(out).column("compare-summary.csv", "ssb"));
        assertThat(browser.texts("pre")).hasSize(2).last().asString().contains("hockey-stick");
        assertThat(browser.texts("#model li")).anyMatch(text -> text.startsWith("Barrowman and Myers (2000)"));
        assertThat(browser.console()).isEmpty();
    }

    private static Path saved(String name) throws IOException, InterruptedException {
        Path file = folder.resolve(name);
        for (int tries = 0; tries < 600 && !(Files.exists(file) && Files.size(file) > 0); tries++) {
            Thread.sleep(50);
        }
        return file;
    }
}
