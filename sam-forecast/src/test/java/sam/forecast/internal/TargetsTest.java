package sam.forecast.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static sam.api.settings.Target.Kind.CATCH;
import static sam.api.settings.Target.Kind.EXACT_CATCH;
import static sam.api.settings.Target.Kind.F;
import static sam.api.settings.Target.Kind.F_SCALE;
import static sam.api.settings.Target.Kind.LANDINGS;
import static sam.api.settings.Target.Kind.NEXT_SSB;
import static sam.forecast.internal.MadeUp.deterministic;
import static sam.forecast.internal.MadeUp.draws;
import static sam.forecast.internal.MadeUp.run;
import static sam.forecast.internal.MadeUp.targets;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import sam.api.Range;
import sam.api.result.Fished;
import sam.api.result.Fit;
import sam.api.result.Forecast;
import sam.api.result.ForecastYear;
import sam.api.settings.AgreedPoint;
import sam.api.settings.ForecastSettings;
import sam.api.settings.ReferencePointSettings;
import sam.api.settings.Target;
import sam.api.settings.YearTargets;
import sam.forecast.Forecasts;

class TargetsTest {
    private static final Fit FIT = new MadeUp().fit();
    private static final Fit SPAWNS_LATE =
            MadeUp.with(stock -> stock.fBeforeSpawning = 0.4).fit();
    private static final Fit TWO_FLEETS =
            MadeUp.with(stock -> stock.fleets = List.of("Trawl", "Net")).fit();
    private static final double LAST_CATCH = FIT.year(MadeUp.LAST).totalCatch().value();

    private static void assertSame(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, withinPercentage(1e-5));
    }

    private static ForecastSettings.Builder settings(boolean stochastic) {
        return stochastic ? draws(400) : deterministic();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eachKindIsMet(boolean stochastic) {
        List<ForecastYear> years = run(
                FIT,
                settings(stochastic),
                targets(
                        F,
                        0.3,
                        F_SCALE,
                        0.5,
                        CATCH,
                        LAST_CATCH / 2,
                        LANDINGS,
                        LAST_CATCH / 3,
                        EXACT_CATCH,
                        LAST_CATCH / 4));

        assertSame(years.get(0).total().fbar().value(), 0.3);
        assertSame(years.get(1).total().fbar().value(), 0.15);
        assertSame(years.get(2).total().totalCatch().value(), LAST_CATCH / 2);
        assertSame(years.get(3).total().landings().value(), LAST_CATCH / 3);
        assertSame(years.get(4).total().totalCatch().value(), LAST_CATCH / 4);
        if (stochastic) {
            assertThat(years.get(2).total().totalCatch().low()).isLessThan(0.9 * LAST_CATCH / 2);
            assertSame(years.get(4).total().totalCatch().low(), LAST_CATCH / 4);
            assertSame(years.get(4).total().totalCatch().high(), LAST_CATCH / 4);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void nextSsbIsTheOneThatNextYearReportsUnderItsOwnTarget(boolean stochastic) {
        for (Fit fit : List.of(FIT, SPAWNS_LATE)) {
            double ssb = run(fit, settings(stochastic), targets(F_SCALE, 1, F, 0.2, F, 0.9))
                    .get(2)
                    .ssb()
                    .value();

            List<ForecastYear> years = run(fit, settings(stochastic), targets(F_SCALE, 1, NEXT_SSB, ssb, F, 0.9));

            assertSame(years.get(1).total().fbar().value(), 0.2);
            assertSame(years.get(2).ssb().value(), ssb);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aYearWithoutFishingTakesNothingAndLaterYearsKeepTheirSelectivity(boolean stochastic) {
        List<ForecastYear> closed = run(FIT, settings(stochastic), targets(F, 0.8, F, 0.6, F, 0, F, 0.2));
        List<ForecastYear> nearly = run(FIT, settings(stochastic), targets(F, 0.8, F, 0.6, F, 1e-10, F, 0.2));

        assertThat(closed.get(2).total().totalCatch().value()).isZero();
        assertThat(closed.get(2).total().fbar().value()).isZero();
        assertSame(closed.get(3).total().fbar().value(), 0.2);
        assertSame(
                closed.get(3).total().totalCatch().value(),
                nearly.get(3).total().totalCatch().value());
    }

    @ParameterizedTest
    @EnumSource(names = {"CATCH", "EXACT_CATCH", "LANDINGS", "NEXT_SSB"})
    void aTargetOutOfReachMarksItsRowsAndLeavesTheOthers(Target.Kind kind) {
        List<YearTargets> plain = targets(F_SCALE, 1, F_SCALE, 1, F_SCALE, 1);
        double tooMuch = 50 * FIT.year(MadeUp.LAST).tsb().value();
        ForecastSettings both = draws(200)
                .scenario("greedy", targets(F_SCALE, 1, kind, tooMuch, F, 0.1))
                .scenario("plain", plain)
                .build();

        Forecast forecast = Forecasts.of(FIT, both, ReferencePointSettings.DEFAULT);

        List<ForecastYear> greedy = forecast.scenarios().get("greedy");
        assertThat(greedy).extracting(ForecastYear::reachable).containsExactly(true, false, false);
        assertThat(greedy.get(1).total().totalCatch().value()).isNaN();
        assertThat(forecast.scenarios().get("plain"))
                .isEqualTo(run(FIT, draws(200), plain))
                .startsWith(greedy.get(0));
        assertThat(forecast.warnings()).singleElement().asString().contains("'greedy' is unreachable from 2026");
    }

    @Test
    void drawsThatCannotTakeAnExactCatchAreCounted() {
        double most = run(FIT, draws(400), targets(F_SCALE, 1, F, TargetSearch.LARGEST_F))
                .get(1)
                .total()
                .totalCatch()
                .value();

        ForecastYear year = run(FIT, draws(400), targets(F_SCALE, 1, EXACT_CATCH, 0.9 * most))
                .get(1);

        assertThat(year.shortfall()).isBetween(0.03, 0.45);
        assertThat(year.total().totalCatch().low()).isLessThan(0.9 * most);
        assertSame(year.total().totalCatch().value(), 0.9 * most);
    }

    @Test
    void landingsAreTheLandedFractionOfTheCatchInEveryYear() {
        assertThat(run(FIT, draws(100), targets(F_SCALE, 1, CATCH, LAST_CATCH / 2, F, 0.3, F_SCALE, 2)))
                .hasSize(4)
                .allSatisfy(year -> {
                    assertSame(
                            year.total().landings().value(),
                            0.7 * year.total().totalCatch().value());
                    assertSame(
                            year.total().discards().high(),
                            0.3 * year.total().totalCatch().high());
                    assertSame(
                            year.total().fbarLandings().value(),
                            0.7 * year.total().fbar().value());
                });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void fleetsMeetTheirOwnTargetsAndTheRestMeetTheTotal(boolean stochastic) {
        double quota = TWO_FLEETS.year(MadeUp.LAST).totalCatch().value() / 4;
        List<YearTargets> targets = List.of(
                new YearTargets(
                        Optional.empty(),
                        Map.of("Trawl", new Target(CATCH, quota), "Net", new Target(EXACT_CATCH, 2 * quota))),
                new YearTargets(Optional.of(new Target(CATCH, 2 * quota)), Map.of("Net", new Target(F, 0.02))),
                new YearTargets(Optional.empty(), Map.of("Trawl", new Target(F_SCALE, 0))),
                YearTargets.of(F, 0),
                YearTargets.of(F, 0.2),
                new YearTargets(Optional.empty(), Map.of("Trawl", new Target(F, 0.1))));

        List<ForecastYear> years = run(TWO_FLEETS, settings(stochastic), targets);

        assertSame(years.get(0).fleets().get("Trawl").totalCatch().value(), quota);
        assertSame(years.get(0).fleets().get("Net").totalCatch().value(), 2 * quota);
        assertSame(years.get(1).total().totalCatch().value(), 2 * quota);
        assertThat(years.subList(1, 6))
                .extracting(year ->
                        Math.round(1000 * year.fleets().get("Net").fbar().value()))
                .containsExactly(20L, 20L, 0L, 200L, 200L);
        assertThat(years.get(4).fleets().get("Trawl").totalCatch().value()).isZero();
        assertSame(years.get(5).fleets().get("Trawl").fbar().value(), 0.1);
    }

    @Test
    void aTotalBelowWhatANamedFleetTakesIsUnreachable() {
        YearTargets year = new YearTargets(Optional.of(new Target(F, 0.1)), Map.of("Net", new Target(F, 0.2)));

        assertThat(run(TWO_FLEETS, deterministic(), List.of(year)).get(0).reachable())
                .isFalse();
    }

    @Test
    void onlyTheSeedChangesAScenariosRandomNumbers() {
        List<YearTargets> brief = targets(F_SCALE, 1, F, 0.2);
        List<ForecastYear> years = run(FIT, draws(50).seed(7), brief);

        assertThat(run(FIT, draws(50).seed(7), targets(F_SCALE, 1, F, 0.2, F, 0.5, F, 0.1)))
                .startsWith(years.toArray(ForecastYear[]::new));
        assertThat(run(FIT, draws(50).seed(7), targets(F_SCALE, 1, F, 0.5))
                        .get(1)
                        .ssb())
                .isEqualTo(years.get(1).ssb());
        assertThat(run(FIT, draws(50).seed(8), brief).get(1).ssb())
                .isNotEqualTo(years.get(1).ssb());
    }

    @Test
    void theRiskIsTheShareOfDrawsBelowBlim() {
        List<YearTargets> targets = targets(F_SCALE, 1, F_SCALE, 1);
        double low = run(FIT, draws(1000), targets).get(1).ssb().low();

        Forecast forecast = Forecasts.of(
                FIT, draws(1000).scenario("a", targets).build(), MadeUp.given(Map.of(AgreedPoint.BLIM, low)));

        assertThat(forecast.scenarios().get("a").get(1).belowBlim()).isEqualTo(0.025);
    }

    @Test
    void settingsThatDoNotSuitTheFitAreRefused() {
        List<YearTargets> plain = targets(F_SCALE, 1);
        assertThatThrownBy(() -> run(FIT, deterministic().baseYear(2026), plain))
                .hasMessageContaining("baseYear, 2026, is not within");
        assertThatThrownBy(() -> run(FIT, deterministic(), targets(Target.Kind.F_RULE, 0.2)))
                .hasMessageContaining("needs MSYBtrigger");
        assertThatThrownBy(() -> run(SPAWNS_LATE, deterministic(), Collections.nCopies(4, YearTargets.of(NEXT_SSB, 1))))
                .hasMessageContaining("at most 3 years in a row");
    }

    @Test
    void withNoDiscardsTheLandingsAreTheCatch() {
        Fit fit = MadeUp.with(stock -> {
                    stock.landed = 1;
                    stock.landingWeightFactor = 1.02;
                })
                .fit();

        Forecast forecast = Forecasts.of(fit);

        Fished taken = forecast.scenarios().get("status quo").get(3).total();
        assertSame(taken.landings().value(), taken.totalCatch().value());
        assertThat(taken.discards().value()).isZero();
    }

    @Test
    void theBaseYearOfSeveralFleetsIsTheFits() {
        Fished taken =
                run(TWO_FLEETS, deterministic(), targets(F_SCALE, 1)).get(0).total();

        assertSame(
                taken.totalCatch().value(),
                TWO_FLEETS.year(MadeUp.LAST).totalCatch().value());
        assertSame(taken.fbar().value(), TWO_FLEETS.year(MadeUp.LAST).fbar().value());
    }

    @Test
    void discardsAreWhatTheLandingsLeaveOfTheCatch() {
        Fit fit = MadeUp.with(stock -> stock.landingWeightFactor = 1.05).fit();

        Fished taken = run(fit, MadeUp.draws(50), targets(F_SCALE, 1, Target.Kind.LANDINGS, 700))
                .get(1)
                .total();

        assertSame(taken.landings().value(), 700);
        assertSame(taken.totalCatch().value(), 700 / (0.7 * 1.05));
        assertSame(taken.discards().value(), 700 / (0.7 * 1.05) - 700);
        assertSame(
                taken.discards().high(), (1 - 0.7 * 1.05) * taken.totalCatch().high());
    }

    @Test
    void theErrorInFThatAFixedSelectivityKeepsIsNoted() {
        ForecastSettings.Builder fixed = MadeUp.draws(10).selectivityYears(new Range(2021, 2025));

        assertThat(Forecasts.of(FIT, fixed.build(), ReferencePointSettings.DEFAULT)
                        .notes())
                .last()
                .asString()
                .contains("selectivity of 2021-2025", "keeps its process error", "fNoise: false");
        assertThat(Forecasts.of(FIT, fixed.fNoise(false).build(), ReferencePointSettings.DEFAULT)
                        .notes())
                .last()
                .asString()
                .endsWith("and no process error.");
    }
}
