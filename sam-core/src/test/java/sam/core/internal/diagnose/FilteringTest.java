package sam.core.internal.diagnose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilteringTest {
    @ParameterizedTest
    @CsvSource({"-2.5, 0.1", "0.001, 3", "12, 0.4"})
    void aNormalPredictionGivesItsOwnResidual(double residual, double sd) {
        double rise = residual * residual / 2 + Math.log(sd * Math.sqrt(2 * Math.PI));
        assertThat(Filtering.residual(rise, residual / sd)).isCloseTo(residual, within(1e-12));
    }
}
