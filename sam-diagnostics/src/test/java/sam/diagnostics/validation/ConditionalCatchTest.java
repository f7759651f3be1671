package sam.diagnostics.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ConditionalCatchTest {
    private static final double[] STATES = {1000, 500, 0.1, 0.3};

    private static double[] mean(double young, double old) {
        List<ConditionalCatch.Cell> cells =
                List.of(new ConditionalCatch.Cell(0, 0, 1, 1, young), new ConditionalCatch.Cell(0, 1, 2, 1, old));
        return new ConditionalCatch(cells, new double[] {0.2, 0.2}).mean(() -> STATES);
    }

    @Test
    void theWeightOfTwiceTheFGivesItsCatchAtAge() {
        double young = 1000 * 0.2 / 0.4 * (1 - Math.exp(-0.4));
        double old = 500 * 0.6 / 0.8 * (1 - Math.exp(-0.8));
        assertThat(mean(young + 100, old - 50)).containsExactly(new double[] {young, old}, within(1e-6));
    }

    @Test
    void aCatchAboveTheStockHasNoPrediction() {
        assertThat(Arrays.stream(mean(1500, 500))).hasSize(2).allMatch(value -> value.isNaN());
    }

    @Test
    void drawsKeepASingularCovariance() {
        JointNormal normal = new JointNormal(new double[] {1, 1, 0}, new double[][] {{4, 4, 1}, {4, 4, 1}, {1, 1, 1}});
        RandomGenerator random = new SplittableRandom(1);
        List<double[]> draws =
                Stream.generate(() -> normal.draw(random)).limit(20_000).toList();
        assertThat(draws).allMatch(each -> each[0] == each[1]);
        assertThat(draws.stream()
                        .mapToDouble(each -> (each[0] - 1) * each[2])
                        .average()
                        .orElseThrow())
                .isCloseTo(1, within(0.05));
        assertThat(draws.stream()
                        .mapToDouble(each -> each[2] * each[2])
                        .average()
                        .orElseThrow())
                .isCloseTo(1, within(0.05));
    }
}
