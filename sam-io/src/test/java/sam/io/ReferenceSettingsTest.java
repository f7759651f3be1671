package sam.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static sam.io.SettingsFolder.CATALOGUE;
import static sam.io.SettingsFolder.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sam.api.Assessment;
import sam.api.InputException;
import sam.io.internal.stock.StockWriter;
import sam.io.internal.tree.Node;
import sam.io.internal.yaml.YamlReader;

/** The settings of real assessments, where they are at hand. */
class ReferenceSettingsTest {
    private static final Path SHARED = Path.of(System.getenv().getOrDefault("SAM_SHARED", "../../shared"));
    private static final SchemaCheck SCHEMA = SchemaCheck.STANDARD;

    private static List<Path> folders(String name) throws IOException {
        assumeTrue(Files.isDirectory(SHARED.resolve("reference")));
        try (Stream<Path> entries = Files.list(SHARED.resolve(name))) {
            List<Path> folders = entries.filter(Files::isDirectory).sorted().toList();
            assertThat(folders).isNotEmpty();
            return folders;
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fit",
                "smoothers",
                "link",
                "hard",
                "diagnostics",
                "validation",
                "options",
                "variants",
                "biology",
                "forecast"
            })
    void everyCaseIsReadAndWrittenBack(String group, @TempDir Path scratch) throws IOException {
        for (Path folder : folders("reference/" + group)) {
            assertRoundTrips(folder, ModelFiles.read(folder, CATALOGUE), scratch);
        }
    }

    private static void assertRoundTrips(Path folder, Assessment assessment, Path scratch) throws IOException {
        Path result = scratch.resolve(folder.getFileName() + "-result");
        SettingsFolder.assertReopens(assessment, CATALOGUE, result);
        assertThat(SCHEMA.complaints(Files.readString(folder.resolve("model.yaml"))))
                .isEmpty();
        assertThat(SCHEMA.complaints(Files.readString(result.resolve("model.yaml"))))
                .isEmpty();
        Node config = YamlReader.read(folder.resolve("model.yaml")).entries().get("config");
        // A folder without model.yaml has no tags, so its model.cfg cannot have a row for them.
        if (config != null && assessment.stock().tags().isEmpty()) {
            Path stock = scratch.resolve(folder.getFileName() + "-stock");
            StockWriter.write(assessment.stock(), stock);
            Files.copy(folder.resolve(config.text("a file")), stock.resolve("model.cfg"));
            assertInitKeepsTheSettings(stock);
        }
    }

    private static void assertInitKeepsTheSettings(Path stock) throws IOException {
        Assessment configured = ModelFiles.read(stock, CATALOGUE);
        String yaml = ModelFiles.init(stock, CATALOGUE);
        Files.writeString(stock.resolve("model.yaml"), yaml);
        Files.delete(stock.resolve("model.cfg"));
        Assessment translated = ModelFiles.read(stock, CATALOGUE);
        assertThat(settings(translated)).as(yaml).isEqualTo(settings(configured));
        assertThat(translated.stock()).isEqualTo(configured.stock());
        assertThat(SCHEMA.complaints(yaml)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            cfg-key-misspelt  ~ model.cfg, line \\d+: unknown key 'keyLogFparr'. The nearest is 'keyLogFpar'
            fbar-outside-ages ~ model.yaml, line 3: fbar: 1-4 is not within the stock's ages
            plugin-misspelt   ~ model.yaml, line 3: .*'b-splin'. The nearest is 'b-spline'
            yaml-key-misspelt ~ model.yaml, line 3: unknown key 'recruitmnet'. The nearest is 'recruitment'
            """)
    void brokenSettingsAreNamed(String name, String message) {
        Path stock = SHARED.resolve("reference/refusals/" + name + "/stock");
        assumeTrue(Files.isDirectory(stock));
        assertThatThrownBy(() -> ModelFiles.read(stock, CATALOGUE))
                .isInstanceOf(InputException.class)
                .hasMessageFindingMatch(message);
    }
}
