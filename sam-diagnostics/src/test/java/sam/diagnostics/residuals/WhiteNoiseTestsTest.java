package sam.diagnostics.residuals;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WhiteNoiseTestsTest {
    @Test
    void eachTestRejectsAboutOneInTwentyOfPureNoise() {
        Random random = new Random(1);
        Map<ResidualTest.Kind, Double> rates = Stream.generate(() -> WhiteNoiseTests.test(table(random::nextGaussian)))
                .limit(1000)
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(
                        ResidualTest::kind, Collectors.averagingDouble(test -> test.probability() < 0.05 ? 1 : 0)));
        assertThat(rates)
                .hasSize(5)
                .allSatisfy((kind, rate) -> assertThat(rate).as("%s", kind).isBetween(0.025, 0.075));
    }

    @Test
    void skewAndBiasAreFound() {
        Random random = new Random(1);
        assertThat(WhiteNoiseTests.test(table(random::nextExponential)))
                .filteredOn(test -> test.probability() < 1e-4)
                .extracting(ResidualTest::kind)
                .contains(ResidualTest.Kind.BIAS, ResidualTest.Kind.NORMALITY);
    }

    private static List<Residual> table(DoubleSupplier values) {
        return IntStream.range(0, 150)
                .mapToObj(k -> new Residual(k / 5, 1, k % 5, values.getAsDouble()))
                .toList();
    }
}
