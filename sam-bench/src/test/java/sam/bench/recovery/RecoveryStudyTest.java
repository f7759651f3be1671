package sam.bench.recovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RecoveryStudyTest {
    private static final RecoveryStudy STUDY = new RecoveryStudy();

    static List<RecoveryCase> cases() {
        return RecoveryCase.ALL;
    }

    /** A run has 420 residuals, whose mean and sd have standard errors of 0.05 and 0.035. */
    @ParameterizedTest
    @MethodSource("cases")
    void oneRunFindsTheTruthAndHasStandardNormalResiduals(RecoveryCase each) {
        RecoveryStudy.Result result = STUDY.run(each, 1);

        assertThat(result.trials())
                .hasSizeGreaterThanOrEqualTo(2 * SmallStock.YEARS.size())
                .allMatch(
                        trial -> Math.abs(trial.error()) < 4 * trial.sd()
                                || (Double.isNaN(trial.sd()) && trial.quantity().endsWith(".sd")),
                        "within 4 standard errors, or a process's sd at zero");
        assertThat(result.residuals()).hasSizeGreaterThan(380);
        assertThat(result.residualMean()).isCloseTo(0, within(0.15));
        assertThat(result.residualSd()).isCloseTo(1, within(0.1));
    }

    @Test
    void theTableHasARowForEachNamedCase() {
        StringWriter out = new StringWriter();
        STUDY.print(List.of("q-walk"), 1, new PrintWriter(out));

        assertThat(out.toString().lines().skip(2))
                .singleElement()
                .asString()
                .startsWith("| q-walk | 1 |")
                .containsPattern("sd [+-]0.\\d\\d, 100.0%");
        assertThatThrownBy(() -> STUDY.print(List.of("q-wlak"), 1, new PrintWriter(out)))
                .hasMessageContaining("q-walk");
    }
}
