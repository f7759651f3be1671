package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sam.api.plugin.Catalogue;
import sam.core.Sam;
import sam.io.ModelFiles;
import sam.io.ModelTexts;

class ValidateCommandTest {
    @TempDir
    Path folder = Path.of("");

    private Path model(String more) throws IOException {
        Run.copyFiles(Run.EXAMPLE.resolve("data"), folder.resolve("fish/data"));
        return Files.writeString(
                folder.resolve("fish/model.yaml"),
                Files.readString(Run.EXAMPLE.resolve("groups.yaml")) + "years: 2010-2022\n" + more);
    }

    @Test
    void modelsAreScoredAgainstTheFirst() throws IOException {
        Path out = folder.resolve("out");
        Run run = Run.sam(
                        "validate",
                        model(""),
                        "--against",
                        "constant",
                        "--scheme",
                        "forward",
                        "--years",
                        "2021-2022",
                        "--out",
                        out)
                .succeeded();
        assertThat(run.out()).contains("fish-constant", "2 of 2", "conditional catch");
        assertThat(Files.readString(out.resolve("predictions.csv")))
                .startsWith("model,year,fleet,age,observed,predicted,converged,");
        Results results = new Results(out);
        double[] rmse = results.column("scores.csv", "rmse");
        assertThat(results.column("scores.csv", "relative_rmse")).startsWith(1, rmse[1] / rmse[0]);
        assertThat(results.column("folds.csv", "year")).containsExactly(2021, 2022, 2021, 2022);
    }

    @Test
    void badOptionsAreRefusedByName() throws IOException {
        Path model = model("");
        Path out = folder.resolve("out");
        assertThat(Run.sam("validate", model, "--scheme", "back").refusal()).contains("cross or forward");
        assertThat(Run.sam("validate", model, "--scheme", "cross", "--years", "x")
                        .refusal())
                .contains("--years");
        assertThat(Run.sam("validate", model, "--scheme", "cross", "--years", "1-999999999")
                        .refusal())
                .contains("not within");
        assertThat(Run.sam("select", model, "--folds", 1).refusal()).contains("at least 2 folds");
        assertThat(Run.sam("select", model, "--smoothers", "b-splin", "--out", out)
                        .refusal())
                .contains("b-spline");
        assertThat(out).doesNotExist();
    }

    @Test
    void theWinnerAndItsAgeGroupsReadBack() throws IOException {
        Path out = folder.resolve("out");
        Run run = Run.sam(
                        "select",
                        model(""),
                        "--folds",
                        2,
                        "--smoothers",
                        "cubic-regression",
                        "--variances",
                        "by-age",
                        "--out",
                        out)
                .succeeded();
        assertThat(Files.readString(out.resolve("selected.yaml")))
                .startsWith("# Chosen by sam select")
                .contains("2021-2022");
        assertThat(Results.fit(out.resolve("selected.yaml"), folder.resolve("again"))
                        .objective())
                .isCloseTo(new Results(out).objective(), within(1e-6));
        assertThat(out.resolve("groups/model.cfg")).as(run.err()).exists();
        double grouped =
                Results.fit(out.resolve("groups"), folder.resolve("grouped")).objective();
        assertThat(Files.readString(out.resolve("groups/model.cfg")))
                .contains("objective " + Numbers.fixed(grouped, 4));
    }

    @Test
    void whatSamLacksIsNamed() throws IOException {
        Catalogue catalogue = Sam.create().catalogue();
        Map.of(
                        "observations: mean-unbiased\n", "'observations'",
                        "survival: {timing: within-year}\n", "'survival.timing'",
                        "survival: {sd: b-spline}\n", "'b-spline' in keyVarLogN",
                        "survival: {sd: 0.1}\n", "'fixed' in keyVarLogN")
                .forEach((setting, name) -> assertThatThrownBy(() ->
                                ModelTexts.standard(ModelFiles.read(model(setting), catalogue), catalogue, "data"))
                        .hasMessageContainingAll("model.cfg cannot hold", name));
    }
}
