package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static sam.cli.Run.sam;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AssessCommandTest {
    @TempDir
    Path folder;

    private Path model(String settings) throws IOException {
        Run.copyFiles(Run.EXAMPLE.resolve("data"), folder.resolve("data"));
        return Files.writeString(
                folder.resolve("model.yaml"),
                "data: data\nyears: 2010-2024\ncatchability: free\nobservationVariance: {sd: constant}\n" + settings
                        + "\n");
    }

    @Test
    void eachStepsFilesAreThoseOfItsOwnCommandWhichReplacesThem() throws IOException {
        Path model = model("forecast: {simulations: 20}");
        Path out = folder.resolve("out");
        sam("assess", model, "--out", out, "--peels", 1, "--jitter", 0, "--seed", 7)
                .succeeded();
        String forecast = Files.readString(out.resolve("forecast.csv"));
        assertThat(out.toFile().list())
                .contains("residuals.csv", "rho-slopes.csv", "leaveout.csv", "refpoints.csv")
                .doesNotContain("jitter.csv");

        sam("forecast", model, "--out", out, "--seed", 7).succeeded();
        sam("retro", model, "--out", out, "--peels", 2).succeeded();

        assertThat(out.resolve("forecast.csv")).hasContent(forecast);
        assertThat(out.toFile().list()).contains("residuals.csv").doesNotContain("rho-slopes.csv");
    }

    @Test
    void aRerunRemovesTheStepsThatItLeavesOutAndAdviceInOtherUnits() throws IOException {
        String advice = "forecast: {deterministic: true}\nunits: {weights: kg, numbers: ";
        Path model = model(advice + "thousands}");
        Path out = folder.resolve("out");
        sam("assess", model, "--out", out, "--peels", 1, "--jitter", 1).succeeded();
        sam("retro", model, "--out", out, "--peels", 1).succeeded();
        Files.writeString(out.resolve("notes.txt"), "mine");

        assertThat(sam("assess", model, "--out", out, "--peels", 0, "--jitter", 0)
                        .succeeded()
                        .err())
                .containsPattern("were removed: jitter-optima.csv, jitter.csv\\R");
        assertThat(out.toFile().list()).contains("retro.csv", "forecast.csv").doesNotContain("jitter.csv");

        assertThat(sam("fit", model(advice + "millions}"), "--out", out)
                        .succeeded()
                        .err())
                .containsPattern("were removed: .*forecast.csv, forecast.yaml, taf\\R");
        assertThat(out.toFile().list())
                .contains("retro.csv", "residuals.csv", "refpoints.csv", "notes.txt")
                .doesNotContain("forecast.csv", "taf");
    }

    @Test
    void anOptionIsNoChangeOfTheModelButAnEditIs() throws IOException {
        String rules = "referencePoints: {given: {Blim: 20000}}\nmse: {years: 2, rules: {a: index}, replicates: ";
        Path out = folder.resolve("out");
        sam("mse", model(rules + "100}"), "--replicates", 2, "--out", out).succeeded();

        assertThat(sam("fit", model(rules + "100}"), "--out", out).succeeded().err())
                .doesNotContain("removed");
        assertThat(out.resolve("mse.csv")).exists();
        assertThat(sam("fit", model(rules + "200}"), "--out", out).succeeded().err())
                .contains("removed", "mse.csv");
        assertThat(out.resolve("mse.csv")).doesNotExist();
    }

    @Test
    void anInterruptedRunKeepsItsFitAndItsFinishedSteps() throws IOException {
        Path out = folder.resolve("out");
        Run.interruptedAt("== residuals ==", "assess", model(""), "--out", out);
        assertThat(out.toFile().list()).contains("fit.json", "report.html").doesNotContain("residuals.csv");

        assertThat(Run.interruptedAt("== leaveout ==", "assess", out, "--out", out, "--peels", 1))
                .contains("Reopened the fit");
        assertThat(out.toFile().list()).contains("residuals.csv", "mohn.csv").doesNotContain("jitter.csv");
        sam("report", out).succeeded();
    }

    @Test
    void anInterruptedJointRunKeepsItsFitAndNoForecastOfOtherSettings() throws IOException {
        Path model = Run.copyTree(Run.ROOT.resolve("examples/twinfish"), folder.resolve("twinfish"))
                .resolve("model.yaml");
        Path out = folder.resolve("out");
        Files.writeString(model, Files.readString(model).replace("forecast:", "forecast:\n  simulations: 20"));
        Run.interruptedAt("== residuals ==", "assess", model, "--out", out);
        assertThat(sam("forecast", out, "--out", out).succeeded().out()).contains("Reopened the fit");

        Path edited = Run.copyTree(out, folder.resolve("edited")).resolve("model.yaml");
        Files.writeString(edited, Files.readString(edited).replace("simulations: 20", "simulations: 30"));
        assertThat(sam("fit", edited, "--out", out).succeeded().err())
                .contains(
                        "were removed: ",
                        "forecast.csv",
                        Path.of("stocks/coastal/forecast.csv").toString());
        assertThat(Run.texts(out).keySet()).noneMatch(name -> name.contains("forecast"));
    }

    @Test
    void aStepThatCannotBeDoneIsRecordedUntilItIs() throws IOException {
        Path model = model("fbar: 3-6\nforecast: {deterministic: true}");
        Path out = folder.resolve("out");

        Run run =
                sam("assess", model, "--out", out, "--peels", 30, "--jitter", 0).succeeded();
        assertThat(run.err()).contains("the step retro is skipped");
        assertThat(run.out().substring(run.out().indexOf("== verdict ==")))
                .contains(
                        String.format(
                                Locale.ROOT,
                                "SSB in 2025 is %,.0f.",
                                new Results(out).column("forecast.csv", "ssb")[1]),
                        "Fbar 3-6 in 2024 is ",
                        "PASSED: The fit converged",
                        "NOTE: Not in this result: retrospective and jitter.")
                .containsPattern("CHECK: The report lists \\d+ warning");
        assertThat(out.toFile().list()).contains("retro-warnings.csv", "forecast.csv");

        sam("retro", model, "--out", out, "--peels", 1).succeeded();
        assertThat(out.resolve("retro-warnings.csv")).doesNotExist();
    }

    @Test
    void reportRedrawsTheSamePageAndLeavesTheResultWhole() throws IOException {
        Path out = Results.fit(model(""), folder.resolve("out")).folder();
        byte[] page = Files.readAllBytes(out.resolve("report.html"));
        String record = Files.readString(out.resolve("fit.json"));
        Files.delete(out.resolve("report.html"));
        Files.writeString(out.resolve("mine.csv"), "not part of the result");

        sam("report", out).succeeded();

        assertThat(out.resolve("report.html")).hasBinaryContent(page);
        assertThat(out.resolve("fit.json")).hasContent(record);
        assertThat(out.resolve("mine.csv")).exists();
        assertThat(sam("report", folder.resolve("data")).refusal()).contains("not a result folder");
        Files.writeString(out.resolve("summary.csv"), "year,ssb\n2024,1\n");
        assertThat(sam("report", out).refusal()).contains("summary.csv", "was changed");
    }

    @Test
    void theScaledCatchIsTheReportedOneTimesItsYearsFactor() throws IOException {
        Results results = Results.fit(
                model("catchScaling: [{years: 2012, shared: a}, {years: 2015, shared: a}]"), folder.resolve("out"));
        double factor = Files.readAllLines(results.folder().resolve("parameters.csv")).stream()
                .filter(line -> line.startsWith("catch-scale"))
                .mapToDouble(line -> Double.parseDouble(line.split(",")[1]))
                .findFirst()
                .orElseThrow();
        double[] reported = results.column("catches.csv", "reported");
        double[] scaled = results.column("catches.csv", "scaled");
        double[] predicted = results.column("summary.csv", "catch");

        assertThat(reported).hasSize(15);
        for (int i = 0; i < reported.length; i++) {
            assertThat(scaled[i] / reported[i]).isCloseTo(i == 2 || i == 5 ? factor : 1, within(1e-12));
            assertThat(scaled[i]).isCloseTo(predicted[i], withinPercentage(25));
        }
    }
}
