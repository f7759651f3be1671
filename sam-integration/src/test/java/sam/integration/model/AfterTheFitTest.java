package sam.integration.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static sam.integration.model.Stocks.SAM;
import static sam.integration.model.Stocks.fit;
import static sam.integration.model.Stocks.fixed;
import static sam.integration.model.Stocks.fleet;
import static sam.integration.model.Stocks.own;
import static sam.integration.model.Stocks.parameter;
import static sam.integration.model.Stocks.scale;
import static sam.integration.model.Stocks.settings;
import static sam.integration.model.Stocks.simulated;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sam.api.Assessment;
import sam.api.Matrix;
import sam.api.Range;
import sam.api.data.Stock;
import sam.api.result.Draw;
import sam.api.result.Estimate;
import sam.api.result.Fit;
import sam.api.result.Simulation;
import sam.api.result.YearMeans;
import sam.api.result.YearSummary;
import sam.api.settings.Choice;

/** Draws, bias correction and simulations from a fit. */
class AfterTheFitTest {
    private static final Stock STOCK = simulated();

    @ParameterizedTest
    @ValueSource(strings = {"constant", "cubic-regression"})
    void jointDrawsHaveTheSpreadOfTheLimits(String smoother) {
        Fit fit = fit(STOCK, settings("Spring", own().catchability(Choice.of(smoother))));
        Random random = new Random(1);
        List<Draw> draws = Stream.generate(() -> fit.draw(random)).limit(2000).toList();
        for (int index : List.of(0, 15, 29)) {
            YearSummary year = fit.summary().get(index);
            assertSpread(draws, draw -> draw.ssb().get(index), year.ssb());
            assertSpread(draws, draw -> draw.numbers().get(year.year(), 1), year.recruitment());
            assertSpread(
                    draws,
                    draw -> (draw.fishingMortality().get(year.year(), 2)
                                    + draw.fishingMortality().get(year.year(), 3))
                            / 2,
                    year.fbar());
        }
        for (String name : List.of("recruitment.level", "survival-sd.2-5", "catchability.Autumn.1-5")) {
            assertSpread(
                    draws,
                    draw -> draw.parameters().getOrDefault(name, Double.NaN),
                    parameter(fit, name).estimate());
        }
    }

    /** Unobserved recruits are exactly lognormal, and the epsilon method gives their mean to first order in the variance. */
    @Test
    void biasCorrectionAddsHalfTheVarianceToUnobservedRecruits() {
        Matrix.Entries gap = (year, age) -> year == 2020 && age == 1 ? Double.NaN : 1;
        Assessment assessment =
                fixed(scale(scale(scale(STOCK, "Catch", gap), "Spring", gap), "Autumn", gap), settings(), "");
        Fit fit = SAM.withBiasCorrection(true).fit(assessment);
        assertThat(fit.summary().get(29).recruitment().value()).isCloseTo(1000, within(1e-4));
        YearMeans last = fit.means().get(29);
        assertThat(last.recruitment()).isCloseTo(1000 * (1 + 0.4 * 0.4 / 2), within(1e-4));
        // All but the recruits are mature, and nothing dies before spawning.
        assertThat(last.tsb()).isCloseTo(last.ssb() + 0.3 * last.recruitment(), within(1e-6));
    }

    @Test
    void biasCorrectionChangesNoOtherResult() {
        Fit plain = fit(STOCK, settings());
        Fit corrected = SAM.withBiasCorrection(true).fit(plain.assessment());
        assertThat(plain.means()).isEmpty();
        assertThat(corrected.summary()).isEqualTo(plain.summary());
        assertThat(corrected.draw(new Random(1))).isEqualTo(plain.draw(new Random(1)));
        assertThat(corrected.simulate(new Random(1)).truth())
                .isEqualTo(plain.simulate(new Random(1)).truth());
    }

    @Test
    void newObservationsScatterAboutTheFittedStatesAndKeepTheGaps() {
        Fit fit = fit(scale(STOCK, "Spring", (year, age) -> year == 2000 ? Double.NaN : 1), settings());
        Simulation simulation = fit.simulateObservations(new Random(2));
        assertThat(simulation.truth().numbers()).isEqualTo(fit.numbers());
        Stock stock = simulation.assessment().stock();
        assertThat(fleet(stock, "Spring").isObserved(2000, 3)).isFalse();
        double meanSquare = fit.observations().stream()
                .filter(cell -> cell.observed() > 0)
                .mapToDouble(cell -> Math.log(stock.fleets()
                                        .get(cell.fleet() - 1)
                                        .observations()
                                        .get(cell.year(), cell.age())
                                / cell.predicted())
                        / cell.sd())
                .map(z -> z * z)
                .average()
                .orElseThrow();
        assertThat(meanSquare).isCloseTo(1, within(0.2));
    }

    @Test
    void aSimulationFromCutDataCanBeFitted() {
        Fit fit = fit(
                STOCK,
                settings("Spring", own().used(false))
                        .years(new Range(1993, 2019))
                        .plusGroup(4));
        Simulation simulation = fit.simulate(new Random(3));
        assertThat(simulation.truth().numbers().get(1993, 2))
                .isEqualTo(fit.numbers().get(1993, 2));
        assertThat(simulation.truth().numbers().get(1994, 2))
                .isNotEqualTo(fit.numbers().get(1994, 2));
        Fit again = fit(simulation.assessment());
        assertThat(again.summary().get(10).ssb().value())
                .isCloseTo(simulation.truth().ssb().get(10), withinPercentage(30));
    }

    private static void assertSpread(List<Draw> draws, ToDoubleFunction<Draw> quantity, Estimate estimate) {
        double sd = Math.log(estimate.high() / estimate.low()) / 4;
        double[] z = draws.stream()
                .mapToDouble(quantity)
                .map(value -> Math.log(value / estimate.value()) / sd)
                .toArray();
        assertThat(Arrays.stream(z).average().orElseThrow()).isCloseTo(0, within(0.12));
        assertThat(Math.sqrt(Arrays.stream(z).map(each -> each * each).average().orElseThrow()))
                .isCloseTo(1, within(0.06));
    }
}
