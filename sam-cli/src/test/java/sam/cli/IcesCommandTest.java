package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IcesCommandTest {
    private static final String MODEL = """
            data: data
            units: {numbers: thousands, weights: kg}
            fbar: 3-6
            referencePoints:
              given: {Blim: 20000, Flim: 0.9}
              ices: {curves: [segmented-at-blim, {type: ricker}, linear-trend], runs: 100, maxRuns: 100, years: 100}
            forecast:
              deterministic: true
              catchTable: {interim: [{fScale: 1}, {catch: 9000}]}
              standardGraphs: {stockCode: gli.27.4, assessmentYear: 2025, contactPerson: a@example.org, stockCategory: 1}
            """;

    @Test
    void anEvaluationTakesThePointsThatAreNotGiven(@TempDir Path folder) throws IOException {
        Run.copyFiles(Run.EXAMPLE.resolve("data"), folder.resolve("data"));
        String model = """
                data: data
                years: 2013-2024
                plusGroup: 5
                fbar: 3-4
                recruitment: constant
                catchability: free
                observationVariance: {sd: constant}
                naturalMortalityDrift: random-walk
                parameters: {natural-mortality-drift.sd: {fixed: 0.05}}
                referencePoints:
                  given: {Blim: 20000}
                  stochastic: {simulations: 10, years: 40, bootstrap: 0}
                  ices: {curves: [segmented-at-blim], runs: 100, maxRuns: 100, years: 100}
                mse: {years: 1, replicates: 1, firstQuota: 5000, rules: {taken: {type: constant-f}%s}}
                """;
        Path file = Files.writeString(folder.resolve("model.yaml"), model.formatted(""));
        Results points = new Results(folder.resolve("points"));
        assertThat(Run.sam("refpoints", file, "--out", points.folder())
                        .succeeded()
                        .out())
                .contains("(naturalMortalityDrift) is held at its mean over 2020-2024");
        Files.writeString(file, model.formatted(", stated: {type: constant-f, f: " + fmsy(points.folder()) + "}"));

        Results mse = new Results(folder.resolve("mse"));
        assertThat(Run.sam("mse", file, "--out", mse.folder()).succeeded().err())
                .contains("come from the EqSim procedure: Fmsy 0.");
        double[] caught = mse.column("mse.csv", "catch");
        assertThat(caught[0]).isPositive().isEqualTo(caught[caught.length / 2]);
    }

    @Test
    void aForecastOfTheResultTakesThePointsThatAreNotGiven(@TempDir Path folder) throws IOException {
        Run.copyFiles(Run.EXAMPLE.resolve("data"), folder.resolve("data"));
        Path model = Files.writeString(folder.resolve("model.yaml"), MODEL);
        Path first = folder.resolve("first");

        assertThat(Run.sam("refpoints", model, "--out", first, "--seed", 3)
                        .succeeded()
                        .out())
                .contains("are not the ICES ones", "with seed 3", "candidate for Blim");
        Path second = Run.copyTree(first, folder.resolve("second"));
        Run.sam("forecast", first, "--out", first).succeeded();

        String fmsy = fmsy(first);
        assertThat(first.resolve("standard-graphs.xml"))
                .content()
                .contains("<FMSY>" + fmsy.substring(0, 5), "<Flim>0.9<");
        assertThat(first.resolve("forecast-notes.csv")).content().contains("come from the EqSim procedure: Fmsy 0.");
        assertThat(first.resolve("advice-points.csv"))
                .content()
                .contains("FMSY lower", "Flim,0.9,Given.")
                .containsPattern("MSY Btrigger,\\d{5},\"The EqSim procedure")
                .containsPattern("FMSY,0\\.\\d{2,3},\"The EqSim procedure");
        assertThat(first.resolve("stock-status.csv")).content().doesNotContainPattern("\\.\\d{4}");

        Run.sam("fit", model, "--out", second).succeeded();
        assertThat(second.resolve("ices-refpoints.csv")).exists();
        assertThat(Run.sam("forecast", model, "--out", second).succeeded().err())
                .as("the advice now rests on the points of another seed")
                .containsPattern("were removed: .*ices-refpoints.csv");
        assertThat(second.resolve("ices-refpoints.csv")).doesNotExist();
    }

    private static String fmsy(Path result) throws IOException {
        return Files.readAllLines(result.resolve("ices-refpoints.csv")).stream()
                .filter(row -> row.startsWith("Fmsy,"))
                .findFirst()
                .orElseThrow()
                .split(",", -1)[1];
    }
}
