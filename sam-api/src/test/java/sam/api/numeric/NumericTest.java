package sam.api.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NumericTest {
    @Test
    void quantilesAreThoseOfTheSortedValues() {
        Random random = new Random(1);
        for (int size = 1; size < 60; size++) {
            double[] values = random.ints(size, 0, 12).asDoubleStream().toArray();
            double[] sorted = Arrays.stream(values).sorted().toArray();
            for (double probability : new double[] {0, 0.025, 0.5, 0.9, 1}) {
                assertThat(Quantiles.of(values, probability))
                        .isEqualTo(Quantiles.of(size, rank -> sorted[rank], probability));
            }
        }
        assertThat(Quantiles.of(new double[] {40, 10, 20}, 0.75)).isEqualTo(30);
        assertThat(Quantiles.median(new double[] {1, Double.POSITIVE_INFINITY, 2}))
                .isEqualTo(2);
    }

    @Test
    void aRootIsFoundToTheLastDigitsFromEitherSide() {
        assertThat(RootSearch.lastAbove(x -> 2 - x * x, 0, 50)).isCloseTo(Math.sqrt(2), within(2e-15));
        assertThat(RootSearch.lastAbove(x -> x * x - 2, 50, 0)).isCloseTo(Math.sqrt(2), within(2e-15));
    }

    @Test
    void aJumpIsMetFromTheSideThatIsAboveZero() {
        assertThat(RootSearch.lastAbove(x -> x < 0.3 ? 5 : -1e-3, 0, 1)).isBetween(0.3 - 1e-15, Math.nextDown(0.3));
    }

    @Test
    void aRootBeyondABoundIsNotFound() {
        RootSearch search = new RootSearch(0, -1, 1, 1e-10);

        assertThat(search.solve(x -> x - 3)).isEqualTo(1);
        assertThat(search.isFound()).isFalse();
    }
}
