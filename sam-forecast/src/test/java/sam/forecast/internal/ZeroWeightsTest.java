package sam.forecast.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import sam.api.result.Fit;
import sam.forecast.Forecasts;
import sam.forecast.refpoints.ReferencePoints;

class ZeroWeightsTest {
    private static Fit withZeroIn(int zeroYear) {
        return MadeUp.with(stock ->
                        stock.weights = (year, age) -> year == zeroYear && age == 2 ? 0 : MadeUp.weight(year, age))
                .fit();
    }

    @Test
    void aZeroThatLowersAMeanIsWarnedOf() {
        Fit fit = withZeroIn(MadeUp.LAST - 1);
        for (List<String> warnings : List.of(
                Forecasts.of(fit).warnings(), ReferencePoints.of(fit, 1, 1).warnings())) {
            assertThat(warnings)
                    .anyMatch(text -> text.startsWith(
                            "the catch weight of Catch is 0 in some of the averageYears, 2021-2025, at age 2"));
        }
    }

    @Test
    void anEarlierZeroIsNot() {
        Fit fit = withZeroIn(MadeUp.LAST - 5);
        assertThat(Forecasts.of(fit).warnings()).isEmpty();
        assertThat(ReferencePoints.of(fit, 1, 1).warnings()).isEmpty();
    }
}
