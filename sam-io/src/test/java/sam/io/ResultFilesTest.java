package sam.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.plugin.Catalogue;
import sam.api.result.Fit;
import sam.api.result.ResultTable;
import sam.api.settings.Choice;
import sam.api.settings.ModelSettings;
import sam.core.Sam;
import sam.io.internal.result.LoneStock;
import sam.io.internal.stock.SmallStock;

class ResultFilesTest {
    private static final Catalogue CATALOGUE = Sam.create().catalogue();

    @TempDir
    Path scratch;

    private Assessment model(String recruitment) throws IOException {
        return new Assessment(
                SmallStock.read(SmallStock.write(
                        Files.createTempDirectory(scratch, "stock").resolve("small"))),
                ModelSettings.builder().recruitment(Choice.of(recruitment)).build());
    }

    private List<String> write(String recruitment, double objective, String command, String... names)
            throws IOException {
        ResultFiles files = new ResultFiles(command);
        Stream.of(names).forEach(name -> files.text(name, command));
        return files.write(new LoneStock(GivenFit.of(model(recruitment), objective)), CATALOGUE, out(""));
    }

    private Path out(String name) {
        return scratch.resolve("out").resolve(name);
    }

    @Test
    void aCommandReplacesItsOwnFilesAndKeepsThoseOfOthers() throws IOException {
        write("ricker", 10, "retro", "retro.csv", "extra.csv");
        write("ricker", 10, "export", "taf/summary.csv");
        write("ricker", 10 + 1e-9, "fit");

        assertThat(write("ricker", 10, "retro", "retro.csv")).containsExactly("extra.csv");
        assertThat(out("taf/summary.csv")).hasContent("export");
        assertThat(out("retro.csv")).exists();
        assertThat(out("extra.csv")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({"random-walk, 10", "ricker, 10.01"})
    void anotherModelOrOptimumDropsThem(String recruitment, double objective) throws IOException {
        write("ricker", 10, "export", "taf/summary.csv", "a.xml");
        Files.writeString(out("notes.txt"), "mine");

        assertThat(write(recruitment, objective, "fit")).containsExactly("a.xml", "taf/summary.csv");
        assertThat(out("taf")).doesNotExist();
        assertThat(out("notes.txt")).hasContent("mine");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {} | {} |
            units: {numbers: thousands, weights: kg} | units: {numbers: millions, weights: kg} | forecast mse select
            {} | forecast: {simulations: 30} | forecast select
            forecast: {seed: 1} | forecast: {seed: 2} | forecast select
            forecast: {scenarios: {a: [{f: 1}], b: [{f: 2}]}} | forecast: {scenarios: {b: [{f: 2}], a: [{f: 1}]}} | forecast select
            referencePoints: {given: {Blim: 1}} | referencePoints: {given: {Blim: 2}} | forecast mse refpoints select
            fbar: 1-2 | fbar: 2-3 | forecast mse refpoints retro select
            """)
    void aChangedSettingRemovesTheFilesThatRestOnIt(String before, String after, String gone) throws IOException {
        Path data = SmallStock.write(scratch.resolve("data"));
        for (String command : List.of("forecast", "mse", "refpoints", "retro", "select")) {
            new ResultFiles(command)
                    .text(command, "earlier")
                    .write(new LoneStock(fit(data, before)), CATALOGUE, out(""));
        }
        List<String> expected = gone == null ? List.of() : List.of(gone.split(" "));

        assertThat(new ResultFiles("fit").write(new LoneStock(fit(data, after)), CATALOGUE, out("")))
                .isEqualTo(expected);
        for (String command : List.of("forecast", "mse", "refpoints", "retro", "select")) {
            assertThat(Files.exists(out(command))).as(command).isEqualTo(!expected.contains(command));
        }
    }

    private Fit fit(Path data, String settings) throws IOException {
        Path model = Files.writeString(
                data.resolveSibling("model.yaml"), "data: data\n" + (settings.equals("{}") ? "" : settings));
        return GivenFit.of(ModelFiles.read(model, CATALOGUE), 10);
    }

    @Test
    void aFileOfTheUsersIsNeverReplaced() throws IOException {
        write("ricker", 10, "fit");
        Files.writeString(out("retro.csv"), "mine");

        assertThatThrownBy(() -> write("ricker", 10, "retro", "retro.csv"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("would be lost");
        assertThat(out("retro.csv")).hasContent("mine");
    }

    @Test
    void aStudyKeepsOtherCommandsFilesWhileItsModelsAreTheSame() throws IOException {
        List<LoneStock> models = List.of(GivenFit.of(model("ricker"), 1), GivenFit.of(model("random-walk"), 2)).stream()
                .map(LoneStock::new)
                .toList();
        StudyFolder study = new StudyFolder(out(""));
        study.write(models, CATALOGUE, new ResultFiles("validate").text("scores.csv", ""));
        ResultFiles compared = new ResultFiles("compare")
                .tables(List.of(ResultTable.of("compare.csv", "", List.of("=1"))
                        .text("a", text -> text)
                        .build()));

        assertThat(study.write(models, CATALOGUE, compared)).isEmpty();
        assertThat(out("compare.csv")).hasContent("a\n'=1");
        assertThat(study.write(models.subList(0, 1), CATALOGUE, compared))
                .contains("scores.csv", "model-2/fit.json")
                .doesNotContain("compare.csv", "model-1/fit.json");
    }
}
