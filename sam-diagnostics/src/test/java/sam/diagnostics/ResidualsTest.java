package sam.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sam.api.Assessment;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.data.TagRecapture;
import sam.api.result.Fit;
import sam.diagnostics.residuals.ProcessResidual;
import sam.diagnostics.residuals.Residual;
import sam.diagnostics.residuals.ResidualTest;
import sam.diagnostics.residuals.Residuals;

class ResidualsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "fleets: {2: {correlation: ar1}}",
                "fleets: {2: {distribution: logistic-normal}}",
                "survival: {timing: within-year, bounded: true}"
            })
    void residualsOfSimulatedDataAreStandardNormal(String settings) {
        Fit parent = Glimmerfish.fit(Glimmerfish.read(Glimmerfish.DATA, Glimmerfish.PLAIN + settings));
        Fit fit = Glimmerfish.fit(parent.simulate(new Random(4)).assessment());
        Residuals residuals = Residuals.of(fit, Glimmerfish.BATCH, 1);
        int first = fit.numbers().years().first();
        assertThat(residuals.observations()).hasSize((int)
                fit.observations().stream().filter(each -> each.observed() > 0).count());
        assertStandard(residuals.observations().stream()
                .filter(each -> each.year() > first + 1)
                .mapToDouble(Residual::value)
                .toArray());
        assertStandard(
                residuals.process().stream().mapToDouble(ProcessResidual::value).toArray());
        assertThat(residuals.tests()).isNotEmpty().allMatch(test -> !(test.probability() < 1e-3));
    }

    @Test
    void residualsOfTagsAreStandardNormal() {
        Assessment plain = Glimmerfish.FIT.assessment();
        Stock stock = plain.stock();
        List<TagRecapture> tags = IntStream.range(0, 300)
                .mapToObj(k -> {
                    int year = 2010 + k % 12;
                    int age = 2 + k % 5;
                    return new TagRecapture(
                            year,
                            year + 1,
                            year - age,
                            20 * Glimmerfish.FIT.numbers().get(year, age),
                            500,
                            4,
                            1);
                })
                .toList();
        Assessment tagged = new Assessment(
                new Stock(stock.name(), stock.fleets(), stock.biology(), tags, List.of()), plain.settings());
        Fit fit =
                Glimmerfish.fit(Glimmerfish.SAM.simulate(tagged, new Random(1)).assessment());
        int fleet = fit.assessment().stock().tagNumber();
        double[] values = Residuals.of(fit, Glimmerfish.BATCH, 1).observations().stream()
                .filter(each -> each.fleet() == fleet)
                .mapToDouble(Residual::value)
                .toArray();
        assertThat(values).hasSize(300);
        assertStandard(values);
    }

    @Test
    void theTestsFindATrendInCatchability() {
        Assessment plain = Glimmerfish.FIT.assessment();
        Assessment drifting = Glimmerfish.changed(
                plain,
                plain.stock().fleets().get(1).name(),
                fleet -> fleet.withObservations(Table.of(
                        fleet.years(),
                        fleet.ages(),
                        (year, age) -> fleet.observations().get(year, age) * Math.exp(Math.sin(year / 2.0)))));
        assertThat(Residuals.of(Glimmerfish.fit(drifting), Glimmerfish.BATCH, 1).tests())
                .filteredOn(test -> test.fleet() == 2 && test.probability() < 0.01)
                .extracting(ResidualTest::kind)
                .contains(
                        ResidualTest.Kind.AGE_CORRELATION, ResidualTest.Kind.TIME_CORRELATION, ResidualTest.Kind.RUNS);
    }

    @Test
    void theyAreTheSameInOtherUnits() {
        List<Residual> given = withGaps(1, 1);
        List<Residual> rescaled = withGaps(1e6, 0.003);

        assertThat(rescaled).hasSameSizeAs(given);
        for (int k = 0; k < given.size(); k++) {
            assertThat(rescaled.get(k).value()).isCloseTo(given.get(k).value(), within(2e-3));
        }
    }

    private static List<Residual> withGaps(double catchFactor, double surveyFactor) {
        Assessment plain = Glimmerfish.FIT.assessment();
        List<Fleet> fleets = plain.stock().fleets().stream()
                .map(fleet -> fleet.withObservations(Table.of(
                        fleet.years(),
                        fleet.ages(),
                        (year, age) -> year == 2012 && age == 3
                                ? Double.NaN
                                : fleet.observations().get(year, age)
                                        * (fleet.isCatch() ? catchFactor : surveyFactor))))
                .toList();
        Fit fit = Glimmerfish.fit(new Assessment(plain.stock().withFleets(fleets), plain.settings()));
        return Residuals.of(fit, Glimmerfish.BATCH, 1).observations();
    }

    @Test
    void oneThatCannotBeComputedIsCountedAndExplained() {
        Assessment ratios = Glimmerfish.read(
                Glimmerfish.DATA,
                Glimmerfish.PLAIN + "years: 2012-2024\nfleets: {Spring: {distribution: logistic-normal}}");
        Fit fit = Glimmerfish.fit(Glimmerfish.changed(
                ratios,
                "Spring",
                fleet -> fleet.withObservations(Table.of(
                        fleet.years(),
                        fleet.ages(),
                        (year, age) -> year == 2020 && age == 8
                                ? Double.NaN
                                : fleet.observations().get(year, age)))));
        Residuals residuals = Residuals.of(fit, Glimmerfish.BATCH, 1);

        assertThat(residuals.warnings(fleet -> "fleet " + fleet))
                .containsExactly("7 of " + residuals.observations().size()
                        + " observations have no residual, and are in no test (fleet 2, 2020):"
                        + " a log ratio or a total has a part that is missing");
    }

    @Test
    void threadsDoNotChangeThem() {
        assertThat(Residuals.of(Glimmerfish.FIT, Batch.of(Glimmerfish.SAM.withThreads(1)), 7))
                .isEqualTo(Residuals.of(Glimmerfish.FIT, Batch.of(Glimmerfish.SAM.withThreads(3)), 7));
    }

    /** The mean and the mean square must be within 3.5 standard errors of 0 and 1. */
    private static void assertStandard(double[] values) {
        double error = 3.5 / Math.sqrt(values.length);
        assertThat(Arrays.stream(values).average().orElseThrow()).isCloseTo(0, within(error));
        assertThat(Arrays.stream(values).map(x -> x * x).average().orElseThrow())
                .isCloseTo(1, within(error * Math.sqrt(2)));
    }
}
