package sam.api.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sam.api.Range;
import sam.api.settings.Units;

class AdviceSheetTest {
    @ParameterizedTest
    @CsvSource({
        "0.35776, 0.36",
        "0.12665, 0.127",
        "9.546, 9.5",
        "584, 580",
        "-100, -100",
        "-4.96, -5.0",
        "0.3, 0.30",
        "0.1, 0.100",
        "0.19999999999, 0.20",
        "0.1996, 0.200",
        "1234, 1230",
        "0, 0"
    })
    void figuresAreRoundedByTheIcesRule(double value, String printed) {
        assertThat(new Rounding(AdviceStyle.ROUNDED, Optional.empty())
                        .rate(value)
                        .orElseThrow()
                        .toPlainString())
                .isEqualTo(printed);
    }

    @ParameterizedTest
    @CsvSource({
        "1000, THOUSANDS, 12346, 10000, 2346, 123457",
        "1, MILLIONS, 12.346, 10.000, 2.346, 123.457",
        "1, , 12.35, 10.00, 2.35, 123.5",
        "0.001, , 0.01235, 0.01000, 0.00235, 0.1235"
    })
    void weightsKeepTheirFiguresInAnyUnitsAndAddUp(
            double scale, Units.@Nullable Numbers numbers, String caught, String landed, String discarded, String ssb) {
        Estimate none = Estimate.NONE;
        Fished taken = new Fished(none, none, none, of(12.3456 * scale), of(10.0004 * scale), of(2.3452 * scale));
        ForecastYear year = new ForecastYear(2026, true, none, of(123.4567 * scale), none, taken, Map.of(), 0, 0);
        CatchTable table =
                new CatchTable(2026, List.of(), List.of(new CatchOption("a", true, year, year, 0, 0, 0, "")));

        ResultTable sheet = AdviceSheet.of(
                table,
                new Range(2, 4),
                new Rounding(
                        AdviceStyle.ROUNDED,
                        Optional.ofNullable(numbers).map(each -> new Units(each, Units.Weights.KG))));

        assertThat(List.of(2, 3, 4, 8))
                .map(i -> sheet.rows().get(0).texts().get(i))
                .containsExactly(caught, landed, discarded, ssb);
    }

    private static Estimate of(double value) {
        return new Estimate(value, value, value);
    }
}
