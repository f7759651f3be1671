package sam.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import sam.diagnostics.internal.Mixing;

/** The expected values are those of the R packages posterior 1.4.0 and loo. */
class MixingTest {
    @Test
    void chainsOfOddLengthWithTiesHaveTheStatisticsOfR() {
        double[] draws = new double[404];
        Arrays.setAll(draws, i -> Math.sin(i * i * 0.37) + (i == 0 ? 0 : 0.7 * draws[i - 1]));
        Arrays.setAll(draws, i -> Math.round(10 * (draws[i] + Math.floorDiv(i, 101) * 0.2)) / 10.0);
        Mixing mixing = new Mixing(4, 101);

        assertThat(mixing.rhat(draws)).isCloseTo(1.0406147409, within(1e-8));
        assertThat(mixing.bulkSize(draws)).isCloseTo(60.7906326342, within(1e-6));
        assertThat(mixing.tailSize(draws)).isCloseTo(238.7483132785, within(1e-6));
    }

    @Test
    void theTailOfWeightsHasTheShapeOfR() {
        double[] logs = IntStream.rangeClosed(1, 1000)
                .mapToDouble(i -> -0.6 * Math.log((i - 0.5) / 1000) + 0.1 * Math.sin(i))
                .toArray();

        assertThat(LaplaceCheck.Weights.of(logs).paretoK()).isCloseTo(0.6043155457, within(1e-8));
        assertThat(LaplaceCheck.Weights.of(new double[100]))
                .isEqualTo(new LaplaceCheck.Weights(100, Double.NEGATIVE_INFINITY, 100));
    }
}
