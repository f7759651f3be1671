package sam.diagnostics.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StackingTest {
    /** The slope of 2 log(1 + 3w) + log(4 - 3w) is zero at w = 7/9. */
    @Test
    void theWeightsMaximiseTheMixturesDensity() {
        List<Double> weights =
                Stacking.weights(List.of(List.of(fold(4, 4, 1), fold(1, 1, 4)))).orElseThrow();

        assertThat(weights.get(0)).isCloseTo(7.0 / 9, within(1e-6));
        assertThat(Stacking.weights(List.of(List.of(fold(1), fold(Double.NaN)))))
                .isEmpty();
    }

    private static Fold fold(double... densities) {
        List<Prediction> predictions = IntStream.range(0, densities.length)
                .mapToObj(age -> new Prediction(2000, 1, "Catch", true, age, 1, 1, 1, -Math.log(densities[age]), 1, 1))
                .toList();
        return new Fold(2000, Optional.empty(), predictions, List.of());
    }
}
