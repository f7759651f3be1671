package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static sam.cli.Run.sam;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sam.api.numeric.Quantiles;
import sam.api.result.Estimate;
import sam.autodiff.Sampling;
import sam.core.FittedModel;
import sam.core.PosteriorDraws;
import sam.core.Sam;
import sam.core.projection.Dynamics;
import sam.forecast.refpoints.DrawnPoints;
import sam.forecast.refpoints.ReferencePoints;
import sam.io.ModelFiles;
import sam.io.ResultFolder;
import sam.report.Verdict;

class SampleCommandTest {
    @TempDir
    Path folder;

    private Path model(String name, String settings) throws IOException {
        return Files.writeString(
                folder.resolve(name + ".yaml"),
                "data: '" + Run.EXAMPLE.resolve("data") + "'\nyears: 2017-2024\nfbar: 2-3\n"
                        + "catchability: free\nobservationVariance: {sd: constant}\n" + settings + "\n");
    }

    @Test
    void aForecastStartsFromThePosteriorsDraws() throws IOException {
        Path out = folder.resolve("out");
        Path model = model(
                "model",
                "forecast: {simulations: 4000}\nparameters:\n  fishing.Catch.rho: {fixed: 0.8}\n  fishing-sd.Catch.1-7: {fixed: 0.15}\n"
                        + "  survival-sd.2-8: {fixed: 0.1}\n  recruitment-sd.1: {fixed: 0.5}");
        Run run = sam(
                        "forecast",
                        model,
                        "--out",
                        out,
                        "--posterior",
                        "--chains",
                        2,
                        "--draws",
                        2000,
                        "--metric",
                        "fixed")
                .succeeded();

        Results results = new Results(out);
        double median = Quantiles.median(results.column("posterior-draws.csv", "ssb[2024]"));
        assertThat(results.column("posterior-summary.csv", "ssb")[7]).isCloseTo(median, withinPercentage(1e-4));
        assertThat(results.column("forecast.csv", "ssb")[0]).isCloseTo(median, withinPercentage(1e-3));
        assertThat(Files.readAllLines(out.resolve("posterior-summary.csv")).get(0))
                .isEqualTo(Files.readAllLines(out.resolve("summary.csv")).get(0));
        assertThat(run.out()).contains("The chains converged");
        assertThat(ResultFolder.verdict(out).findings())
                .anyMatch(finding -> finding.text().startsWith("sam forecast drew from the posterior"));

        sam("forecast", model, "--out", out).succeeded();
        assertThat(out.toFile().list()).contains("forecast.csv").doesNotContain("forecast-start.csv");
    }

    @Test
    void chainsThatAreTooShortAreMarkedAndNothingStartsFromThem() throws IOException {
        Path out = folder.resolve("out");
        Run run = sam("refpoints", model("model", ""), "--out", out, "--posterior", "--draws", 20, "--warmup", 20);

        assertThat(run.status()).isEqualTo(ExitStatus.NOT_CONVERGED);
        assertThat(out.toFile().list()).contains("posterior-draws.csv").doesNotContain("refpoints.csv");
        assertThat(ResultFolder.verdict(out).findings())
                .anyMatch(finding ->
                        finding.topic() == Verdict.Topic.POSTERIOR && finding.level() == Verdict.Level.FAILED);
    }

    @Test
    void aJointModelKeepsToItsUsersPriorsBoundsAndFixedValues() throws IOException {
        model("north", "");
        model(
                "south",
                "parameters:\n  fishing.Catch.rho: {prior: {centre: 0.2, sd: 0.01}}\n"
                        + "  recruitment-sd.1: {lower: 0.9, upper: 1}\n  survival-sd.2-8: {fixed: 0.1}");
        Path joint =
                Files.writeString(folder.resolve("joint.yaml"), "stocks: {north: north.yaml, south: south.yaml}\n");
        Path out = folder.resolve("out");
        sam("sample", joint, "--out", out, "--chains", 1, "--draws", 40, "--warmup", 30);

        Results results = new Results(out);
        assertThat(Arrays.stream(results.column("posterior-draws.csv", "south: recruitment-sd.1")))
                .allMatch(sd -> sd > 0.9 && sd < 1);
        assertThat(Arrays.stream(results.column("posterior-draws.csv", "south: fishing.Catch.rho")))
                .allMatch(rho -> Math.abs(rho - 0.2) < 0.05);
        assertThat(results.column("posterior-draws.csv", "ssb[2024]")[0])
                .isCloseTo(
                        results.column("posterior-draws.csv", "north: ssb[2024]")[0]
                                + results.column("posterior-draws.csv", "south: ssb[2024]")[0],
                        withinPercentage(1e-3));
        assertThat(out.resolve("posterior-priors.csv"))
                .content()
                .contains("north: fishing.Catch.rho,uniform from -1 to 1")
                .doesNotContain("south: fishing.Catch.rho", "south: recruitment-sd");
        assertThat(out.resolve("posterior.csv")).content().doesNotContain("south,survival-sd");
        assertThat(out.resolve("stocks/south/posterior-summary.csv")).exists();
    }

    @Test
    void referencePointsAndTrueStocksComeFromThePosteriorsOwnDraws() throws IOException {
        Sam sam = Sam.create();
        FittedModel fit = sam.fit(ModelFiles.readModel(model("model", ""), sam.catalogue(), null));
        PosteriorDraws draws = fit.sample(new Sampling(1, 50, 150, 0.8, Sampling.Metric.FOLLOWING, 1), 1, done -> {});

        double drawn = Dynamics.of(draws.fit())
                .draw(new SplittableRandom(1))
                .working("recruitment-sd.1")
                .orElseThrow();
        assertThat(Arrays.stream(draws.parameter("recruitment-sd.1")))
                .anyMatch(sd -> Math.abs(Math.log(sd) - drawn) < 1e-9);
        Estimate delta = ReferencePoints.of(fit.first(), 1, 1)
                .find("F35spr")
                .orElseThrow()
                .fbar();
        DrawnPoints.Point point = DrawnPoints.of(draws.fit().first(), 60, 1, 1).points().stream()
                .filter(each -> each.name().equals("F35spr"))
                .findFirst()
                .orElseThrow();
        assertThat(point.fbar().value()).isBetween(delta.low(), delta.high());
        assertThat(point.fbar().high() - point.fbar().low())
                .isCloseTo(delta.high() - delta.low(), withinPercentage(35));
        assertThat(point.fbarAbove()).isEqualTo(1);
    }

    @Test
    void optionsThatWouldDoNothingAreRefused() throws IOException {
        Path model = model("model", "forecast: {deterministic: true}");

        assertThat(sam("forecast", model, "--draws", 100).refusal()).contains("needs --posterior");
        assertThat(sam("forecast", model, "--posterior").refusal()).contains("deterministic");
        assertThat(sam("sample", model, "--metric", "dense").refusal()).contains("not 'dense'");
    }
}
