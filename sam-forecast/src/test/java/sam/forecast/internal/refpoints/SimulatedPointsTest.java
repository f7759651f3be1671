package sam.forecast.internal.refpoints;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static sam.forecast.internal.refpoints.SmallStocks.age;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sam.api.result.Estimate;
import sam.api.settings.AgreedPoint;
import sam.api.settings.ReferencePointSettings;
import sam.forecast.refpoints.LongTerm;
import sam.forecast.refpoints.ReferencePoint;

class SimulatedPointsTest {
    private static SimulatedStock varying(int stocks, OptionalDouble quantile) {
        return HandMade.with(stock -> {
                    stock.recruitmentSd = 0.5;
                    stock.stocks = stocks;
                    stock.quantile = quantile;
                })
                .simulated();
    }

    private static SimulatedStock varying(int stocks) {
        return varying(stocks, OptionalDouble.of(0.5));
    }

    @ParameterizedTest
    @CsvSource({"true, 0", "true, 2", "false, 1"})
    void withoutErrorsThePointsAreTheDeterministicOnes(boolean plusGroup, int lag) {
        HandMade made = HandMade.with(each -> {
            each.firstAge = lag;
            each.plusGroup = plusGroup;
            each.mortality = 0.2;
            each.fBeforeSpawning = 0;
            each.spawningWeights = new double[] {0.02, 0.5, 2};
            each.catchWeights = new double[] {0.2, 1, 2};
            each.slope = Math.exp(2.5);
        });
        Equilibrium stock = made.equilibrium();
        SimulatedStock simulated = made.simulated();
        List<ReferencePoint> exact =
                new DeterministicPoints(stock, stock, change -> 0).all(List.of(35.0), List.of(40.0));
        List<Target> targets = Target.all(ReferencePointSettings.DEFAULT, "");
        for (int i = 0; i < targets.size(); i++) {
            assertThat(targets.get(i).name()).isEqualTo(exact.get(i).name());
            assertThat(targets.get(i).locate(simulated))
                    .as(exact.get(i).name())
                    .isCloseTo(exact.get(i).fbar().value(), withinPercentage(1));
        }
        assertThat(simulated.at(0.3, 0).yield()).isCloseTo(stock.at(0.3).yield(), withinPercentage(1e-6));
    }

    /** At F = log 2 the yield is half of the recruits, which are lognormal about 100 with an sd of 0.5. */
    @ParameterizedTest
    @CsvSource({"0.5, 0", "0.25, -0.33724", ", 0.125"})
    void theCurveIsTheMeanOrAQuantile(@Nullable Double level, double logFactor) {
        OptionalDouble quantile = level == null ? OptionalDouble.empty() : OptionalDouble.of(level);
        SimulatedStock stock = varying(400, quantile);
        assertThat(stock.at(Math.log(2), 0).yield()).isCloseTo(50 * Math.exp(logFactor), withinPercentage(1.5));
    }

    /** The 5% point of SSB is 100 exp(-F - 1.645 sd). */
    @Test
    void fp05LeavesOneYearInTwentyBelowBlim() {
        SimulatedStock stock = varying(400);
        assertThat(fp05(Map.of(AgreedPoint.BLIM, 10.0)).locate(stock))
                .isCloseTo(Math.log(10) - 1.645 * 0.5, within(0.025));
        assertThat(fp05(Map.of(AgreedPoint.BLIM, 50.0)).locate(stock)).isZero();
    }

    /** SSB is 100 exp(-F exp(e)), and innovations of sd 0.3 with a correlation of 0.8 give e an sd of 0.5. */
    @Test
    void adviceErrorLowersFp05() {
        SimulatedStock stock = HandMade.with(each -> {
                    each.stocks = 800;
                    each.adviceSd = 0.3;
                    each.adviceCorrelation = 0.8;
                })
                .simulated();
        assertThat(fp05(Map.of(AgreedPoint.BLIM, 10.0)).locate(stock))
                .isCloseTo(Math.log(10) * Math.exp(-1.645 * 0.5), withinPercentage(4));
    }

    /** Without errors, an SSB of 50 needs F = log 2, which is 50/80 of the target of the rule. */
    @Test
    void theAdviceRuleRaisesFp05() {
        SimulatedStock stock = HandMade.with(each -> {
                    each.spawningWeights = new double[] {0, 1};
                    each.fBeforeSpawning = 0;
                })
                .simulated();
        assertThat(fp05(Map.of(AgreedPoint.BLIM, 50.0, AgreedPoint.MSY_BTRIGGER, 80.0))
                        .locate(stock))
                .isCloseTo(1.6 * Math.log(2), withinPercentage(0.1));
    }

    /** With M = F = 0.5, the upper quartile of an error of sd 0.3 takes Z at the first age from 1 to 0.798. */
    @ParameterizedTest
    @CsvSource({"true, 0.79765", "false, 1"})
    void aWithinYearErrorChangesTheCatch(boolean withinYear, double z) {
        LongTerm stock = HandMade.with(each -> {
                    each.mortality = 0.5;
                    each.spawningWeights = new double[] {0, 1};
                    each.fBeforeSpawning = 0;
                    each.withinYear = withinYear;
                    each.survivalSd = 0.3;
                    each.quantile = OptionalDouble.of(0.75);
                    each.stocks = 1000;
                })
                .simulated()
                .at(0.5, 0);

        assertThat(stock.yieldPerRecruit()).isCloseTo(0.5 / z * (1 - Math.exp(-z)), withinPercentage(0.3));
        assertThat(stock.ssbPerRecruit()).isCloseTo(Math.exp(-0.79765), withinPercentage(0.6));
    }

    @Test
    void aYieldThatKeepsRisingHasNoPeak() {
        SimulatedStock stock = varying(10);
        assertThat(stock.whole(0).peak()).isInfinite();
    }

    @Test
    void theFirstPeakCountsAlthoughYieldRisesAgain() {
        Schedule schedule = new Schedule(List.of(age(0, 0, 0.001, 50), age(0, 1, 1, 1), age(0, 1, 1, 3)), false);
        SimulatedCurve curve = new SimulatedCurve(
                f -> {
                    LongTermSample sample = new LongTermSample(1, 2);
                    IntStream.range(0, 2)
                            .forEach(year -> sample.set(year, new double[][] {
                                {1}, {schedule.caught(f).value()}, {1}
                            }));
                    return sample;
                },
                OptionalDouble.empty());
        assertThat(curve.peak())
                .isCloseTo(Search.firstPeak(f -> schedule.caught(f).value()).orElseThrow(), withinPercentage(2));
    }

    /** Just beyond Fcrash = log 9, SSB shrinks by 1% a year for ever. */
    @Test
    void aStockOnItsWayToCollapseHasNoLongTerm() {
        SimulatedStock stock = HandMade.with(each -> {
                    each.slope = 9;
                    each.recruitmentSd = 0.02;
                    each.stocks = 20;
                })
                .simulated();
        assertThat(stock.at(Math.log(9) + 0.01, 0).ssb()).isNaN();
        assertThat(stock.at(Math.log(3), 0).ssb()).isCloseTo(2, withinPercentage(1));
    }

    @Test
    void drawsWithoutThePointCanRemoveALimit() {
        double[] draws = IntStream.rangeClosed(1, 79).asDoubleStream().toArray();
        assertThat(StochasticPoints.limits(10, 20, draws).low()).isCloseTo(1, within(1e-9));
        assertThat(StochasticPoints.limits(10, 20, draws).high()).isCloseTo(39, within(1e-9));
        Arrays.fill(draws, 76, 79, Double.POSITIVE_INFINITY);
        assertThat(StochasticPoints.limits(10, 20, draws).low()).isCloseTo(1, within(1e-9));
        assertThat(StochasticPoints.limits(10, 20, draws).high()).isNaN();
        Arrays.fill(draws, 76, 79, Double.NaN);
        assertThat(StochasticPoints.limits(10, 20, draws).low()).isNaN();
    }

    @Test
    void anAbsentFp05SaysOnWhichSideOfFivePercentTheRiskStays() {
        SimulatedStock stock = varying(40);
        Target risky = fp05(Map.of(AgreedPoint.BLIM, 90.0));
        Target safe = fp05(Map.of(AgreedPoint.BLIM, 1e-200));

        assertThat(risky.whyNot(risky.locate(stock))).contains("more than 5% even with no fishing");
        assertThat(safe.whyNot(safe.locate(stock))).contains("stays under 5%");
    }

    @ParameterizedTest
    @CsvSource({
        "0.25, false, true",
        "0.35, false, false",
        "0, true, true",
        "Infinity, false, false",
        "NaN, false, false"
    })
    void msyPointsAboveFp05AreNoted(double fp05, boolean lower, boolean fmsy) {
        List<ReferencePoint> noted = Precaution.noted(
                List.of(point("FmsyLower", 0.2), point("Fmsy.median", 0.3), point("Fmax", 0.9), point("Fp05", fp05)),
                fp05,
                new ReferencePointSettings(
                        Optional.empty(),
                        Optional.empty(),
                        false,
                        List.of(),
                        List.of(),
                        Optional.empty(),
                        Map.of(AgreedPoint.FMSY, 0.3)));

        assertThat(noted)
                .extracting(point -> point.note().contains("not precautionary"))
                .containsExactly(lower, fmsy, false, fmsy);
    }

    private static ReferencePoint point(String name, double fbar) {
        return new ReferencePoint(name, new Estimate(fbar, fbar, fbar), new LongTerm(fbar, 1, 1, 1, 1, 1), "");
    }

    private static Target fp05(Map<AgreedPoint, Double> given) {
        List<Target> all = Target.all(
                new ReferencePointSettings(
                        Optional.empty(), Optional.empty(), false, List.of(), List.of(), Optional.empty(), given),
                "");
        return all.get(all.size() - 1);
    }
}
