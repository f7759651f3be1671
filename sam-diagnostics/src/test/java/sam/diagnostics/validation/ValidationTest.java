package sam.diagnostics.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static sam.diagnostics.validation.Glimmerfish.BATCH;
import static sam.diagnostics.validation.Glimmerfish.SAM;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import sam.api.Assessment;
import sam.api.Range;
import sam.api.data.Table;
import sam.api.result.Fit;
import sam.api.settings.Choice;
import sam.api.settings.ParameterRule;
import sam.core.FittedModel;
import sam.diagnostics.Batch;

class ValidationTest {
    private static final Assessment MODEL = Glimmerfish.last(15);
    private static final int LAST = Glimmerfish.lastYear(MODEL);
    private static final int YEAR = LAST - 2;

    private static Fold fold(Assessment model, Scheme scheme) {
        Fold fold = Validation.run(Map.of("one", SAM.fit(model)), scheme, List.of(YEAR), 0, BATCH)
                .folds()
                .values()
                .iterator()
                .next()
                .get(0);
        assertThat(fold.failure()).isEmpty();
        return fold;
    }

    private static double distance(Fold one, Fold other) {
        assertThat(one.predictions()).isNotEmpty().hasSameSizeAs(other.predictions());
        return IntStream.range(0, one.predictions().size())
                .mapToDouble(i -> Math.abs(Math.log(one.predictions().get(i).predicted()
                        / other.predictions().get(i).predicted())))
                .max()
                .orElseThrow();
    }

    @Test
    void theSchemesHaveThePapersYears() {
        assertThat(Scheme.CROSS.folds(new Range(2000, 2003))).containsExactly(2001, 2002, 2003);
        assertThat(Scheme.FORWARD.folds(new Range(2000, 2007))).containsExactly(2006, 2007);
    }

    @ParameterizedTest
    @EnumSource(Scheme.class)
    void aFoldSeesOnlyTheYearsOfItsScheme(Scheme scheme) {
        Fold plain = fold(MODEL, scheme);
        assertThat(distance(
                        plain,
                        fold(Glimmerfish.scaled(MODEL, fleet -> true, (year, age) -> year == YEAR ? 2 : 1), scheme)))
                .isLessThan(1e-3);
        double later = distance(
                plain, fold(Glimmerfish.scaled(MODEL, fleet -> true, (year, age) -> year > YEAR ? 2 : 1), scheme));
        assertThat(later).isBetween(scheme == Scheme.CROSS ? 0.05 : 0, scheme == Scheme.CROSS ? 2 : 1e-3);
    }

    @ParameterizedTest
    @CsvSource({"free, by-age", "b-spline, by-age", "cubic-regression, by-age", "free, prediction-link"})
    void aSurveyWithFourEarlierYearsIsAsGoodAsLeftOut(String smoother, String variance) {
        Assessment brief = Glimmerfish.with(
                Glimmerfish.scaled(
                        MODEL, fleet -> fleet.name().equals("Autumn"), (year, age) -> year < YEAR - 4 ? Double.NaN : 1),
                "Autumn",
                own -> own.catchability(Choice.of(smoother))
                        .sd(Choice.of(smoother))
                        .observationVariance(Choice.of(variance)));
        Map<Boolean, List<Prediction>> parts = fold(brief, Scheme.FORWARD).predictions().stream()
                .collect(Collectors.partitioningBy(each -> each.fleetName().equals("Autumn")));
        assertThat(parts.get(true)).isNotEmpty().allMatch(each -> Double.isNaN(each.predicted()));
        Fold without = fold(Glimmerfish.with(brief, "Autumn", own -> own.used(false)), Scheme.FORWARD);
        assertThat(distance(
                        new Fold(YEAR, Optional.empty(), Objects.requireNonNull(parts.get(false)), List.of()), without))
                .isLessThan(1e-3);
    }

    @Test
    void aSurveyWithFiveEarlierYearsIsPredicted() {
        Assessment brief = Glimmerfish.scaled(
                MODEL, fleet -> fleet.name().equals("Autumn"), (year, age) -> year < YEAR - 5 ? Double.NaN : 1);
        assertThat(fold(brief, Scheme.FORWARD).predictions()).allMatch(each -> each.predicted() > 0);
    }

    @Test
    void earlierBreaksSurvive() {
        String catches = MODEL.stock().fleets().get(0).name();
        Fit fit = SAM.fit(Glimmerfish.with(MODEL, catches, own -> own.fishingBreaks(List.of(YEAR - 6, YEAR))));
        assertThat(Training.of(FittedModel.of(fit), Scheme.FORWARD, YEAR, SAM)
                        .first()
                        .settings()
                        .fleet(catches)
                        .fishingBreaks())
                .containsExactly(YEAR - 6);
    }

    @Test
    void fixedValuesSurviveAndLaterBreaksDoNoHarm() {
        Assessment broken = Glimmerfish.with(
                MODEL, MODEL.stock().fleets().get(0).name(), own -> own.fishingBreaks(List.of(YEAR, LAST)));
        List<ParameterRule> rules = List.of(ParameterRule.fixed("observation-sd.Eggs", 3));
        Assessment fixed = new Assessment(
                broken.stock(),
                broken.settings().toBuilder().parameterRules(rules).build());
        assertThat(fold(fixed, Scheme.FORWARD).predictions())
                .filteredOn(each -> each.fleetName().equals("Eggs"))
                .singleElement()
                .satisfies(each -> assertThat(each.sd()).isBetween(3.0, 3.3));
    }

    @Test
    void predictionsOfASimulatedStockAreCalibratedAndConditionalOnesWeighTheCatch() {
        Assessment model = Glimmerfish.last(27);
        List<Fold> folds = Validation.run(Map.of("one", SAM.fit(model)), Scheme.FORWARD, 0, BATCH)
                .folds()
                .values()
                .iterator()
                .next();
        assertThat(folds).hasSize(9).allMatch(Fold::converged);
        double squares = folds.stream()
                .flatMap(fold -> fold.predictions().stream())
                .mapToDouble(each -> Math.pow(Math.log(each.observed() / each.predicted()) / each.sd(), 2))
                .average()
                .orElseThrow();
        assertThat(Math.sqrt(squares)).isBetween(0.8, 1.25);
        Table weights = model.stock().fleets().get(0).fishery().catchWeight();
        for (Fold fold : folds) {
            assertThat(fold.predictions().stream()
                            .filter(Prediction::isCatch)
                            .mapToDouble(each -> each.conditional() * weights.get(each.year(), each.age()))
                            .sum())
                    .isCloseTo(
                            fold.predictions().stream()
                                    .filter(Prediction::isCatch)
                                    .mapToDouble(each -> each.observed() * weights.get(each.year(), each.age()))
                                    .sum(),
                            withinPercentage(1e-6));
        }
        Prediction one = folds.get(0).predictions().get(0);
        double z = Math.log(one.observed() / one.predicted()) / one.sd();
        assertThat(Math.exp(-one.logScore()))
                .isCloseTo(Math.exp(-z * z / 2) / (one.sd() * Math.sqrt(2 * Math.PI)), within(1e-12));
    }

    @Test
    void theResultsDoNotDependOnTheThreads() {
        Map<String, Fit> models = Map.of("one", SAM.fit(MODEL));
        assertThat(Validation.run(models, Scheme.FORWARD, 1, Batch.of(SAM.withThreads(3)))
                        .folds())
                .isEqualTo(Validation.run(models, Scheme.FORWARD, 1, BATCH).folds());
    }

    @Test
    void aFailedFoldIsRecordedAndTheOthersGoOn() {
        String catches = MODEL.stock().fleets().get(0).name();
        // Between two breaks, a year without data leaves F undetermined.
        Assessment broken = Glimmerfish.with(MODEL, catches, own -> own.fishingBreaks(List.of(YEAR, YEAR + 1)));
        Validation validation =
                Validation.run(Map.of("one", SAM.fit(broken)), Scheme.CROSS, List.of(YEAR - 3, YEAR), 0, BATCH);
        assertThat(validation.comparedYears()).containsExactly(YEAR - 3);
        assertThat(validation.folds().values().iterator().next().get(1).predictions())
                .isNotEmpty()
                .allMatch(each -> Double.isNaN(each.predicted()));
    }

    @Test
    void modelsOfOtherDataAndTheFirstYearAreRefused() {
        Fit fit = SAM.fit(MODEL);
        Fit other = SAM.fit(Glimmerfish.scaled(MODEL, fleet -> true, (year, age) -> 2));
        assertThatThrownBy(() -> Validation.run(Map.of("one", fit, "other", other), Scheme.FORWARD, 0, BATCH))
                .hasMessageContaining("no observation in common");
        assertThatThrownBy(() -> Validation.run(Map.of("one", fit), Scheme.CROSS, List.of(LAST - 14), 0, BATCH))
                .hasMessageContaining("the first is never left out");
    }
}
