package sam.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.Range;
import sam.api.plugin.Catalogue;
import sam.api.plugin.Component;
import sam.api.plugin.Description;
import sam.api.plugin.ExtensionPoint;
import sam.api.settings.Choice;
import sam.api.settings.Smoothing;

/** Every type that a plugin's option can have goes through the reader, the writer and the schema. */
class PluginOptionsTest {
    /** A choice between words. */
    public enum Shape {
        FLAT,
        DOME_SHAPED
    }

    /** Options of every kind. */
    public record Options(
            boolean on,
            double limit,
            String label,
            Shape shape,
            @Nullable Range ages,
            List<List<Integer>> blocks,
            Smoothing sd,
            Set<String> onlyInJava) {
        public Options {
            if (label.equals("crash")) {
                throw new IllegalStateException("a fault in the plugin");
            }
        }
    }

    private static final Options DEFAULTS = new Options(
            false, Double.POSITIVE_INFINITY, "", Shape.FLAT, Range.of(1), List.of(), Choice.of("constant"), Set.of());

    private static final Catalogue CATALOGUE = new Catalogue() {
        private final Description<Options> description = new Description<>("every-kind", "A test", "None", DEFAULTS);
        private final Component<Options> component = () -> description;
        private final Entry entry = new Entry(ExtensionPoint.OBSERVATION_VARIANCE, component, description, "test.jar");

        @Override
        public List<Entry> entries() {
            return Stream.concat(SettingsFolder.CATALOGUE.entries().stream(), Stream.of(entry))
                    .toList();
        }

        @Override
        public Entry find(ExtensionPoint point, String name, String place) {
            return name.equals(description.name()) ? entry : SettingsFolder.CATALOGUE.find(point, name, place);
        }
    };

    private static Path file(Path folder, String options) {
        return SettingsFolder.in(folder)
                .write("model.yaml", "data: .\nobservationVariance: {type: every-kind, " + options + "}\n");
    }

    @Test
    void optionsAreBoundAndWrittenBack(@TempDir Path folder, @TempDir Path result) throws IOException {
        Path file = file(
                folder, "'on': true, label: '007', shape: dome-shaped, ages: null, blocks: [[1], [2, 3]], sd: free");
        Assessment assessment = ModelFiles.read(file, CATALOGUE);
        Map<String, String> settings = new SettingsText(CATALOGUE).of(assessment);
        assertThat(settings.get("Spring.observationVariance"))
                .isEqualTo("every-kind(true; Infinity; 007; DOME_SHAPED; null; [[1], [2, 3]]; free; [])");
        assertThat(settings.get("Spring.sd")).startsWith("cubic-regression");
        assertThat(new SchemaCheck(CATALOGUE).complaints(Files.readString(file)))
                .isEmpty();
        SettingsFolder.assertReopens(assessment, CATALOGUE, result);
    }

    @ParameterizedTest
    @ValueSource(strings = {"label: crash", "onlyInJava: [a]"})
    void aPluginsFaultNamesItAndItsJar(String option, @TempDir Path folder) {
        assertThatThrownBy(() -> ModelFiles.read(file(folder, option), CATALOGUE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'every-kind' from test.jar");
    }
}
