package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static sam.cli.Run.sam;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sam.api.AssessmentModel;
import sam.api.plugin.Catalogue;
import sam.api.settings.AgeCorrelation;
import sam.api.settings.ModelKeys;
import sam.api.settings.ModelSettings;
import sam.core.Sam;
import sam.io.ModelFiles;

class PresetTest {
    private static final Catalogue CATALOGUE = Sam.create().catalogue();
    private static final Path DATA = Run.EXAMPLE.resolve("data");

    @TempDir
    Path folder;

    private Path model(String name, String keys) throws IOException {
        return Files.writeString(folder.resolve(name), "data: '" + DATA + "'\n" + keys + "\n");
    }

    private static String fingerprint(Path model) {
        return ModelFiles.fingerprint(ModelFiles.readModel(model, CATALOGUE, null), CATALOGUE);
    }

    @Test
    void initWritesItAndTheFitExplainsAndFreezesIt() throws IOException {
        Path stock = Run.copyFiles(DATA, folder.resolve("stock"));
        assertThat(sam("init", stock, "--print").out()).doesNotContain("preset");
        assertThat(sam("init", stock, "--preset", "automatic").status()).isZero();
        assertThat(stock.resolve("model.yaml")).content().contains("\npreset: automatic\n");

        Path out = folder.resolve("out");
        Run fit = sam("fit", stock, "--out", out);
        assertThat(fit.status()).as(fit.err()).isZero();
        assertThat(fit.out()).contains("Catchability levels off with age");
        assertThat(fit.err()).doesNotContain("weakly determined");
        assertThat(out.resolve("chosen.yaml"))
                .content()
                .contains("# - Catchability levels off with age", "type: levelling")
                .doesNotContain("preset:");
        assertThat(fingerprint(out.resolve("chosen.yaml"))).isEqualTo(fingerprint(stock));
        assertThat(sam("fit", out, "--out", out).out()).contains("Reopened");
        assertThat(out.resolve("chosen.yaml")).exists();
    }

    @Test
    void otherKeysReplaceOnlyTheirParts() throws IOException {
        ModelSettings settings = ModelFiles.read(
                        model(
                                "own.yaml",
                                "preset: automatic\nrecruitment: ricker\nfleets: {Spring: {detectionLimit: 0.01}}"),
                        CATALOGUE)
                .settings();
        assertThat(settings.recruitment().name()).isEqualTo("ricker");
        assertThat(settings.fleet("Spring").correlation()).isInstanceOf(AgeCorrelation.Independent.class);
        assertThat(settings.fleet("Autumn").correlation()).isInstanceOf(AgeCorrelation.Ar1.class);
        assertThat(String.join("\n", settings.get(ModelKeys.PRESET_REASONS)))
                .contains("replace its choice of recruitment.", "}}, for Autumn)")
                .doesNotContain("drifting");
    }

    @Test
    void eachStockOfAJointModelHasItsOwn() throws IOException {
        model("north.yaml", "preset: automatic");
        model("south.yaml", "");
        Path joint =
                Files.writeString(folder.resolve("joint.yaml"), "stocks: {north: north.yaml, south: south.yaml}\n");
        AssessmentModel model = ModelFiles.readModel(joint, CATALOGUE, null);
        assertThat(model.stocks().values())
                .extracting(own -> own.settings().recruitment().name())
                .containsExactly("drifting", "random-walk");
        assertThat(sam("check", joint).out()).contains("this model for north:").doesNotContain("for south:");
    }

    @Test
    void anUnknownPresetIsRefused() throws IOException {
        assertThat(sam("check", model("bad.yaml", "preset: automatik")).err()).contains("bad.yaml", "automatic");
        assertThat(sam("init", DATA, "--print", "--preset", "best").err()).contains("--preset", "automatic");
    }

    /** The free curve of this stock's catchability gives several times the SSB of a level one. */
    @Test
    void aScaleThatHangsOnCatchabilityIsToldFromBothSides() throws IOException {
        Path stock = Path.of(System.getenv().getOrDefault("SAM_SHARED", "../../shared"), "stocks", "baltic-plaice");
        assumeTrue(Files.isDirectory(stock), "the reference stocks are absent");
        String data = "data: '" + stock.toAbsolutePath() + "'\n";
        Run free = sam("fit", Files.writeString(folder.resolve("free.yaml"), data), "--out", folder.resolve("free"));
        assertThat(free.err()).containsPattern("at old ages. If that were level .* roughly 0\\.[012]\\d* times");

        Path out = folder.resolve("out");
        Path preset = Files.writeString(folder.resolve("preset.yaml"), data + "preset: automatic\njitteredStarts: 0\n");
        String warning = "it hangs on what is assumed of the surveys.* roughly [5-7][.\\d]* times";
        assertThat(sam("fit", preset, "--out", out).err()).containsPattern(warning);
        Run reopened = sam("fit", out, "--out", out);
        assertThat(reopened.out()).contains("Reopened");
        assertThat(reopened.err()).containsPattern(warning).containsOnlyOnce("the scale of the stock");
    }
}
