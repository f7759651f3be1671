package sam.mse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static sam.mse.Trial.NO_ERRORS;
import static sam.mse.Trial.SAME_QUOTA;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.result.Estimate;
import sam.core.projection.RandomStreams;
import sam.forecast.Forecasts;

class TrueStockTest {
    private static final String RULE = "rules: {a: " + SAME_QUOTA + "}";

    @Test
    void everyRuleMeetsTheSameRandomNumbers() {
        String rest = ", firstQuota: 4000, implementation: {sd: 0.2}, rules: {a: " + SAME_QUOTA
                + ", b: {type: index, multiplier: 0.5}}";
        Trial trial = Trial.of("years: 4" + rest);
        List<SimulatedYear> one = trial.run("a", 0).years();
        List<SimulatedYear> other = trial.run("b", 0).years();

        assertThat(other.get(4).quota()).isLessThan(0.6 * one.get(4).quota());
        for (int y = 0; y < one.size(); y++) {
            assertThat(other.get(y).recruitment()).isEqualTo(one.get(y).recruitment());
            assertThat(other.get(y).totalCatch() / other.get(y).quota())
                    .isCloseTo(one.get(y).totalCatch() / one.get(y).quota(), within(1e-9));
        }
        assertThat(trial.run("a", 1).years()).doesNotContainAnyElementsOf(one);
        assertThat(Trial.of("years: 6" + rest).years()).startsWith(one.toArray(SimulatedYear[]::new));
    }

    @Test
    void purposesWithTheSameHashCodeGetTheirOwnNumbers() {
        RandomStreams streams = new RandomStreams(1);

        assertThat(streams.stream("data of Aa", 2025).nextLong())
                .isNotEqualTo(streams.stream("data of BB", 2025).nextLong());
    }

    @Test
    void theFirstYearIsAsUncertainAsInAForecast() {
        Trial trial = Trial.of(
                "years: 2008-2024\nforecast: {simulations: 4000, recruitment: model, scenarios: {a: [{fScale: 1}, {exactCatch: 5000}]}}",
                "years: 1, replicates: 600, firstQuota: 5000, " + RULE);
        Estimate forecast = Forecasts.of(trial.fit())
                .scenarios()
                .values()
                .iterator()
                .next()
                .get(1)
                .ssb();

        Spread ssb = trial.evaluate().rules().get(0).years().get(0).ssb();

        // Three standard errors of each, at these numbers of draws.
        assertThat(ssb.median()).isCloseTo(forecast.value(), withinPercentage(2));
        assertThat(Math.log(ssb.high() / ssb.low()) / 1.645)
                .isCloseTo(Math.log(forecast.high() / forecast.low()) / 1.96, withinPercentage(12));
    }

    @Test
    void theImplementationErrorHasItsFactorSdAndCorrelation() {
        List<SimulatedYear> run = Trial.of(
                        "years: 2008-2024\nrecruitment: constant",
                        "years: 400, firstQuota: 1000, implementation: {factor: 1.5, sd: 0.16, correlation: 0.6}, "
                                + RULE)
                .years();

        double[] errors = run.stream()
                .mapToDouble(year -> Math.log(year.totalCatch() / year.quota() / 1.5))
                .toArray();
        double variance = Arrays.stream(errors).map(e -> e * e).average().orElseThrow();
        double lagged = IntStream.range(1, errors.length)
                .mapToDouble(y -> errors[y] * errors[y - 1])
                .average()
                .orElseThrow();
        assertThat(Arrays.stream(errors).average().orElseThrow()).isCloseTo(0, within(0.06));
        assertThat(Math.sqrt(variance)).isCloseTo(0.16 / 0.8, within(0.03));
        assertThat(lagged / variance).isCloseTo(0.6, within(0.12));
    }

    @Test
    void theDataHoldOnlyTheReportedCatch() {
        Loop.Run run = Trial.of(
                        NO_ERRORS + ", years: 2, firstQuota: 4000, operatingModel: {unreportedCatch: 0.5}, " + RULE)
                .run();

        assertThat(run.years().get(1).totalCatch()).isCloseTo(6000, within(1e-5));
        assertThat(reported(run, new Range(1, 99))).isCloseTo(4000, within(1e-5));
    }

    /** The catch scaling of the operating model hides catch from the data, and the quota limits only what is in them. */
    @Test
    void whatCatchScalingHidesIsTakenOnTopOfTheQuota() {
        Loop.Run run = Trial.of(
                        "years: 2008-2024\ncatchScaling: [{years: 2022-2024, ages: 2-4}]\nparameters: {catch-scale.2022-2024.2-4: 1.5}",
                        NO_ERRORS + ", years: 2, firstQuota: 4000, " + RULE)
                .run();

        assertThat(reported(run, new Range(1, 99))).isCloseTo(4000, within(1e-5));
        assertThat(run.years().get(1).totalCatch()).isCloseTo(4000 + reported(run, new Range(2, 4)) / 2, within(1e-5));
    }

    private static double reported(Loop.Run run, Range ages) {
        Fleet fleet = run.data().stock().catchFleets().get(0);
        return fleet.ages().toList().stream()
                .filter(ages::contains)
                .mapToDouble(age -> fleet.observations().get(2026, age)
                        * fleet.fishery().catchWeight().get(2026, age))
                .sum();
    }

    /** Hardly fished, a cohort falls by exp(-M) a year, and so by a further exp(-M / 2) under a factor of 1.5. */
    @Test
    void theFactorOnMKillsFishThatTheAssessmentDoesNotKnowOf() {
        String rest = NO_ERRORS + ", years: 3, firstQuota: 0, minF: 1e-9, " + RULE;
        Stock plain = Trial.of(rest).run().data().stock();
        Stock changed = Trial.of(rest + ", operatingModel: {naturalMortalityFactor: 1.5}")
                .run()
                .data()
                .stock();

        double m = plain.biology().naturalMortality().get(2025, 3);
        double later = plain.biology().naturalMortality().get(2026, 4);
        Fleet spring = plain.fleet("Spring").orElseThrow();
        assertThat(changed.fleet("Spring").orElseThrow().observations().get(2026, 4)
                        / spring.observations().get(2026, 4))
                .isCloseTo(Math.exp(-(m + spring.time() * later) / 2), within(1e-9));
        assertThat(changed.biology()).isEqualTo(plain.biology());
    }

    @ParameterizedTest
    @ValueSource(strings = {"random-walk", "ar1", "constant"})
    void theFactorOnRecruitmentDoesNotCompound(String curve) {
        String model = "years: 2008-2024\nrecruitment: " + curve;
        List<SimulatedYear> plain =
                Trial.of(model, "years: 4, firstQuota: 1000, " + RULE).years();
        List<SimulatedYear> halved = Trial.of(
                        model, "years: 4, firstQuota: 1000, operatingModel: {recruitmentFactor: 0.5}, " + RULE)
                .years();

        for (int y = 0; y < plain.size(); y++) {
            assertThat(halved.get(y).recruitment() / plain.get(y).recruitment()).isCloseTo(0.5, within(1e-9));
        }
    }

    @Test
    void fStopsAtItsLimits() {
        SimulatedYear greedy = Trial.of("years: 1, firstQuota: 1e6, maxF: 1.5, " + RULE)
                .years()
                .get(0);
        SimulatedYear closed =
                Trial.of("years: 1, firstQuota: 0, minF: 0.01, " + RULE).years().get(0);

        assertThat(greedy.fbar()).isEqualTo(1.5);
        assertThat(greedy.capped()).isTrue();
        assertThat(greedy.totalCatch()).isBetween(1e4, 1e5);
        assertThat(closed.fbar()).isEqualTo(0.01);
        assertThat(closed.capped()).isFalse();
    }

    @Test
    void aSelectivityThatFollowsItsProcessChangesTheAgesButNotTheWeightCaught() {
        String rest = "errors: {start: false, observation: false}, years: 3, firstQuota: 4000, " + RULE;
        Loop.Run fixed = Trial.of(rest).run();
        Loop.Run moving =
                Trial.of(rest + ", operatingModel: {selectivity: process}").run();

        assertThat(moving.years().get(0).totalCatch()).isCloseTo(4000, within(1e-5));
        assertThat(moving.years().get(0).recruitment())
                .isEqualTo(fixed.years().get(0).recruitment());
        assertThat(moving.data().stock().catchFleets().get(0).observations().get(2025, 2))
                .isNotCloseTo(
                        fixed.data().stock().catchFleets().get(0).observations().get(2025, 2), withinPercentage(0.1));
    }
}
