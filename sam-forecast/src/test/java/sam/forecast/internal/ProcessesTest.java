package sam.forecast.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static sam.api.settings.Target.Kind.F;
import static sam.api.settings.Target.Kind.F_SCALE;
import static sam.forecast.internal.MadeUp.LAST;
import static sam.forecast.internal.MadeUp.deterministic;
import static sam.forecast.internal.MadeUp.draws;
import static sam.forecast.internal.MadeUp.run;
import static sam.forecast.internal.MadeUp.targets;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Covariate;
import sam.api.data.Trait;
import sam.api.result.Estimate;
import sam.api.result.Fit;
import sam.api.result.Forecast;
import sam.api.result.ForecastYear;
import sam.api.settings.Centre;
import sam.api.settings.Choice;
import sam.api.settings.CovariateEffect;
import sam.api.settings.ForecastSettings;
import sam.api.settings.RandomField;
import sam.api.settings.ReferencePointSettings;
import sam.api.settings.YearTargets;
import sam.core.projection.ProjectedYear;
import sam.forecast.Forecasts;

/** Holds forecasts against the model's equations, worked by hand. */
class ProcessesTest {
    private static final Fit FIT = new MadeUp().fit();
    private static final List<YearTargets> STATUS_QUO = targets(F_SCALE, 1, F_SCALE, 1, F_SCALE, 1);

    private static void assertSame(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, withinPercentage(1e-5));
    }

    private static double logSd(Estimate estimate) {
        return Math.log(estimate.high() / estimate.low()) / (2 * 1.96);
    }

    private static double parameter(Fit fit, String name) {
        return fit.parameters().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow()
                .estimate()
                .value();
    }

    private static ProjectedYear secondYear(Fit fit, int count) {
        ForecastPlan plan =
                ForecastPlan.of(fit.stock().name(), fit, draws(count).build(), ReferencePointSettings.DEFAULT);
        return ForecastStock.of(List.of(plan)).get(0).projection().begin().next();
    }

    /** Those of an age in the year after the last. */
    private static double survivors(Fit fit, int age, double lastM) {
        IntToDoubleFunction left = a ->
                fit.numbers().get(LAST, a) * Math.exp(-fit.fishingMortality().get(LAST, a) - lastM);
        return left.applyAsDouble(age - 1) + (age == 5 && fit.hasPlusGroup() ? left.applyAsDouble(age) : 0);
    }

    @ParameterizedTest
    @CsvSource({"true, MEDIAN, 0", "false, MEDIAN, 0", "true, MEAN, -0.005"})
    void aDeterministicYearFollowsTheStockAndCatchEquations(boolean plusGroup, Centre centre, double shift) {
        Fit fit = MadeUp.with(stock -> {
                    stock.fBeforeSpawning = 0.3;
                    stock.mortality = (year, age) -> year == LAST ? 0.45 : 0.2;
                    stock.fleet = fleet -> fleet.plusGroup(plusGroup);
                    stock.model = model -> model.survivalCentre(centre);
                })
                .fit();
        double recruits = IntStream.rangeClosed(LAST - 9, LAST)
                .mapToDouble(year -> fit.numbers().get(year, 1))
                .average()
                .orElseThrow();
        double ssb = 0;
        double caught = 0;
        for (int age = 1; age <= 5; age++) {
            double n = age == 1 ? recruits : survivors(fit, age, 0.45) * Math.exp(shift);
            double f = fit.fishingMortality().get(LAST, age) / 2;
            ssb += n * Math.exp(-0.3 * f) * MadeUp.maturity(age) * MadeUp.futureWeight(age);
            caught += n * f / (f + 0.25) * (1 - Math.exp(-f - 0.25)) * MadeUp.futureWeight(age);
        }

        List<ForecastYear> years = run(fit, deterministic(), targets(F_SCALE, 1, F_SCALE, 0.5));

        assertThat(fit.hasPlusGroup()).isEqualTo(plusGroup);
        assertSame(years.get(0).ssb().value(), fit.year(LAST).ssb().value());
        assertSame(years.get(1).ssb().value(), ssb);
        assertSame(years.get(1).total().totalCatch().value(), caught);
        assertThat(years.get(1).ssb().low()).isNaN();
    }

    @Test
    void theYearsThatAreChosenAreUsed() {
        ForecastSettings.Builder settings = deterministic()
                .averageYears(Range.of(2003))
                .recruitmentYears(Range.of(2010))
                .selectivityYears(new Range(2005, 2006));
        double caught = 0;
        for (int age = 1; age <= 5; age++) {
            double n = age == 1 ? FIT.numbers().get(2010, 1) : survivors(FIT, age, MadeUp.M);
            double f = 0.3
                    * (FIT.fishingMortality().get(2005, age)
                            + FIT.fishingMortality().get(2006, age))
                    / (FIT.year(2005).fbar().value() + FIT.year(2006).fbar().value());
            caught += n * f / (f + MadeUp.M) * (1 - Math.exp(-f - MadeUp.M)) * MadeUp.weight(2003, age);
        }

        assertSame(
                run(FIT, settings, targets(F_SCALE, 1, F, 0.3))
                        .get(1)
                        .total()
                        .totalCatch()
                        .value(),
                caught);
        ForecastYear earlier =
                run(FIT, deterministic().baseYear(2020), STATUS_QUO).get(0);
        assertThat(earlier.year()).isEqualTo(2020);
        assertSame(
                earlier.total().totalCatch().value(),
                FIT.year(2020).totalCatch().value());
    }

    @Test
    void theSpreadIsTheFitsAndThenGrowsByTheProcessErrors() {
        List<ForecastYear> years = run(FIT, draws(20_000).recruitsFromModel(true), STATUS_QUO);
        List<ForecastYear> calm = run(FIT, draws(2000).fNoise(false), STATUS_QUO);

        assertThat(logSd(years.get(0).ssb())).isCloseTo(logSd(FIT.year(LAST).ssb()) * 0.98, withinPercentage(4));
        double recruits = logSd(FIT.year(LAST).recruitment()) * 0.98;
        assertThat(logSd(years.get(2).recruitment()))
                .isCloseTo(Math.hypot(recruits, Math.sqrt(2) * MadeUp.RECRUITMENT_SD), withinPercentage(3));
        // Fbar averages three states whose steps have a correlation of 0.8.
        double step = MadeUp.F_SD * Math.sqrt((1 + 2 * 0.8) / 3);
        assertThat(logSd(years.get(2).total().fbar()))
                .isCloseTo(Math.hypot(logSd(years.get(0).total().fbar()), Math.sqrt(2) * step), withinPercentage(3));
        assertSame(calm.get(2).total().fbar().high(), calm.get(0).total().fbar().high());
    }

    @Test
    void heavyTailsWidenTheErrors() {
        Fit fit = MadeUp.with(stock -> stock.model =
                        model -> model.recruitment(Choice.of("constant")).processHeavyTails(Map.of(1, 1.0)))
                .fit();

        Estimate recruits = run(fit, draws(20_000).recruitsFromModel(true), STATUS_QUO)
                .get(1)
                .recruitment();

        // The 97.5% point of t(3).
        assertThat(Math.log(recruits.high() / recruits.low()) / 2)
                .isCloseTo(3.182 * MadeUp.RECRUITMENT_SD, withinPercentage(5));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void recruitsFollowTheCurveAtTheSsbThatSpawnedThemWithCovariateAndCentre(int firstAge) {
        Map<Integer, Double> warmth = new HashMap<>();
        new Range(2001, LAST + 2).forEach(year -> warmth.put(year, Math.sin(year)));
        Fit fit = MadeUp.with(stock -> {
                    stock.ages = new Range(firstAge, 5);
                    stock.fBeforeSpawning = 0.3;
                    stock.covariates = List.of(new Covariate("warmth", warmth));
                    stock.fixed.putAll(Map.of("recruitment.slope.warmth", 0.1, "recruitment.b", 1e-3));
                    stock.model = model -> model.recruitment(Choice.of("beverton-holt"))
                            .recruitmentCentre(Centre.MEAN)
                            .recruitmentCovariates(List.of(new CovariateEffect("warmth", 0, "")));
                })
                .fit();

        List<ForecastYear> years =
                run(fit, deterministic().recruitsFromModel(true), targets(F_SCALE, 1, F, 0.7, F, 0.1));

        for (int ahead = 1; ahead <= 2; ahead++) {
            double ssb = ahead >= firstAge
                    ? years.get(ahead - firstAge).ssb().value()
                    : fit.year(LAST + ahead - firstAge).ssb().value();
            double curve = parameter(fit, "recruitment.a") * ssb / (1 + 1e-3 * ssb);
            assertSame(years.get(ahead).recruitment().value(), curve * Math.exp(0.1 * Math.sin(LAST + ahead) - 0.045));
        }
        assertThatThrownBy(() -> run(fit, deterministic().recruitsFromModel(true), targets(F, 1, F, 1, F, 1, F, 1)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("warmth has no value for 2028");
    }

    @Test
    void survivalErrorsWithinTheYearMoveItsCatchAndKeepTheirBounds() {
        Fit fit = MadeUp.with(stock -> {
                    stock.mortality = (year, age) -> 0.15;
                    stock.model = model -> model.withinYearSurvival(true).boundedSurvival(true);
                })
                .fit();
        assertSame(
                run(fit, deterministic(), STATUS_QUO)
                        .get(0)
                        .total()
                        .totalCatch()
                        .value(),
                fit.year(LAST).totalCatch().value());

        ProjectedYear second = secondYear(fit, 2000);
        double[] n = second.values(second.state().numbers(2));
        double[] f = second.values(second.state().fishingMortality(2));
        double[] caught = second.values(
                second.state().catchNumbers(2, fit.stock().catchFleets().get(0)));
        ProjectedYear next = second.next();
        double[] left = next.values(next.state().numbers(3));
        double[] mortality = IntStream.range(0, n.length)
                .mapToDouble(i -> Math.log(n[i] / left[i]) - f[i])
                .toArray();
        for (int i = 0; i < n.length; i++) {
            assertSame(caught[i], (n[i] - left[i]) * f[i] / (f[i] + mortality[i]));
        }
        assertThat(DoubleStream.of(mortality).min().orElseThrow()).isBetween(0.0, 0.01);
        assertThat(DoubleStream.of(mortality).max().orElseThrow()).isBetween(0.29, 0.3);
    }

    @Test
    void aMultiplierHoldsUnderAProcessThatRevertsToItsMean() {
        Fit fit = MadeUp.with(stock -> stock.fleet = fleet -> fleet.fishing(Choice.of("separable")))
                .fit();

        assertThat(run(fit, deterministic(), STATUS_QUO))
                .hasSize(3)
                .allSatisfy(year -> assertSame(
                        year.total().fbar().value(), fit.year(LAST).fbar().value()));
    }

    @Test
    void weightsAreDrawnFromTheirFields() {
        Random noise = new Random(1);
        Fit fit = MadeUp.with(stock -> {
                    stock.weights = (year, age) -> (age + 1)
                            * Math.exp(0.15 * Math.sin(0.7 * year + age)
                                    + 0.1 * Math.sin(0.9 * (year - age))
                                    + 0.06 * noise.nextGaussian());
                    stock.model = model -> model.stockWeightField(RandomField.DEFAULT);
                    stock.fleet = fleet -> fleet.catchWeightField(RandomField.DEFAULT);
                })
                .fit();
        Estimate fitted = fit.fields().stream()
                .filter(each -> each.trait() == Trait.STOCK_WEIGHT && each.year() == LAST + 1 && each.age() == 3)
                .findFirst()
                .orElseThrow()
                .estimate();
        Forecast forecast = Forecasts.of(fit, draws(10_000).build(), ReferencePointSettings.DEFAULT);

        ProjectedYear second = secondYear(fit, 10_000);

        Estimate drawn = Summaries.estimate(second.values(second.state().stockWeight(3)));
        assertThat(Math.log(drawn.value())).isCloseTo(Math.log(fitted.value()), within(0.005));
        assertThat(logSd(drawn))
                .isGreaterThan(0.03)
                .isCloseTo(Math.log(fitted.high() / fitted.value()) / 2, withinPercentage(4));
        assertThat(forecast.scenarios().get("status quo"))
                .hasSize(4)
                .allSatisfy(year -> assertSame(
                        year.total().landings().high(),
                        0.7 * year.total().totalCatch().high()));
        assertThatThrownBy(() -> run(fit, deterministic(), Collections.nCopies(12, ForecastPlan.STATUS_QUO)))
                .hasMessageContaining("in 2036, but its random field covers 2001-2035");
    }
}
