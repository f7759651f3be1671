package sam.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sam.api.InputException;
import sam.api.result.Fit;
import sam.core.Sam;

/** A result folder that release 0.1 wrote for a simulated stock, less its report. Later releases must open it: never write it anew. */
class ReleasedResultTest {
    private static final Path RESULT = Path.of("src/test/resources/results/0.1");

    @Test
    void itsModelAndDataGiveItsEstimates() throws IOException {
        Sam sam = Sam.create();
        Fit fit = sam.fit(ModelFiles.read(RESULT, sam.catalogue()));
        assertThat(fit.converged()).isTrue();
        assertThat(fit.objective())
                .isCloseTo(
                        new ObjectMapper()
                                .readTree(RESULT.resolve("fit.json").toFile())
                                .path("objective")
                                .asDouble(),
                        within(1e-3));
    }

    @Test
    void itIsKnownAsAResultThatMayBeReplaced(@TempDir Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(RESULT)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, folder.resolve(RESULT.relativize(file)));
            }
        }
        ResultFolder.checkWritable(folder);
        Files.writeString(folder.resolve("data/cn.dat"), "changed by its user");
        assertThatThrownBy(() -> ResultFolder.checkWritable(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cn.dat");
    }
}
