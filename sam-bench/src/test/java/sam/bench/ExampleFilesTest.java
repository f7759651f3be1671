package sam.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ExampleFilesTest {
    @Test
    void theExampleIsWhatTheSimulatorWrites() {
        Map<String, String> files = ExampleFiles.simulate(new ExampleStock());

        assertThat(files).containsKeys("data/cn.dat", "data/survey.dat", "truth.csv");
        files.forEach((name, text) ->
                assertThat(Path.of("../examples/glimmerfish", name)).hasContent(text));
    }
}
