package sam.forecast.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static sam.api.settings.Target.Kind.CATCH;
import static sam.api.settings.Target.Kind.F;
import static sam.api.settings.Target.Kind.F_SCALE;
import static sam.api.settings.Target.Kind.F_STATUS_QUO;
import static sam.forecast.internal.MadeUp.LAST;
import static sam.forecast.internal.MadeUp.deterministic;
import static sam.forecast.internal.MadeUp.draws;
import static sam.forecast.internal.MadeUp.given;
import static sam.forecast.internal.MadeUp.run;
import static sam.forecast.internal.MadeUp.targets;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Table;
import sam.api.observation.StockYear;
import sam.api.result.Estimate;
import sam.api.result.Fit;
import sam.api.result.Forecast;
import sam.api.result.ForecastYear;
import sam.api.result.ResultTable;
import sam.api.result.YearSummary;
import sam.api.settings.AgreedPoint;
import sam.api.settings.CatchTableKeys;
import sam.api.settings.CatchTableSettings;
import sam.api.settings.FGrid;
import sam.api.settings.ForecastKeys;
import sam.api.settings.ForecastSettings;
import sam.api.settings.FutureRecruits;
import sam.api.settings.ModelKeys;
import sam.api.settings.ReferencePointSettings;
import sam.api.settings.Settings;
import sam.api.settings.Target;
import sam.api.settings.YearTargets;
import sam.autodiff.Var;
import sam.core.FittedModel;
import sam.core.projection.Draws;
import sam.core.projection.Dynamics;
import sam.core.projection.ProjectedYear;
import sam.core.projection.RandomStreams;
import sam.core.projection.SteadyState;
import sam.forecast.Forecasts;

class AssumptionsTest {
    private static final Fit FIT =
            MadeUp.with(stock -> stock.fleets = List.of("Trawl", "Meal")).fit();
    private static final List<YearTargets> YEARS = targets(F_SCALE, 1, F, 0.3, F, 0.3);
    private static final Range POOL = new Range(2016, LAST);
    private static final ReferencePointSettings POINTS =
            given(Map.of(AgreedPoint.FMSY, 0.3, AgreedPoint.MSY_BTRIGGER, 1.0, AgreedPoint.BLIM, 1e9));

    private static double geometricMean() {
        return Math.exp(POOL.toList().stream()
                .mapToDouble(year -> Math.log(FIT.numbers().get(year, 1)))
                .average()
                .orElseThrow());
    }

    private static ForecastSettings.Builder geometric(ForecastSettings.Builder settings) {
        return settings.set(ForecastKeys.RECRUITMENT, FutureRecruits.GEOMETRIC_MEAN);
    }

    private static Forecast advice(ForecastSettings.Builder settings, UnaryOperator<Settings> table) {
        Settings start = CatchTableKeys.TABLE
                .defaults()
                .with(CatchTableKeys.INTERIM, targets(F_SCALE, 1))
                .with(CatchTableKeys.TAC, Optional.of(400.0));
        return Forecasts.of(
                FIT,
                settings.catchTable(new CatchTableSettings(table.apply(start))).build(),
                POINTS);
    }

    private static ResultTable.Row row(Forecast forecast, String file, String column, String name) {
        return ResultTable.find(forecast.adviceSheet(FIT), file).rows().stream()
                .filter(row -> row.text(column).equals(name))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void everyDrawHasTheGivenRecruitsOrElseTheGeometricMean() {
        List<ForecastYear> years =
                run(FIT, geometric(draws(50)).set(ForecastKeys.RECRUITS, Map.of(LAST, 70.0, LAST + 1, 80.0)), YEARS);
        double[] expected = {70, 80, geometricMean()};
        for (int i = 0; i < expected.length; i++) {
            assertThat(years.get(i).recruitment().low()).isCloseTo(expected[i], withinPercentage(1e-9));
            assertThat(years.get(i).recruitment().high()).isCloseTo(expected[i], withinPercentage(1e-9));
        }
    }

    @Test
    void aRandomWalkOfRecruitsGoesOnFromThoseThatAreGiven() {
        List<ForecastYear> years = run(
                FIT, deterministic().recruitsFromModel(true).set(ForecastKeys.RECRUITS, Map.of(LAST + 1, 80.0)), YEARS);
        assertThat(years.get(2).recruitment().value()).isCloseTo(80, withinPercentage(1e-9));
    }

    @Test
    void aDrawnPoolMovesWithTheBaseYearAndLeavesItAlone() {
        Supplier<ForecastSettings.Builder> lastOnly = () -> draws(200).recruitmentYears(Range.of(LAST));
        List<ForecastYear> drawn = run(FIT, lastOnly.get().set(ForecastKeys.DRAWS_POOL, true), YEARS);
        assertThat(drawn.get(0)).isEqualTo(run(FIT, lastOnly.get(), YEARS).get(0));
        Estimate base = drawn.get(0).recruitment();
        assertThat(base.high()).isGreaterThan(1.1 * base.low());
        assertThat(drawn.get(1).recruitment().low()).isCloseTo(base.low(), withinPercentage(1e-6));
        assertThat(drawn.get(1).recruitment().high()).isCloseTo(base.high(), withinPercentage(1e-6));
    }

    @Test
    void factorsRhoAndTablesGiveTheStockThatTheEquationsDo() {
        Range ages = FIT.stock().ages();
        List<ForecastYear> years = run(
                FIT,
                deterministic()
                        .set(ForecastKeys.SCALE_NUMBERS, Map.of(2, 0.7))
                        .set(ForecastKeys.RHO_SSB, Optional.of(0.25))
                        .set(
                                ForecastKeys.NATURAL_MORTALITY,
                                Optional.of(Table.filled(Range.of(LAST), Range.of(2), 0.5)))
                        .set(ForecastKeys.STOCK_WEIGHT, Optional.of(Table.filled(Range.of(LAST + 1), ages, 2))),
                YEARS);
        List<ForecastYear.AtAge> next = years.get(1).atAge();
        assertThat(next.get(2).numbers())
                .isCloseTo(
                        FIT.numbers().get(LAST, 2)
                                * 0.7
                                / 1.25
                                * Math.exp(-0.5 - FIT.fishingMortality().get(LAST, 2)),
                        withinPercentage(1e-7));
        assertThat(next.get(3).numbers())
                .isCloseTo(
                        FIT.numbers().get(LAST, 3)
                                / 1.25
                                * Math.exp(-MadeUp.M - FIT.fishingMortality().get(LAST, 3)),
                        withinPercentage(1e-7));
        assertThat(years.get(1).tsb().value())
                .isCloseTo(
                        2
                                * next.stream()
                                        .mapToDouble(ForecastYear.AtAge::numbers)
                                        .sum(),
                        withinPercentage(1e-9));
    }

    @Test
    void aNoteSaysWhetherTheAdjustedEstimatesLieOutsideTheLimits() {
        Estimate ssb = FIT.year(LAST).ssb();
        double edge = Math.pow(ssb.high() / ssb.value(), 1.645 / 2) - 1;
        for (double rho : new double[] {0.98 * edge, 1.02 * edge}) {
            assertThat(advice(deterministic().set(ForecastKeys.RHO_SSB, Optional.of(rho)), table -> table)
                            .notes())
                    .anyMatch(
                            note -> note.contains("SSB") && note.contains(rho < edge ? "lies within" : "lies outside"));
        }
    }

    @Test
    void statusQuoIsTheMeanOfItsYearsScaledOrNotAndATacCapsIt() {
        Range over = new Range(LAST - 2, LAST);
        Supplier<ForecastSettings.Builder> mean =
                () -> deterministic().set(ForecastKeys.STATUS_QUO_YEARS, Optional.of(over));
        List<YearTargets> targets = targets(F_SCALE, 1, F_STATUS_QUO, 1);
        ForecastYear plain = run(FIT, mean.get(), targets).get(1);
        plain.atAge()
                .forEach(each -> assertThat(each.fishingMortality())
                        .isCloseTo(FIT.fishingMortality().mean(over, each.age()), withinPercentage(1e-6)));
        assertThat(run(FIT, mean.get().set(ForecastKeys.STATUS_QUO_SCALED, true), targets)
                        .get(1)
                        .total()
                        .fbar()
                        .value())
                .isCloseTo(FIT.year(LAST).fbar().value(), withinPercentage(1e-6));
        double caught = plain.total().totalCatch().value();
        for (double tac : new double[] {0.8 * caught, 1.2 * caught}) {
            YearTargets capped = new YearTargets(targets.get(1).total(), Map.of(), Optional.of(new Target(CATCH, tac)));
            assertThat(run(FIT, mean.get(), List.of(targets.get(0), capped))
                            .get(1)
                            .total()
                            .totalCatch()
                            .value())
                    .isCloseTo(Math.min(tac, caught), withinPercentage(1e-6));
        }
    }

    @Test
    void theFurtherRowsMeetTheirTargetsAndThePartsOfTheCatchAddUp() {
        Forecast forecast = advice(
                draws(60)
                        .set(ForecastKeys.INDUSTRIAL_FLEET, Optional.of("Meal"))
                        .set(ForecastKeys.BELOW_MINIMUM_SIZE, Map.of(1, 0.5, 2, 0.5)),
                table -> table.with(CatchTableKeys.TAC_IS_LANDINGS, true)
                        .with(CatchTableKeys.TAC, Optional.of(100.0))
                        .with(CatchTableKeys.TAC_CHANGES, List.of(-15.0))
                        .with(CatchTableKeys.F_GRID, Optional.of(new FGrid(0.7, 0.9, 0.1))));
        String year = " (" + (LAST + 1) + ")";
        assertThat(row(forecast, "catch-scenarios.csv", "Basis", "TAC (" + LAST + ") - 15%")
                        .number("Projected landings" + year))
                .isEqualTo(85);
        ResultTable.Row closed = row(forecast, "catch-scenarios.csv", "Basis", "F = 0");
        assertThat(closed.number("Projected industrial bycatch" + year))
                .isPositive()
                .isEqualTo(closed.number("Total catch" + year));
        for (String f : List.of("0.7", "0.8", "0.9")) {
            ResultTable.Row row = row(forecast, "catch-scenarios.csv", "Basis", "F = " + f);
            assertThat(row.text("Ftotal (ages 2-4)" + year)).isEqualTo(f + "0");
            assertThat(row.number("% probability of SSB (" + (LAST + 2) + ") < Blim"))
                    .isEqualTo(100);
            double[] parts = Stream.of("landings", "discards", "BMS landings", "industrial bycatch")
                    .mapToDouble(part -> row.number("Projected " + part + year))
                    .toArray();
            assertThat(DoubleStream.of(parts).min().orElseThrow()).isPositive();
            assertThat(DoubleStream.of(parts).sum()).isCloseTo(row.number("Total catch" + year), within(1e-9));
        }
    }

    @Test
    void theAdviceShowsTheAssessmentInItsBaseYearAndTheForecastKeepsItsMedians() {
        Forecast forecast = advice(draws(20), table -> table);
        YearSummary own = FIT.year(LAST);
        assertThat(forecast.catchTable().orElseThrow().interim().get(0).ssb().value())
                .isNotCloseTo(own.ssb().value(), within(1.0));
        ForecastYear shown = forecast.baseYears().get("MSY approach");
        assertThat(List.of(
                        shown.ssb(),
                        shown.recruitment(),
                        shown.total().fbar(),
                        shown.total().totalCatch()))
                .containsExactly(own.ssb(), own.recruitment(), own.fbar(), own.totalCatch());
        assertThat(row(forecast, "advice-assumptions.csv", "Variable", "SSB (" + LAST + ")")
                        .number("Value"))
                .isCloseTo(own.ssb().value(), within(0.5));
        assertThat(row(forecast, "advice-summary.csv", "Year", "" + LAST).number("SSB"))
                .isCloseTo(own.ssb().value(), within(0.5));
        assertThat(row(forecast, "stock-status.csv", "Reference point", "Blim").texts())
                .endsWith("", "below", "below", "below");
        assertThat(row(forecast, "stock-status.csv", "Reference point", "FMSY").texts())
                .endsWith(own.fbar().value() > 0.3 ? "above" : "below", "");
    }

    @Test
    void anImpossibleAssumptionIsNamed() {
        assertThatThrownBy(() -> run(FIT, deterministic().set(ForecastKeys.RECRUITS, Map.of(2040, 1.0)), YEARS))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("recruits", "2040", "2025-2027");
        assertThatThrownBy(() -> run(
                        FIT,
                        deterministic()
                                .set(
                                        ForecastKeys.CATCH_WEIGHT,
                                        Optional.of(Table.filled(Range.of(2020), Range.of(1), 1))),
                        YEARS))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("catch weight", "2020");
        assertThat(advice(deterministic(), table -> table.with(CatchTableKeys.INTERIM, targets(F_SCALE, 1, CATCH, 1e9)))
                        .warnings())
                .anyMatch(warning -> warning.contains("2026") && warning.endsWith("{catch: 1000000000}"));
    }

    @Test
    void numbersWeightFbarInTheFitTheTargetsAndTheReferencePoints() {
        Fit fit = MadeUp.with(stock ->
                        stock.model = model -> model.fbar(new Range(1, 4)).set(ModelKeys.FBAR_BY_NUMBERS, true))
                .fit();
        assertThat(fit.year(LAST).fbar().value())
                .isCloseTo(
                        weighted(
                                age -> fit.numbers().get(LAST, age),
                                age -> fit.fishingMortality().get(LAST, age)),
                        withinPercentage(1e-9));
        List<ForecastYear.AtAge> next = run(
                        fit, deterministic().recruitsFromModel(true).selectivityYears(POOL), YEARS)
                .get(1)
                .atAge();
        assertThat(weighted(
                        age -> next.get(age - 1).numbers(),
                        age -> next.get(age - 1).fishingMortality()))
                .isCloseTo(0.3, within(1e-9));

        Dynamics dynamics = Dynamics.of(FittedModel.of(fit));
        SteadyState steady = SteadyState.of(dynamics, "made up", POOL, POOL);
        StockYear settled = steady.perRecruit(Var.of(0.4));
        assertThat(weighted(
                        age -> settled.numbers(age).value(),
                        age -> settled.fishingMortality(age).value()))
                .isCloseTo(0.4, within(1e-12));
        double[] sds = SteadyState.withUncertainty(List.of(steady), (stocks, sd) -> {
            StockYear year = stocks.get(0).perRecruit(Var.of(0.4));
            return new double[] {sd.applyAsDouble(year.fbar()), sd.applyAsDouble(year.fishingMortality(4))};
        });
        assertThat(sds[0]).isLessThan(1e-6 * sds[1]);
        ProjectedYear simulated = steady.simulate(
                        new Draws(new RandomStreams(1), 5, Draws.Errors.PROCESS), 3, 100, curve -> curve)
                .begin()
                .next();
        assertThat(DoubleStream.of(simulated.values(simulated.state().fbar())))
                .allMatch(fbar -> Math.abs(fbar - 1) < 1e-9);
    }

    private static double weighted(IntToDoubleFunction numbers, IntToDoubleFunction fishing) {
        return IntStream.rangeClosed(1, 4)
                        .mapToDouble(age -> numbers.applyAsDouble(age) * fishing.applyAsDouble(age))
                        .sum()
                / IntStream.rangeClosed(1, 4).mapToDouble(numbers).sum();
    }
}
