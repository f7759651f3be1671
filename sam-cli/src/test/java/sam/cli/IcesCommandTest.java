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

        String fmsy = Files.readAllLines(first.resolve("ices-refpoints.csv")).stream()
                .filter(row -> row.startsWith("Fmsy,"))
                .findFirst()
                .orElseThrow()
                .split(",", -1)[1];
        assertThat(first.resolve("standard-graphs.xml"))
                .content()
                .contains("<FMSY>" + fmsy.substring(0, 5), "<Flim>0.9<");
        assertThat(first.resolve("forecast-notes.csv")).content().contains("come from the EqSim procedure: Fmsy 0.");
        assertThat(first.resolve("advice-points.csv")).content().contains("FMSY lower", "MSY Btrigger");

        Run.sam("fit", model, "--out", second).succeeded();
        assertThat(second.resolve("ices-refpoints.csv")).exists();
        assertThat(Run.sam("forecast", model, "--out", second).succeeded().err())
                .as("the advice now rests on the points of another seed")
                .containsPattern("were removed: .*ices-refpoints.csv");
        assertThat(second.resolve("ices-refpoints.csv")).doesNotExist();
    }
}
