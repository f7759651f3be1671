package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static sam.cli.Run.sam;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sam.core.Sam;
import sam.io.ModelFiles;
import sam.io.ModelTexts;

/** The example's last years, with three larval surveys of two periods each. */
class SpawningComponentsTest {
    private static final String MODEL = """
            data: data
            years: 2010-2024
            fbar: 3-6
            catchability: constant
            observationVariance: {sd: constant}
            equalParameters: [[period-ratio.North.2, period-ratio.South.2]]
            fleets:
              North: {spawningComponent: true}
              Middle: {spawningComponent: true, catchability: {sameAs: North}}
              South: {spawningComponent: true, catchability: {sameAs: North}, shareSd: {sameAs: Middle}}
            forecast: {simulations: 20, scenarios: {same: [{fScale: 1}, {fScale: 1}]}}
            referencePoints: {given: {Blim: 20000}}
            mse: {years: 3, replicates: 1, rules: {steady: {type: constant-f, f: 0.3}}}
            """;

    @TempDir
    static Path scratch;

    private static Results fit;

    @BeforeAll
    static void fit() throws IOException {
        Path data = Run.copyFiles(Run.EXAMPLE.resolve("data"), scratch.resolve("data"));
        double[] ssb = new Results(Run.EXAMPLE).column("truth.csv", "ssb");
        Random random = new Random(3);
        List<StringBuilder> surveys = List.of("North", "Middle", "South").stream()
                .map(name -> new StringBuilder(name + "\n2012 2024\n1 1 0.5 0.5\n1 2\n"))
                .toList();
        double[] sizes = {1, 2, 0.5};
        for (int year = 2012; year <= 2024; year++) {
            sizes[1] *= Math.exp(0.3 * random.nextGaussian());
            sizes[2] *= Math.exp(0.3 * random.nextGaussian());
            for (int i = 0; i < sizes.length; i++) {
                double larvae =
                        ssb[year - 1985] * sizes[i] / Arrays.stream(sizes).sum() / 100;
                surveys.get(i)
                        .append("1 " + 0.25 * larvae * Math.exp(0.1 * random.nextGaussian()))
                        .append(" " + 0.75 * larvae * Math.exp(0.1 * random.nextGaussian()) + "\n");
            }
        }
        Path file = data.resolve("survey.dat");
        Files.writeString(file, Files.readString(file).replaceFirst("103", "106") + String.join("", surveys));
        Path model = Files.writeString(scratch.resolve("model.yaml"), MODEL);
        fit = Results.fit(model, scratch.resolve("fit"));
    }

    private static double parameter(String name) throws IOException {
        return Files.readAllLines(fit.folder().resolve("parameters.csv")).stream()
                .filter(line -> line.startsWith(name + ","))
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[1]))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void theTruthIsFound() throws IOException {
        assertThat(parameter("period-ratio.North.2"))
                .isEqualTo(parameter("period-ratio.South.2"))
                .isCloseTo(3, within(0.3));
        assertThat(parameter("catchability.North")).isCloseTo(0.01, within(0.0015));
        assertThat(parameter("share-sd.Middle")).isCloseTo(0.3, within(0.12));
    }

    @Test
    void everyCommandTakesTheSavedFit() {
        for (String command : List.of(
                "residuals",
                "retro --peels=1",
                "validate --scheme=forward --years=2024",
                "forecast",
                "leaveout",
                "mse")) {
            Path out = command.startsWith("validate") ? scratch.resolve("validation") : fit.folder();
            Object[] words = Stream.concat(Stream.of(command.split(" ", -1)), Stream.of(fit.folder(), "--out", out))
                    .toArray();
            assertThat(sam(words).succeeded().out()).as(command).doesNotContain("did not converge");
        }
    }

    @Test
    void aSimulatedFolderKeepsTheModel() throws IOException {
        Path runs = scratch.resolve("runs");
        sam("simulate", fit.folder(), "--out", runs).succeeded();
        assertThat(Results.fit(runs.resolve("run-0001"), scratch.resolve("again"))
                        .json()
                        .path("parameters"))
                .isEqualTo(fit.json().path("parameters"));
    }

    @Test
    void modelCfgHoldsTheModel() throws IOException {
        Path plain = Files.writeString(scratch.resolve("plain.yaml"), MODEL.substring(0, MODEL.indexOf("forecast")));
        Sam sam = Sam.create();
        ModelTexts.Standard standard =
                ModelTexts.standard(ModelFiles.read(plain, sam.catalogue()), sam.catalogue(), "data");
        assertThat(standard.cfg()).contains("$keyVarLogP\n0 0\n");
        assertThat(sam.fit(standard.readBack()).objective()).isCloseTo(fit.objective(), within(1e-6));
    }

    @Test
    void twoStocksThatShareNothingAddUp() throws IOException {
        Path joint = Files.writeString(scratch.resolve("joint.yaml"), "stocks: {a: model.yaml, b: model.yaml}\n");
        Path json = Results.fit(joint, scratch.resolve("joint")).folder().resolve("joint.json");
        assertThat(new ObjectMapper().readTree(json.toFile()).path("objective").asDouble())
                .isCloseTo(2 * fit.objective(), within(1e-5));
    }

    @Test
    void mistakesAreNamed() throws IOException {
        assertThat(refusal("period-ratio.South.2", "period-ratio.South.3")).contains("no parameter named");
        assertThat(refusal("period-ratio.South.2", "share-correlation")).contains("same range of values");
        assertThat(refusal("South: {spawningComponent: true,", "South: {")).contains("needs 'spawningComponent: true'");
        assertThat(refusal("fleets:", "parameters: {period-ratio.North.2: 3, period-ratio.South.2: 2}\nfleets:"))
                .contains("is set twice");
    }

    private static String refusal(String right, String wrong) throws IOException {
        return sam("check", Files.writeString(scratch.resolve("wrong.yaml"), MODEL.replace(right, wrong)))
                .refusal();
    }
}
