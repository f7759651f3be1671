package sam.io.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
        assertThat(AdviceSheet.rounded(value).orElseThrow().toPlainString()).isEqualTo(printed);
    }
}
