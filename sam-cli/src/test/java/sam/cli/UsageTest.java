package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static sam.cli.Run.EXAMPLE;
import static sam.cli.Run.sam;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsageTest {
    @TempDir
    Path folder;

    @Test
    void aMisspeltCommandOrOptionGetsTheNearest() {
        assertThat(sam("fti", EXAMPLE).refusal()).contains("no command 'fti'", "'fit'");
        assertThat(sam("fit", EXAMPLE, "--thread", 2).refusal()).contains("no option '--thread'", "'--threads'");
    }

    @Test
    void whatIsMissingIsNamed() {
        assertThat(sam().refusal()).contains("name a command", "fit, check");
        assertThat(sam("fit").refusal()).contains("MODEL", "sam fit --help");
        assertThat(sam("fit", folder.resolve("absent")).refusal()).contains("absent", "no such file or folder");
        assertThat(sam("plugins", "--plugins", folder.resolve("jars")).refusal())
                .contains("jars");
    }

    @Test
    void badValuesAreRefused() {
        assertThat(sam("fit", EXAMPLE, "--threads", 0).refusal()).contains("at least 1");
        assertThat(sam("fit", EXAMPLE, "--seed", "x").refusal()).contains("--seed");
        assertThat(sam("fit", EXAMPLE, "--smoother", "b-splin").refusal()).contains("b-splin'", "b-spline");
    }

    @Test
    void anEmptyPathIsNotTheWorkingDirectory() {
        assertThat(sam("fit", EXAMPLE, "--out", "").refusal()).contains("--out", "empty");
    }

    @Test
    void aBadDataFileIsNamedWithItsLineAndNothingIsWritten() throws IOException {
        Path catches =
                Run.copyFiles(EXAMPLE.resolve("data"), folder.resolve("stock")).resolve("cn.dat");
        List<String> lines = new ArrayList<>(Files.readAllLines(catches));
        lines.set(8, "1 2 3 4x 5 6 7 8");
        Files.write(catches, lines);

        assertThat(sam("fit", catches.getParent(), "--out", folder.resolve("out"))
                        .refusal())
                .contains("cn.dat", "line 9", "4x");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void pluginsListsOptionsCitationAndOrigin() {
        String listing = sam("plugins", "--quiet").succeeded().out();

        assertThat(listing).contains("AGE SMOOTHER", "beverton-holt:", "prediction-link:", "cubic-regression:");
        assertThat(listing)
                .containsPattern("(?s)polynomial: [^\n]+\n +option +degree = 2\n.*?citation +Aldrin.*?origin +"
                        + Pattern.quote(Run.ROOT.resolve("sam-plugins-example").toString()));
    }

    @ParameterizedTest
    @CsvSource({
        "glimmerfish, , glimmerfish",
        "glimmerfish/model.yaml, , glimmerfish",
        "glimmerfish/groups.yaml, free, glimmerfish-groups-free"
    })
    void theDefaultResultFolderIsNamedAfterTheModel(String model, String smoother, String expected) {
        ModelArgument argument = new ModelArgument();
        argument.path = EXAMPLE.resolveSibling(model);
        argument.smoother = smoother;

        assertThat(argument.defaultResults()).isEqualTo(Path.of("results", expected));
    }
}
