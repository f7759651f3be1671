package sam.mse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import sam.api.Range;

class TallyTest {
    private static final double[] CATCHES = {100, 80, 120, 100};

    private static List<SimulatedYear> run(double... ssb) {
        return IntStream.range(0, ssb.length)
                .mapToObj(y ->
                        new SimulatedYear(2025 + y, ssb[y], 0.3, 1, CATCHES[y], CATCHES[y], Double.NaN, false, false))
                .toList();
    }

    @Test
    void theThreeRisksAndTheVariabilityAreThoseWorkedByHand() {
        Tally tally = new Tally("a", new Range(2025, 2028), Map.of("all", new Range(2026, 2028)), 10, 2);
        tally.add(run(9, 9, 9, 11));
        tally.add(run(9, 11, 9, 11));
        tally.add(run(9, 11, 11, 9));
        tally.add(run(9, 10, 11, 11));

        Performance.Period period = tally.performance().periods().get(0);
        assertThat(tally.performance().years())
                .extracting(year -> year.risk().value())
                .containsExactly(1.0, 0.25, 0.5, 0.25);
        assertThat(period.maxRisk().value()).isEqualTo(0.5);
        assertThat(period.meanRisk()).isCloseTo(1.0 / 3, within(1e-12));
        assertThat(period.anyRisk()).isEqualTo(0.75);
        // R: prop.test(2, 4, correct = FALSE).
        assertThat(period.maxRisk().low()).isCloseTo(0.150039, within(1e-6));
        assertThat(period.maxRisk().high()).isCloseTo(0.849961, within(1e-6));
        assertThat(period.totalCatch().median()).isCloseTo(100, within(1e-9));
        assertThat(period.catchVariability().median()).isCloseTo((20 + 40 + 20) / 300.0, within(1e-12));
        assertThat(tally.performance().trajectories()).containsOnlyKeys(1, 2);
    }

    @Test
    void quantilesAreWithinOnePercentOfTheSamplesAndTheMeanIsExact() {
        SplittableRandom random = new SplittableRandom(1);
        for (double sd : new double[] {0.001, 0.3, 5}) {
            double[] values = DoubleStream.generate(() -> 1000 * Math.exp(sd * random.nextGaussian()))
                    .limit(2001)
                    .toArray();
            Histogram histogram = new Histogram();
            Arrays.stream(values).forEach(histogram::add);
            Arrays.sort(values);

            assertThat(histogram.spread().low()).isCloseTo(values[100], withinPercentage(1));
            assertThat(histogram.spread().median()).isCloseTo(values[1000], withinPercentage(1));
            assertThat(histogram.spread().high()).isCloseTo(values[1900], withinPercentage(1));
            assertThat(histogram.spread().mean())
                    .isCloseTo(Arrays.stream(values).average().orElseThrow(), withinPercentage(1e-9));
        }
    }

    @Test
    void zerosCountAndNaNDoesNot() {
        Histogram histogram = new Histogram();
        DoubleStream.of(0, 0, 6, Double.NaN).forEach(histogram::add);

        assertThat(histogram.spread().median()).isZero();
        assertThat(histogram.spread().mean()).isEqualTo(2);
    }
}
