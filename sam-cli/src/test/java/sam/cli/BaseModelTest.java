package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sam.api.Assessment;
import sam.api.settings.ParameterRule;
import sam.core.Sam;
import sam.io.ModelFiles;

/** A YAML file that changes another model. */
class BaseModelTest {
    private static final Path FIT = Run.ROOT.resolve("sam-cli/src/test/resources/saved/fit.rds");
    private static final String FORECAST = "forecast: {deterministic: true, scenarios: {low: [{fScale: 1}, {f: 0.1}]}}";

    @TempDir
    Path folder;

    private Path over(Object base, String keys) throws IOException {
        return Files.writeString(folder.resolve("changed.yaml"), "base: '" + base + "'\n" + keys + "\n");
    }

    private static Assessment read(Path model) {
        return ModelFiles.read(model, Sam.create().catalogue());
    }

    @Test
    void theKeysGiveTheModelThatOneFileWould() throws IOException {
        Path groups = Run.EXAMPLE.resolve("groups.yaml");
        String keys = "recruitment: ricker\nyears: 1990-2020\n";
        String whole = Files.readString(groups)
                .replace("data: data", "data: '" + Run.EXAMPLE.resolve("data") + "'")
                .replace("catchability: free", "catchability: free\n    correlation: ar1");

        assertThat(read(over(groups, keys + "fleets: {Autumn: {correlation: ar1}}"))
                        .settings())
                .isEqualTo(read(Files.writeString(folder.resolve("whole.yaml"), whole + keys))
                        .settings())
                .isNotEqualTo(read(groups).settings());
    }

    @Test
    void aChangedModelKeepsTheOtherParametersAndLosesTheSavedFit() throws IOException {
        Assessment changed = read(over(FIT, "name: Cod\nparameters: {recruitment-sd.1: 0.6, survival-sd.2-8: 0.2}"));

        assertThat(changed.settings().parameterRules())
                .extracting(ParameterRule::name)
                .containsExactlyInAnyOrder("recruitment-sd.1", "survival-sd.2-8", "fishing.Catch.rho");
        assertThat(changed.stock().name()).isEqualTo("Cod");
        assertThat(changed.imported()).isEmpty();
    }

    @Test
    void aForecastKeepsTheFitOfItsBase() throws IOException {
        Path first = folder.resolve("first");
        assertThat(Run.sam("fit", over(FIT, FORECAST), "--out", first)
                        .succeeded()
                        .out())
                .containsPattern("Objective +132.7140 +132.7140");

        Path second = folder.resolve("second");
        assertThat(Run.sam("forecast", over("first", FORECAST.replace("low", "high")), "--out", second)
                        .succeeded()
                        .out())
                .contains("Reopened", "high");
        assertThat(Run.sam("fit", over("first", "fbar: 2-3"), "--out", second)
                        .succeeded()
                        .out())
                .contains("Fbar 2-3")
                .doesNotContain("Reopened");
    }

    @Test
    void whatCannotBeLaidOverABaseIsRefused() throws IOException {
        assertThat(Run.sam("check", over(FIT, "data: .")).refusal()).contains("cannot stand beside 'base'");
        assertThat(Run.sam("check", over("changed.yaml", "")).refusal()).contains("circle");
        assertThat(Run.sam("check", over("absent", "")).refusal()).contains("there is no file or folder");
        assertThat(Run.sam("check", over(FIT.resolveSibling("runs.RData") + "#runs.idle", "fbar: 2-3"))
                        .refusal())
                .contains("keyOfAFork");
    }
}
