package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.plugin.Catalogue;
import sam.core.Sam;
import sam.io.ModelFiles;

/** The R package fitted the example with weights, given correlations, a map and a bound; see the script beside the files. */
class SavedFitTest {
    private static final Path FILES = Run.ROOT.resolve("sam-cli/src/test/resources/saved");
    private static final Path FIT = FILES.resolve("fit.rds");
    private static final double OBJECTIVE = 132.714049;

    @TempDir
    Path folder;

    private Run fit(Object model) {
        return Run.sam("fit", model, "--out", folder.resolve("out"));
    }

    private double objective() throws IOException {
        return new Results(folder.resolve("out")).objective();
    }

    private static String run(String name) {
        return FILES.resolve("runs.RData") + "#runs." + name;
    }

    @Test
    void aFitIsReproducedFromWhatWasReallyFitted() throws IOException {
        Run run = fit(FIT).succeeded();

        assertThat(objective()).isCloseTo(OBJECTIVE, within(1e-4));
        assertThat(run.out())
                .contains("Saved by stockassessment 0.12.0", "at most 0.00")
                .containsPattern("Objective +132.7140 +132.7140")
                .containsPattern("Parameters +18 +18")
                .containsPattern("SSB in 2024 +2701[78] +27018")
                .as("the fit's conf was changed after its search")
                .doesNotContain("Fbar 1-2");
        assertThat(run.err()).doesNotContain("fit.rds");
        assertThat(Run.sam("retro", folder.resolve("out"), "--peels", 1, "--out", folder.resolve("retro"))
                        .succeeded()
                        .out())
                .contains("Reopened");
    }

    @Test
    void initWritesAFolderThatGivesTheSameFit() throws IOException {
        Path stock = folder.resolve("stock");
        Run.sam("init", FIT, "--out", stock).succeeded();

        fit(stock).succeeded();
        assertThat(objective()).isCloseTo(OBJECTIVE, within(1e-4));
        assertThat(stock.resolve("model.yaml")).content().contains("equalParameters:", "weights: data/", "upper:");
        assertThat(Run.sam("init", FIT, "--out", stock).refusal()).contains("exists, and was left as it is");
    }

    @Test
    void dataAndConfigurationNeedNoFit() throws IOException {
        Run run = fit(FILES.resolve("inputs.RData")).succeeded();
        assertThat(run.out()).doesNotContain("Saved by");
        assertThat(run.err()).contains("low names parameters, but is not used", "5 values for 4 fleets");
        assertThat(objective()).isCloseTo(OBJECTIVE, within(1e-4));

        fit(FILES.resolve("inputs.rds")).succeeded();
        assertThat(objective()).isCloseTo(120.057090, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({
        "stripped, ''",
        "idle, does not know keyOfAFork. A fit",
        "early, 'had not reached its optimum. The model is the same, since the objective at the saved parameters is 140.2042 here, and 140.2042 there'",
        "altered, 'this is not the model that stockassessment 0.12.0 fitted: the objective at the saved parameters is 132.7140 here, and 137.7140 there'"
    })
    void aDifferenceIsExplainedInTheResult(String name, String warning) throws IOException {
        fit(run(name)).succeeded();

        assertThat(objective()).isCloseTo(OBJECTIVE, within(1e-4));
        assertThat(new Results(folder.resolve("out")).json().get("warnings"))
                .filteredOn(each -> each.asText().contains("runs.RData"))
                .hasSize(warning.isEmpty() ? 0 : 1)
                .allMatch(each -> each.asText().contains(warning));
    }

    @ParameterizedTest
    @CsvSource({
        "forked, not built: one or more of keyOfAFork",
        "seasons, seasonTimes: the value 0.5 asks for fishing seasons",
        "effort, fleetTypes: fleet 2 has type 1",
        "states, map$logN: states that are fixed",
        "erly, runs.early"
    })
    void whatIsNotCarriedOverIsRefusedByName(String name, String message) {
        assertThat(fit(run(name)).refusal()).contains("runs.RData", message);
    }

    @Test
    void aFileOfSeveralFitsNamesThem() {
        assertThat(fit(FILES.resolve("runs.RData")).refusal())
                .contains("holds 8 fits: runs.stripped, runs.early", "runs.RData#runs.stripped");
    }

    @Test
    void aFolderWithOnlyASavedFitPointsToIt() throws IOException {
        Path file = Files.copy(FIT, Files.createDirectory(folder.resolve("run")).resolve("model.RData"));

        assertThat(Run.sam("check", folder).refusal()).contains("which may be " + file);
    }

    @Test
    void aJointFileNamesSavedFits() throws IOException {
        String yaml = "stocks:\n  north: '" + FIT + "'\n  south: '" + run("idle") + "'\n";
        assertThat(fit(Files.writeString(folder.resolve("joint.yaml"), yaml))
                        .succeeded()
                        .out())
                .contains("Objective 265.4281");

        Path forked = Files.writeString(folder.resolve("forked.yaml"), yaml.replace("idle", "forked"));
        assertThat(fit(forked).refusal()).contains("keyOfAFork");
    }

    @Test
    void aScriptThatChangesTheModelIsNoticed() throws IOException {
        Path stock = folder.resolve("stock");
        Run.copyFiles(Run.EXAMPLE.resolve("data"), stock.resolve("data"));
        Path script = Files.createDirectories(stock.resolve("src")).resolve("model.R");
        String plain = "cn <- read.ices('cn.dat')\n# attr(cn, 'weight') <- w\nconf <- loadConf(dat, 'model.cfg')\n";
        Files.writeString(script, plain + "fit <- sam.fit(dat, conf, par)\n");
        assertThat(Run.sam("check", stock).succeeded().err()).doesNotContain("model.R");

        Files.writeString(script, plain + "attr(cn, 'weight') <- w\nfit <- sam.fit(dat, conf, par, map = fixed)\n");
        Files.copy(FIT, Files.createDirectories(stock.resolve("run")).resolve("model.RData"));
        assertThat(Run.sam("check", stock).succeeded().err())
                .contains("model.R: this R script sets weights or covariances (line 4) and fixes", "model.RData");
    }

    @Test
    void damagedInputsGiveAModelOrARefusal() throws IOException {
        byte[] whole;
        try (InputStream in = new GZIPInputStream(Files.newInputStream(FILES.resolve("inputs.RData")))) {
            whole = in.readAllBytes();
        }
        Catalogue catalogue = Sam.create().catalogue();
        Random random = new Random(19);
        int refused = 0;
        for (int trial = 0; trial < Integer.getInteger("trials", 150); trial++) {
            byte[] damaged = whole.clone();
            for (int left = 10; left > 0; left--) {
                damaged[random.nextInt(damaged.length)] = (byte) (random.nextInt(12) - 2);
            }
            try {
                Assessment read = ModelFiles.read(Files.write(folder.resolve("damaged.RData"), damaged), catalogue);
                assertThat(read.imported()).isPresent();
            } catch (InputException e) {
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }
}
