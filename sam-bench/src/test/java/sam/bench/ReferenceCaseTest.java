package sam.bench;

import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReferenceCaseTest {
    @TempDir
    Path shared;

    @Test
    void aFitMustEndAtTheReferenceObjective() throws IOException {
        ReferenceCase reference = expecting("{\"objective\": 100}");

        assertThatNoException().isThrownBy(() -> reference.requireOptimum(100.0009));
        for (double wrong : new double[] {100.002, 99.998, Double.NaN}) {
            assertThatThrownBy(() -> reference.requireOptimum(wrong)).hasMessageContaining("the reference has 100.0");
        }
    }

    @Test
    void aBoundAllowsALowerObjective() throws IOException {
        ReferenceCase reference = expecting("{\"objectiveAtMost\": 100}");

        assertThatNoException().isThrownBy(() -> reference.requireOptimum(90));
        assertThatThrownBy(() -> reference.requireOptimum(100.002)).isInstanceOf(BenchFailure.class);
    }

    @Test
    void anUnknownCaseIsNamed() {
        assertThatThrownBy(() -> ReferenceCase.find(shared, "link/eel"))
                .hasMessageContaining("'link/eel' is not a reference case");
    }

    private ReferenceCase expecting(String json) throws IOException {
        Path expected = Files.createDirectories(shared.resolve("reference/fit/eel/expected"));
        Files.writeString(expected.resolve("fit.json"), json);
        Files.writeString(expected.resolveSibling("model.yaml"), "data: .");
        return ReferenceCase.find(shared, "eel");
    }
}
