package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnitsTest {
    private static final String MODEL = """
            data: %s
            years: 2012-2024
            fbar: 3-6
            catchability: free
            observationVariance: {sd: constant}
            referencePoints: {given: {Blim: 20000, Fmsy: 0.3}}
            """.formatted(Run.EXAMPLE.resolve("data"));
    private static final String GRAPHS = """
            forecast:
              deterministic: true
              standardGraphs: {stockCode: a, assessmentYear: 2025, contactPerson: b, stockCategory: 1}
            """;

    @TempDir
    Path folder;

    private Run run(String command, String settings) throws IOException {
        return Run.sam(
                command,
                Files.writeString(folder.resolve("given.yaml"), MODEL + settings),
                "--out",
                folder.resolve("out"));
    }

    @Test
    void theStandardGraphsAreInThousandsAndTonnesWhateverTheDataAreIn() throws IOException {
        run("forecast", GRAPHS + "units: {numbers: ones, weights: g}").succeeded();
        Results results = new Results(folder.resolve("out"));
        String xml = Files.readString(results.folder().resolve("standard-graphs.xml"));
        ToDoubleFunction<String> first = name -> Double.parseDouble(xml.split("</?" + name + ">", -1)[1]);

        assertThat(xml).contains("<RecruitmentUnits>NE3<", "<StockSizeUnits>t<", "<Blim>0.02<", "<FMSY>0.3<");
        assertThat(first.applyAsDouble("Recruitment"))
                .isCloseTo(results.column("summary.csv", "recruitment")[0] / 1e3, withinPercentage(1e-9));
        assertThat(first.applyAsDouble("Low_StockSize"))
                .isCloseTo(results.column("summary.csv", "ssb_low")[0] / 1e6, withinPercentage(1e-9));
        assertThat(first.applyAsDouble("Catches"))
                .isCloseTo(results.column("catches.csv", "reported")[0] / 1e6, withinPercentage(1e-9));
        assertThat(first.applyAsDouble("FishingPressure")).isEqualTo(results.column("summary.csv", "fbar")[0]);
    }

    @Test
    void unitsAreStoredAndAddingThemKeepsOtherCommandsFiles() throws IOException {
        run("refpoints", "").succeeded();
        run("fit", "units: {numbers: millions, weights: kg}").succeeded();

        assertThat(folder.resolve("out/model.yaml")).content().contains("units: {numbers: millions, weights: kg}");
        assertThat(folder.resolve("out/refpoints.csv")).exists();
    }

    @Test
    void missingAndUnknownUnitsAreRefused() throws IOException {
        assertThat(run("forecast", GRAPHS).refusal()).contains("standardGraphs needs the units");
        assertThat(run("fit", "units: {numbers: thousands}").refusal()).contains("given.yaml", "'weights' is missing");
        assertThat(run("fit", "units: {numbers: thousands, weights: lb}").refusal())
                .contains("lb", "kg");
    }
}
