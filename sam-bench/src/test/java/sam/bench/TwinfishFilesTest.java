package sam.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TwinfishFilesTest {
    @Test
    void theExampleIsWhatTheSimulatorWrites() {
        Map<String, String> files = TwinfishFiles.simulate();

        assertThat(files).containsKeys("offshore/cn.dat", "coastal/survey.dat", "hauls.csv", "truth.csv");
        files.forEach((name, text) ->
                assertThat(Path.of("../examples/twinfish", name)).hasContent(text));
    }
}
