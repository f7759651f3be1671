package sam.diagnostics.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ScoringTest {
    /** A year in which 10 and 20 are caught at ages 1 and 2, after 20 and 80 the year before. */
    private static Fold fold(int year, double young, double old, double logScore) {
        return new Fold(
                year,
                Double.isNaN(young) ? Optional.of("failed") : Optional.empty(),
                List.of(
                        new Prediction(year, 1, "Catch", true, 1, 10, young, 1, logScore, Double.NaN, 20),
                        new Prediction(year, 1, "Catch", true, 2, 20, old, 1, logScore, Double.NaN, 80)),
                List.of());
    }

    @Test
    void theMeasuresAreThoseWorkedByHandOnTheFoldsThatAllHave() {
        Map<String, List<Fold>> folds = new LinkedHashMap<>();
        folds.put("first", List.of(fold(1, 20, 10, 1), fold(2, 10, 40, 3), fold(3, 999, 999, 9)));
        folds.put(
                "second", List.of(fold(1, 5, 20, 1), fold(2, 10, 20, 1), fold(3, Double.NaN, Double.NaN, Double.NaN)));
        Validation validation = new Validation(folds);
        assertThat(validation.comparedYears()).containsExactly(1, 2);
        List<Score> scores = validation.scores();
        assertThat(scores).hasSize(2).allMatch(score -> score.part() == Score.Part.CATCH && score.observations() == 4);
        Score first = scores.get(0);
        assertThat(new double[] {first.rmse(), first.totalRmse(), first.bias(), first.logScore(), first.mase()})
                .containsExactly(new double[] {Math.sqrt(150), Math.sqrt(200), 1 / 3.0, 2, 0.5}, within(1e-12));
        assertThat(scores.get(1).relativeRmse()).isCloseTo(2.5 / Math.sqrt(150), within(1e-12));
        assertThat(scores.get(1).relativeTotalRmse()).isCloseTo(0.25, within(1e-12));
    }

    @Test
    void aGainsStandardErrorIsThatOfTheYears() {
        Gain gain = Gain.of(List.of(fold(1, 1, 1, 2), fold(2, 1, 1, 4)), List.of(fold(1, 1, 1, 1), fold(2, 1, 1, 1)));
        assertThat(gain.value()).isCloseTo(2, within(1e-12));
        assertThat(gain.standardError()).isCloseTo(1, within(1e-12));
        assertThat(Gain.of(List.of(fold(1, 1, 1, 2)), List.of(fold(1, 1, 1, 1))).standardError())
                .isNaN();
    }
}
