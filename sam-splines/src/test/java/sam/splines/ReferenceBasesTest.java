package sam.splines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import sam.api.Matrix;
import sam.api.plugin.Scale;
import sam.api.smoothing.AgeSmoother;
import sam.api.smoothing.Basis;

class ReferenceBasesTest {
    record Reference(String type, List<Integer> ages, double[][] X, double[][] S, int rank) {}

    @Test
    void basesMatchTheReference() throws IOException {
        Path file = Path.of(System.getenv().getOrDefault("SAM_SHARED", "../../shared"), "reference", "bases.json");
        assumeTrue(Files.exists(file), "needs the shared reference data");
        Reference[] references = new ObjectMapper().readValue(file.toFile(), Reference[].class);
        assertThat(references).extracting(Reference::type).contains("b-spline", "cubic-regression");
        for (Reference reference : references) {
            AgeSmoother<SplineOptions> smoother =
                    reference.type().equals("b-spline") ? new BSpline() : new CubicRegression();
            Basis basis =
                    smoother.basis(SplineOptions.DEFAULTS, new Smoothed(reference.ages(), "power", Scale.POSITIVE));
            Smoothed.assertClose(basis.design(), Matrix.of(reference.X()), 1e-12);
            Smoothed.assertClose(basis.penalties().get(0).matrix(), Matrix.of(reference.S()), 1e-12);
            assertThat(basis.penalties().get(0).rank()).hasValue(reference.rank());
        }
    }
}
