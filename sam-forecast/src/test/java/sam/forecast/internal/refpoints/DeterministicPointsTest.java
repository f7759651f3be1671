package sam.forecast.internal.refpoints;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static sam.forecast.internal.refpoints.SmallStocks.age;
import static sam.forecast.internal.refpoints.SmallStocks.annual;
import static sam.forecast.internal.refpoints.SmallStocks.bevertonHolt;
import static sam.forecast.internal.refpoints.SmallStocks.constant;
import static sam.forecast.internal.refpoints.SmallStocks.curve;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sam.api.result.Estimate;
import sam.autodiff.Model;
import sam.autodiff.Optimum;
import sam.autodiff.Var;
import sam.forecast.refpoints.LongTerm;
import sam.forecast.refpoints.ReferencePoint;

class DeterministicPointsTest {
    private static final Schedule ANNUAL = annual(Var.ONE);
    private static final double LOG_A = Math.log(9);
    private static final double CURVE_SD = 0.2;
    private static final double SELECTIVITY_SD = 0.05;

    /** Yield is (9 - x)(1 - 1/x) with x = exp(F), which peaks at x = 3 with 4. It is 3.8 where x² - 6.2 x + 9 = 0. */
    @Test
    void bevertonHoltByHand() {
        Points points = points(ANNUAL, bevertonHolt(Var.of(LOG_A)));
        points.assertF("Fmsy", Math.log(3));
        points.assertF("FmsyLower", Math.log(3.1 - Math.sqrt(0.61)));
        points.assertF("FmsyUpper", Math.log(3.1 + Math.sqrt(0.61)));
        points.assertF("F0.1", Math.log(10));
        points.assertF("F35spr", -Math.log(0.35));
        points.assertF("F40ssb", Math.log(9 / 4.2));
        points.assertF("Fcrash", LOG_A);
        LongTerm msy = points.get("Fmsy").stock();
        assertThat(new double[] {msy.ssb(), msy.yield(), msy.recruitment()})
                .containsExactly(new double[] {2, 4, 6}, within(1e-5));
        assertThat(points.get("F0.1").stock().ssb()).isZero();
        points.assertAbsent("Fmax", "no peak");
    }

    /** Fmsy = log a / (2 s), Fcrash = log a / s, and F35spr does not depend on a. */
    @Test
    void limitsComeFromTheCurveAndTheSelectivity() {
        Points points = uncertain(SmallStocks::bevertonHolt);
        double both = Math.hypot(CURVE_SD / LOG_A, SELECTIVITY_SD);
        points.assertSd("Fmsy", both);
        points.assertSd("Fcrash", both);
        points.assertSd("F35spr", SELECTIVITY_SD);
        points.assertSd("F0.1", SELECTIVITY_SD);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ricker", "hockey-stick", "depensation", "autoregressive"})
    void limitsAgreeWithSolvingAgain(String kind) {
        Function<Var, RecruitmentCurve> family = logA -> switch (kind) {
            case "ricker" -> curve(ssb -> logA.plus(ssb.log()).minus(ssb));
            case "hockey-stick" -> curve(ssb -> logA.plus(ssb.log().min(Var.ZERO)));
            case "depensation" ->
                curve(ssb -> logA.plus(ssb.log().minus(ssb.plus(0.5).log()).times(2)));
            default ->
                new RecruitmentCurve(
                        (ssb, previous) -> bevertonHolt(logA)
                                .formula()
                                .apply(ssb, previous)
                                .times(0.3)
                                .plus(previous.times(0.7)),
                        1,
                        0,
                        0);
        };
        Points points = uncertain(family);
        Points up = points(ANNUAL, family.apply(Var.of(LOG_A + 0.01)));
        Points down = points(ANNUAL, family.apply(Var.of(LOG_A - 0.01)));
        for (String name : List.of("Fmsy", "FmsyLower", "FmsyUpper", "F40ssb", "Fcrash")) {
            double slope =
                    Math.log(up.get(name).fbar().value() / down.get(name).fbar().value()) / 0.02;
            points.assertSd(name, Math.hypot(CURVE_SD * slope, SELECTIVITY_SD));
        }
    }

    /** Recruits are 2 until SSB = 2 exp(-F) falls below 1, which is half of unfished; then the stock dies out. */
    @Test
    void aHockeySticksYieldCanPeakAtTheCrash() {
        Points points = points(ANNUAL, curve(ssb -> ssb.log().min(Var.ZERO).plus(Math.log(2))));
        for (String name : List.of("Fmsy", "FmsyUpper")) {
            points.assertF(name, Math.log(2));
            assertThat(points.get(name).note()).contains("at Fcrash");
            assertThat(points.get(name).stock().yield()).isCloseTo(1, within(1e-6));
        }
        points.assertF("FmsyLower", -Math.log(0.525));
        points.assertAbsent("F40ssb", "straight to zero");
    }

    /** R / S = 9 S / (1 + S)² is highest at S = 1, with 9/4. The larger root of S² - 7 S + 1 is the unfished stock. */
    @Test
    void depensationCrashesAtTheMostProductiveSsb() {
        RecruitmentCurve curve =
                curve(ssb -> ssb.log().minus(ssb.plus(1).log()).times(2).plus(LOG_A));
        points(ANNUAL, curve).assertF("Fcrash", Math.log(2.25));
        assertThat(SmallStocks.equilibrium(ANNUAL, curve).at(0).ssb()).isCloseTo((7 + Math.sqrt(45)) / 2, within(1e-9));
    }

    /** With one age that gathers all fish, SSB per recruit is 1 / (1 - exp(-Z)) and yield per recruit is F / Z. */
    @Test
    void aPlusGroupLivesOn() {
        Points points = points(new Schedule(List.of(age(0.2, 1, 1, 1)), true), constant(5));
        points.assertF("F0.1", 0.2 * (Math.sqrt(10) - 1));
        points.assertF("F35spr", -Math.log(1 - (1 - Math.exp(-0.2)) / 0.35) - 0.2);
        points.assertF("F40ssb", -Math.log(1 - (1 - Math.exp(-0.2)) / 0.4) - 0.2);
        List.of("Fmsy", "FmsyLower", "FmsyUpper", "Fmax").forEach(name -> points.assertAbsent(name, "no peak"));
        points.assertAbsent("Fcrash", "does not die out");
    }

    /** With u = exp(-F), two ages of weights 1 and 3 yield (1 - u)(1 + 3 u), which peaks at u = 1/3. SSB is at least half of unfished. */
    @Test
    void withoutAPlusGroupTheOldestFishLeave() {
        Points points = points(new Schedule(List.of(age(0, 1, 1, 1), age(0, 1, 1, 3)), false), constant(5));
        points.assertF("Fmax", Math.log(3));
        assertThat(points.get("Fmax").note()).isEmpty();
        points.assertF("Fmsy", Math.log(3));
        assertThat(points.get("Fmsy").stock().yield()).isCloseTo(5 * 4 / 3.0, within(1e-9));
        points.assertAbsent("F35spr", "does not fall to 35%");
        points.assertAbsent("F40ssb", "does not fall to 40%");
    }

    /** The two ages of the test above, after a heavy first age that only an extreme F catches. */
    @Test
    void aPeakCountsAlthoughYieldRisesAgain() {
        Schedule schedule = new Schedule(List.of(age(0, 0, 0.001, 30), age(0, 1, 1, 1), age(0, 1, 1, 3)), false);
        Points points = points(schedule, constant(5));
        for (String name : List.of("Fmax", "Fmsy")) {
            assertThat(points.get(name).fbar().value()).isBetween(Math.log(3), 1.2);
            assertThat(points.get(name).note()).contains("first peak");
        }
    }

    /** SSB at Fmsy is the root of a, less 1, and the typical SSB is 1. */
    @Test
    void anMsyFarBeyondTheDataSaysSo() {
        assertThat(points(ANNUAL, bevertonHolt(Var.of(Math.log(441))))
                        .get("Fmsy")
                        .note())
                .contains("20 times the mean");
        assertThat(points(ANNUAL, bevertonHolt(Var.of(LOG_A))).get("Fmsy").note())
                .isEmpty();
    }

    @Test
    void aPowerBelowOneNeverCrashes() {
        Schedule schedule = new Schedule(List.of(age(0.2, 1, 1, 1)), true);
        points(schedule, curve(ssb -> ssb.log().times(0.8).minus(1))).assertAbsent("Fcrash", "does not die out");
    }

    /** SSB is exp(-2 F) and never zero, however small the numbers get. */
    @Test
    void aStockThatOnlyShrinksHasNoCrash() {
        Points points = points(ANNUAL, curve(ssb -> ssb.log().times(0.5)));
        points.assertF("Fmsy", Math.log(2));
        points.assertAbsent("Fcrash", "does not die out");
    }

    @ParameterizedTest
    @CsvSource({"walk, random walk", "growing, grows without limit", "failing, dies out"})
    void withoutAnEquilibriumOnlyPointsPerRecruitRemain(String kind, String why) {
        Points points = points(
                ANNUAL,
                switch (kind) {
                    case "walk" -> new RecruitmentCurve((ssb, previous) -> previous, 1, 0, 0);
                    case "growing" -> curve(ssb -> ssb.log().times(1.2));
                    default -> bevertonHolt(Var.of(-0.1));
                });
        List.of("Fmsy", "FmsyLower", "FmsyUpper", "F40ssb", "Fcrash").forEach(name -> points.assertAbsent(name, why));
        points.assertF("F35spr", -Math.log(0.35));
        assertThat(points.get("F35spr").stock().ssb()).isNaN();
        assertThat(points.get("F35spr").stock().yieldPerRecruit()).isCloseTo(0.65, within(1e-9));
    }

    private static Points points(Schedule schedule, RecruitmentCurve curve) {
        Equilibrium stock = SmallStocks.equilibrium(schedule, curve);
        return new Points(new DeterministicPoints(stock, stock, change -> 0).all(List.of(35.0), List.of(40.0)));
    }

    /** The annual stock, with independent normal estimates of log a and of log selectivity. */
    private static Points uncertain(Function<Var, RecruitmentCurve> family) {
        Model model = new Model();
        Var logA = model.parameter("a", LOG_A);
        Var logSelectivity = model.parameter("selectivity", 0);
        model.addNormal(logA.minus(LOG_A).dividedBy(CURVE_SD), Var.ZERO);
        model.addNormal(logSelectivity.dividedBy(SELECTIVITY_SD), Var.ZERO);
        Optimum optimum = model.compile().minimise(1);
        Equilibrium stock = SmallStocks.equilibrium(ANNUAL, family.apply(Var.of(LOG_A)));
        Equilibrium linearised = stock.linearised(
                annual(logSelectivity.exp()), family.apply(logA).formula());
        return new Points(new DeterministicPoints(stock, linearised, optimum::sd).all(List.of(35.0), List.of(40.0)));
    }

    private record Points(List<ReferencePoint> all) {
        ReferencePoint get(String name) {
            return all.stream()
                    .filter(point -> point.name().equals(name))
                    .findFirst()
                    .orElseThrow();
        }

        void assertF(String name, double expected) {
            assertThat(get(name).fbar().value()).as(name).isCloseTo(expected, withinPercentage(1e-4));
        }

        void assertSd(String name, double expected) {
            Estimate fbar = get(name).fbar();
            assertThat(Math.log(fbar.high() / fbar.low()) / 4).as(name).isCloseTo(expected, withinPercentage(0.5));
        }

        void assertAbsent(String name, String why) {
            assertThat(get(name).exists()).as(name).isFalse();
            assertThat(get(name).note()).startsWith("does not exist").contains(why);
        }
    }
}
