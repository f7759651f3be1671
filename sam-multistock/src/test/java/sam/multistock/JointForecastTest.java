package sam.multistock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static sam.multistock.FittedPairs.AGES;
import static sam.multistock.FittedPairs.APART;
import static sam.multistock.FittedPairs.LAST;
import static sam.multistock.FittedPairs.MIXED;
import static sam.multistock.FittedPairs.RECRUITMENT_SD;
import static sam.multistock.FittedPairs.YEARS;
import static sam.multistock.FittedPairs.logSd;
import static sam.multistock.FittedPairs.pair;
import static sam.multistock.FittedPairs.stock;
import static sam.multistock.SmallStocks.M;
import static sam.multistock.SmallStocks.SAM;

import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sam.api.InputException;
import sam.api.Range;
import sam.api.result.Estimate;
import sam.api.result.Fit;
import sam.api.result.ForecastYear;
import sam.api.result.YearSummary;
import sam.api.settings.ForecastSettings;
import sam.api.settings.ParameterRule;
import sam.api.settings.ReferencePointSettings;
import sam.api.settings.Target;
import sam.api.settings.YearTargets;
import sam.forecast.Forecasts;
import sam.multistock.settings.ErrorCorrelation;

class JointForecastTest {
    private static final String ONLY = "only";
    private static final YearTargets SAME = YearTargets.of(Target.Kind.F_SCALE, 1);
    private static final List<String> NAMES = List.of("a", "b");

    private static ForecastSettings.Builder exact(YearTargets... years) {
        return ForecastSettings.builder().deterministic(true).scenario(ONLY, List.of(years));
    }

    private static ForecastSettings.Builder draws(int count, YearTargets... years) {
        return ForecastSettings.builder().simulations(count).scenario(ONLY, List.of(years));
    }

    private static ForecastYear total(JointForecast forecast, int index) {
        return forecast.total().orElseThrow().scenarios().get(ONLY).get(index);
    }

    private static ForecastYear of(JointForecast forecast, String stock, int index) {
        return forecast.stocks().get(stock).scenarios().get(ONLY).get(index);
    }

    private static double[] amounts(ForecastYear year) {
        return Stream.of(
                        year.recruitment(), year.ssb(), year.tsb(), year.total().totalCatch())
                .mapToDouble(Estimate::value)
                .toArray();
    }

    private static JointFit correlated(JointAssessment.Builder model, boolean byYearClass, double rho) {
        return FittedPairs.fit(model.correlations(List.of(new ErrorCorrelation.Recruits(List.of(), byYearClass, "")))
                .parameterRules(List.of(ParameterRule.fixed("stock-correlation.recruitment.a.b", rho))));
    }

    @Test
    void stocksThatShareNothingHaveTheirSingleForecastsWhichAddUp() {
        JointFit fit = FittedPairs.with(
                APART,
                (name, settings) -> settings.forecast(exact(
                                SAME,
                                name.equals("a")
                                        ? YearTargets.of(Target.Kind.F, 0.2)
                                        : YearTargets.of(Target.Kind.CATCH, 150),
                                SAME)
                        .build()));
        JointForecast forecast = JointForecast.of(fit);

        assertThat(forecast.warnings()).isEmpty();
        for (String name : NAMES) {
            assertThat(forecast.stocks().get(name).scenarios())
                    .isEqualTo(Forecasts.of(fit.stock(name)).scenarios());
            double[] alone = amounts(Forecasts.of(SAM.fit(fit.stock(name).assessment()))
                    .scenarios()
                    .get(ONLY)
                    .get(2));
            IntStream.range(0, 4)
                    .forEach(k ->
                            assertThat(amounts(of(forecast, name, 2))[k]).isCloseTo(alone[k], withinPercentage(1e-3)));
        }
        IntStream.range(0, 4)
                .forEach(k -> assertThat(amounts(total(forecast, 2))[k])
                        .isCloseTo(
                                amounts(of(forecast, "a", 2))[k] + amounts(of(forecast, "b", 2))[k],
                                withinPercentage(1e-10)));
        assertThat(total(forecast, 0).total().fbar().value())
                .isCloseTo(fit.total().get(YEARS.size() - 1).fbar().value(), withinPercentage(1e-7));
    }

    @Test
    void aMultipleOfTheTotalsFIsThatOfEachStocks() {
        ForecastSettings settings = exact(SAME, YearTargets.of(Target.Kind.F_SCALE, 0.5), SAME, SAME)
                .build();
        JointForecast forecast = JointForecast.of(APART, settings);

        for (String name : NAMES) {
            ForecastYear alone = Forecasts.of(APART.stock(name), settings, ReferencePointSettings.DEFAULT)
                    .scenarios()
                    .get(ONLY)
                    .get(3);
            assertThat(amounts(of(forecast, name, 3))).containsExactly(amounts(alone), within(1e-6));
        }
    }

    @ParameterizedTest
    @CsvSource({"CATCH, 200", "LANDINGS, 200", "F, 0.35", "NEXT_SSB, 2500"})
    void oneFactorOnAllFMeetsATargetForTheTotal(Target.Kind kind, double goal) {
        JointForecast forecast =
                JointForecast.of(APART, exact(YearTargets.of(kind, goal), SAME).build());
        ToDoubleFunction<String> factorOf = name -> of(forecast, name, 0)
                        .total()
                        .fbar()
                        .value()
                / APART.stock(name).summary().get(YEARS.size() - 1).fbar().value();
        double factor = factorOf.applyAsDouble("a");
        double caught = 0;
        double fbar = 0;
        double nextSsb = 0.3 * total(forecast, 1).recruitment().value();
        for (int age : AGES) {
            double both = APART.stock("a").numbers().get(LAST, age)
                    + APART.stock("b").numbers().get(LAST, age);
            for (Fit stock : APART.stocks().values()) {
                double n = stock.numbers().get(LAST, age);
                double f = factor * stock.fishingMortality().get(LAST, age);
                caught += 0.3 * age * n * f / (f + M) * (1 - Math.exp(-f - M));
                fbar += age >= 2 ? n / both * f / 3 : 0;
                nextSsb += 0.3 * Math.min(age + 1, AGES.last()) * n * Math.exp(-f - M);
            }
        }

        assertThat(factorOf.applyAsDouble("b"))
                .isCloseTo(factor, withinPercentage(1e-8))
                .isNotCloseTo(1, within(0.05));
        assertThat(kind == Target.Kind.F ? fbar : kind == Target.Kind.NEXT_SSB ? nextSsb : caught)
                .isCloseTo(goal, withinPercentage(1e-6));
    }

    @Test
    void theMedianOrEveryDrawOfTheTotalMeetsACatch() {
        JointForecast forecast = JointForecast.of(
                MIXED,
                draws(
                                300,
                                SAME,
                                YearTargets.of(Target.Kind.CATCH, 200),
                                YearTargets.of(Target.Kind.EXACT_CATCH, 150),
                                YearTargets.of(Target.Kind.CATCH, 1e9))
                        .build());

        assertThat(total(forecast, 1).total().totalCatch().value()).isCloseTo(200, within(1e-6));
        assertThat(logSd(total(forecast, 2).total().totalCatch(), 1.96)).isCloseTo(0, within(1e-8));
        assertThat(logSd(of(forecast, "a", 2).total().totalCatch(), 1.96)).isGreaterThan(0.03);
        assertThat(List.of(total(forecast, 3), of(forecast, "a", 3), of(forecast, "b", 3)))
                .noneMatch(ForecastYear::reachable);
        assertThat(forecast.warnings())
                .singleElement()
                .asString()
                .startsWith("the scenario 'only' is unreachable from 2023");
    }

    @Test
    void theTotalsLimitsHoldTheCorrelationOfTheStocksStates() {
        JointForecast forecast = JointForecast.of(MIXED, draws(20_000, SAME).build());
        Estimate drawn = total(forecast, 0).total().totalCatch();
        double ifIndependent = Math.sqrt(NAMES.stream()
                        .map(name -> of(forecast, name, 0).total().totalCatch())
                        .mapToDouble(own -> Math.pow(own.value() * logSd(own, 1.96), 2))
                        .sum())
                / drawn.value();
        YearSummary fitted = MIXED.total().get(YEARS.size() - 1);

        assertThat(total(forecast, 0).ssb().value()).isCloseTo(fitted.ssb().value(), withinPercentage(2));
        assertThat(logSd(total(forecast, 0).ssb(), 1.96)).isCloseTo(logSd(fitted.ssb(), 2), withinPercentage(4));
        assertThat(logSd(drawn, 1.96))
                .isCloseTo(logSd(fitted.totalCatch(), 2), withinPercentage(10))
                .isLessThan(0.7 * ifIndependent);
    }

    @Test
    void aFollowersFStaysAMultipleOfItsLeadersInEveryDraw() {
        double ratio = 0.8;
        JointFit fit = FittedPairs.JOINT.refit(
                MIXED,
                MIXED.assessment().toBuilder()
                        .parameterRules(List.of(ParameterRule.fixed("fishing-ratio.b.Catch.1-4", ratio)))
                        .build());
        JointForecast forecast = JointForecast.of(
                fit,
                draws(500, SAME, SAME, YearTargets.of(Target.Kind.EXACT_CATCH, 200), SAME)
                        .build());
        Estimate leader = of(forecast, "a", 3).total().fbar();
        Estimate follower = of(forecast, "b", 3).total().fbar();

        assertThat(logSd(leader, 1.96)).isGreaterThan(0.1);
        assertThat(new double[] {
                    follower.value() / leader.value(), follower.low() / leader.low(), follower.high() / leader.high()
                })
                .containsExactly(new double[] {ratio, ratio, ratio}, within(1e-7));
    }

    @Test
    void resampledRecruitsAreOfOneYearInAllStocks() {
        BiFunction<String, Integer, Double> recruits =
                (name, year) -> APART.stock(name).numbers().get(year, 1);
        int first = IntStream.range(YEARS.first(), LAST)
                .filter(year -> recruits.apply("a", year) < recruits.apply("a", year + 1)
                        && recruits.apply("b", year) > recruits.apply("b", year + 1))
                .findFirst()
                .orElseThrow();
        Estimate drawn = total(
                        JointForecast.of(
                                APART,
                                draws(400, SAME, SAME)
                                        .recruitmentYears(new Range(first, first + 1))
                                        .build()),
                        1)
                .recruitment();

        assertThat(new double[] {drawn.low(), drawn.high()})
                .containsExactly(
                        IntStream.of(first, first + 1)
                                .mapToDouble(year -> recruits.apply("a", year) + recruits.apply("b", year))
                                .sorted()
                                .toArray(),
                        within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.7, 0.8})
    void futureRecruitsHaveTheEstimatedCorrelation(double rho) {
        JointForecast forecast = JointForecast.of(
                correlated(pair(), false, rho),
                draws(20_000, SAME, SAME).recruitsFromModel(true).build());
        Random random = new Random(1);
        double[] sums = DoubleStream.generate(() -> {
                    double z = random.nextGaussian();
                    double other = rho * z + Math.sqrt(1 - rho * rho) * random.nextGaussian();
                    return of(forecast, "a", 1).recruitment().value() * Math.exp(RECRUITMENT_SD * z)
                            + of(forecast, "b", 1).recruitment().value() * Math.exp(RECRUITMENT_SD * other);
                })
                .limit(40_000)
                .sorted()
                .toArray();

        assertThat(total(forecast, 1).recruitment().low()).isCloseTo(sums[1000], withinPercentage(2.5));
        assertThat(total(forecast, 1).recruitment().high()).isCloseTo(sums[39_000], withinPercentage(2.5));
        assertThat(logSd(of(forecast, "b", 1).recruitment(), 1.96)).isCloseTo(RECRUITMENT_SD, withinPercentage(3));
    }

    @Test
    void aYearClassThatOneStockHasSeenInformsTheOthersRecruits() {
        JointFit fit = correlated(pair().stock("a", stock(YEARS, new Range(2, 5))), true, 0.9);
        JointForecast forecast = JointForecast.of(
                fit, exact(SAME, SAME, SAME).recruitsFromModel(true).build());
        double seen = Math.log(fit.stock("b").numbers().get(LAST, 1)
                / of(forecast, "b", 1).recruitment().value());

        assertThat(Math.abs(seen)).isGreaterThan(0.02);
        assertThat(Math.log(of(forecast, "a", 1).recruitment().value()
                        / of(forecast, "a", 2).recruitment().value()))
                .isCloseTo(0.9 * seen, within(1e-9));
        assertThat(total(forecast, 1).recruitment()).isEqualTo(Estimate.NONE);
    }

    @Test
    void stocksThatEndInOtherYearsOrHaveOtherAgesOfFbar() {
        JointFit fit = FittedPairs.fit(pair().stock(
                        "b", FittedPairs.changed(stock(new Range(2001, 2018), AGES), settings -> settings.fbar(AGES))));
        JointForecast own = JointForecast.of(fit);
        JointForecast together = JointForecast.of(fit, exact(SAME, SAME).build());

        assertThat(own.total()).isEmpty();
        assertThat(own.warnings()).singleElement().asString().contains("no total", "[2020, 2018]");
        assertThat(together.warnings()).singleElement().asString().contains("starts in 2018", "of a, up to 2020");
        assertThat(total(together, 0).ssb().value())
                .isCloseTo(fit.total().get(17).ssb().value(), withinPercentage(1e-8));
        assertThat(total(together, 0).total().fbar()).isEqualTo(Estimate.NONE);
        assertThatThrownBy(
                        () -> JointForecast.of(fit, exact(SAME).baseYear(2020).build()))
                .hasMessageContaining("not within the years that all the stocks have, 2001-2018");
        assertThatThrownBy(() -> JointForecast.of(
                        fit, exact(YearTargets.of(Target.Kind.F, 0.3)).build()))
                .hasMessageContaining("no Fbar to aim at");
    }

    @Test
    void whatCannotBeAddedOrKeptIsSaid() {
        JointForecast seeds = JointForecast.of(FittedPairs.with(
                APART,
                (name, settings) ->
                        settings.forecast(draws(10, SAME).seed(name.hashCode()).build())));
        JointForecast others = JointForecast.of(FittedPairs.with(
                MIXED,
                (name, settings) -> settings.forecast(
                        exact(SAME).scenario(name, List.of(SAME)).build())));

        assertThat(seeds.total()).isEmpty();
        assertThat(seeds.warnings()).singleElement().asString().contains("simulations or seed");
        assertThat(others.total().orElseThrow().scenarios()).containsOnlyKeys(ONLY);
        assertThat(others.warnings())
                .hasSize(2)
                .anyMatch(each -> each.contains("ratio of their F"))
                .anyMatch(each -> each.contains("[a, b]"));
        assertThatThrownBy(() -> JointForecast.of(
                        APART, exact(YearTargets.of(Target.Kind.F_RULE, 0.3)).build()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("one stock's reference points");
    }
}
