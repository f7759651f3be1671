package sam.splines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import sam.api.AgeSet;
import sam.api.Matrix;
import sam.api.plugin.Scale;
import sam.api.smoothing.AgeSmoother;

/** A quantity to smooth. */
record Smoothed(List<Integer> ages, String quantity, Scale scale) implements AgeSmoother.Context {
    static Smoothed catchability(String ages) {
        return new Smoothed(AgeSet.parse(ages).ages(), CATCHABILITY, Scale.POSITIVE);
    }

    static Smoothed sd(String ages) {
        return new Smoothed(AgeSet.parse(ages).ages(), "observation-sd", Scale.POSITIVE);
    }

    static void assertClose(Matrix actual, Matrix expected, double tolerance) {
        assertThat(List.of(actual.rows(), actual.columns())).containsExactly(expected.rows(), expected.columns());
        for (int i = 0; i < actual.rows(); i++) {
            assertThat(actual.toArray()[i]).as("row %d", i).containsExactly(expected.toArray()[i], within(tolerance));
        }
    }
}
