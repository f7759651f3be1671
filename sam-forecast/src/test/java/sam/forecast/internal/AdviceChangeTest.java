package sam.forecast.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static sam.api.settings.Target.Kind.F;
import static sam.api.settings.Target.Kind.F_SCALE;
import static sam.forecast.internal.MadeUp.LAST;
import static sam.forecast.internal.MadeUp.deterministic;
import static sam.forecast.internal.MadeUp.given;
import static sam.forecast.internal.MadeUp.targets;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import sam.api.Assessment;
import sam.api.Matrix;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.result.AdviceChange;
import sam.api.result.AdviceChange.Cause;
import sam.api.result.Fit;
import sam.api.result.Forecast;
import sam.api.result.ForecastYear;
import sam.api.result.ModelForecast;
import sam.api.settings.AgreedPoint;
import sam.api.settings.CatchTableKeys;
import sam.api.settings.CatchTableSettings;
import sam.api.settings.ForecastKeys;
import sam.api.settings.ForecastSettings;
import sam.api.settings.ModelSettings;
import sam.api.settings.ParameterRule;
import sam.api.settings.ReferencePointSettings;
import sam.api.settings.Target;
import sam.core.FittedModel;
import sam.core.Sam;
import sam.forecast.Forecasts;

/** A simulated stock is rolled on by a year, and one thing at a time is changed in the second year. */
class AdviceChangeTest {
    private static final Sam SAM = Sam.create().withThreads(1);
    private static final Range AGES = new Range(1, 5);
    private static final Range FUTURE = new Range(LAST + 1, LAST + 3);

    private static final double CATCHABILITY = 0.25;

    /** Its survey is taken as exact, with a known catchability, so that one year's data say little about another's stock. */
    private static final Assessment SIMULATED = MadeUp.with(
                    stock -> stock.model = model -> model.parameterRules(sds(0.01)))
            .fit()
            .assessment();

    private static final FittedModel BEFORE = FittedModel.of(SAM.fit(new Assessment(
            SIMULATED.stock(),
            SIMULATED.settings().toBuilder().years(new Range(2001, LAST - 1)).build())));
    private static final Forecast LAST_ADVICE =
            Forecasts.of(BEFORE.first(), usual().catchTable(table(F_SCALE, 1)).build(), points(0.3));
    private static final Fit NOW = SAM.fit(new Assessment(rolledOn(), SIMULATED.settings()));
    private static final Forecast USUAL = explained(NOW, usual(), 0.3);

    /** With a last year whose catch and survey are just those of the stock that was forecast. */
    private static Stock rolledOn() {
        List<ForecastYear.AtAge> expected =
                LAST_ADVICE.catchTable().orElseThrow().interim().get(1).atAge();
        return observed(SIMULATED.stock(), fleet -> (year, age) -> {
            double numbers = expected.get(age - 1).numbers();
            double f = expected.get(age - 1).fishingMortality();
            double z = f + MadeUp.M;
            return year < LAST
                    ? fleet.observations().get(year, age)
                    : numbers * (fleet.isCatch() ? f / z * (1 - Math.exp(-z)) : CATCHABILITY * Math.exp(-z / 2));
        });
    }

    private static Stock observed(Stock stock, Function<Fleet, Matrix.Entries> values) {
        return stock.withFleets(stock.fleets().stream()
                .map(fleet -> fleet.withObservations(Table.of(fleet.years(), fleet.ages(), values.apply(fleet))))
                .toList());
    }

    private static List<ParameterRule> sds(double observation) {
        return List.of(
                ParameterRule.fixed("survival-sd.2-5", 0.3),
                ParameterRule.fixed("catchability.Survey.1-5", CATCHABILITY),
                ParameterRule.fixed("observation-sd.Catch.1-5", 0.1),
                ParameterRule.fixed("observation-sd.Survey.1-5", observation));
    }

    private static ForecastSettings.Builder usual() {
        return deterministic()
                .recruitmentYears(new Range(2010, 2020))
                .averageYears(new Range(2018, 2022))
                .catchTable(table(F, 0.3));
    }

    private static CatchTableSettings table(Target.Kind kind, double value) {
        return new CatchTableSettings(
                CatchTableKeys.TABLE.defaults().with(CatchTableKeys.INTERIM, targets(F_SCALE, 1, kind, value)));
    }

    private static ReferencePointSettings points(double fmsy) {
        return given(Map.of(AgreedPoint.FMSY, fmsy, AgreedPoint.MSY_BTRIGGER, 1.0));
    }

    private static Forecast explained(Fit fit, ForecastSettings.Builder settings, double fmsy) {
        Function<Forecast, ModelForecast> alone =
                own -> new ModelForecast(Map.of("made up", own), Optional.empty(), List.of());
        return Forecasts.withChange(
                        FittedModel.of(fit),
                        alone.apply(Forecasts.of(fit, settings.build(), points(fmsy))),
                        BEFORE,
                        alone.apply(LAST_ADVICE),
                        SAM)
                .stocks()
                .get("made up");
    }

    private static double advice(Forecast forecast) {
        return forecast.catchTable()
                .orElseThrow()
                .rows()
                .get(0)
                .year()
                .total()
                .totalCatch()
                .value();
    }

    private static AdviceChange change(Forecast forecast) {
        return forecast.catchTable().orElseThrow().change().orElseThrow();
    }

    /** The log of the factor by which each part changes the catch. A part in tonnes also grows with those before it. */
    private static Map<Cause, Double> factors(Forecast forecast) {
        Map<Cause, Double> factors = new EnumMap<>(Cause.class);
        double reached = advice(LAST_ADVICE);
        for (Map.Entry<Cause, Double> part : change(forecast).parts().entrySet()) {
            factors.put(part.getKey(), Math.log1p(part.getValue() / reached));
            reached += part.getValue();
        }
        assertThat(reached).isCloseTo(advice(forecast), within(1e-7));
        return factors;
    }

    /** The cause holds all that the advice has moved and no other holds any, to within a tenth of it. */
    private static void assertPutDownTo(Cause cause, Forecast changed) {
        double moved = Math.log(advice(changed) / advice(USUAL));
        assertThat(Math.abs(moved)).isGreaterThan(0.01);
        Map<Cause, Double> usual = factors(USUAL);
        factors(changed)
                .forEach((each, factor) -> assertThat(factor - usual.getOrDefault(each, 0.0))
                        .as("%s, where %s has changed", each, cause)
                        .isCloseTo(each == cause ? moved : 0, within(0.1 * Math.abs(moved))));
    }

    private static Fit refit(Stock stock, UnaryOperator<ModelSettings.Builder> model) {
        return SAM.refit(
                NOW,
                new Assessment(
                        stock,
                        model.apply(NOW.assessment().settings().toBuilder()).build()));
    }

    private static Stock scaled(Matrix.Entries factor) {
        return observed(
                NOW.stock(),
                fleet -> (year, age) ->
                        factor.at(year, age) * fleet.observations().get(year, age));
    }

    @Test
    void aYearThatGoesAsForecastChangesOnlyWhatWasExpected() {
        factors(USUAL)
                .forEach((cause, factor) -> assertThat(cause == Cause.EXPECTED || Math.abs(factor) < 0.01)
                        .as("%s is %s", cause, factor)
                        .isTrue());
    }

    @Test
    void eachAssumptionIsFoundInItsOwnPart() {
        assertPutDownTo(Cause.REFERENCE_POINTS, explained(NOW, usual(), 0.2));
        assertPutDownTo(
                Cause.RECRUITMENT, explained(NOW, usual().set(ForecastKeys.RECRUITS, Map.of(LAST + 1, 20.0)), 0.3));
        assertPutDownTo(Cause.INTERMEDIATE_YEAR, explained(NOW, usual().catchTable(table(F, 0.6)), 0.3));
        assertPutDownTo(
                Cause.WEIGHTS,
                explained(
                        NOW,
                        usual().set(
                                        ForecastKeys.CATCH_WEIGHT,
                                        Optional.of(
                                                Table.of(FUTURE, AGES, (year, age) -> 0.8 * MadeUp.futureWeight(age)))),
                        0.3));
        assertPutDownTo(
                Cause.BIOLOGY,
                explained(
                        NOW,
                        usual().set(ForecastKeys.NATURAL_MORTALITY, Optional.of(Table.filled(FUTURE, AGES, 0.4))),
                        0.3));
        assertPutDownTo(Cause.STOCK_SIZE, explained(NOW, usual().set(ForecastKeys.SCALE_NUMBERS, Map.of(3, 0.5)), 0.3));
        assertPutDownTo(Cause.SELECTIVITY, explained(NOW, usual().selectivityYears(Range.of(2001)), 0.3));
    }

    @Test
    void fishThatGoMissingInTheNewYearAreNewDataAndEarlierOnesARevision() {
        assertPutDownTo(
                Cause.NEW_DATA,
                explained(
                        refit(scaled((year, age) -> year == LAST && age > 1 ? 0.6 : 1), model -> model), usual(), 0.3));
        assertPutDownTo(
                Cause.STOCK_SIZE,
                explained(
                        refit(
                                scaled((year, age) -> year >= LAST - 1 && age > 2 + year - LAST ? 0.6 : 1),
                                model -> model),
                        usual(),
                        0.3));
    }

    @Test
    void anotherModelOfTheSameDataIsAChangeOfSettings() {
        assertThat(change(USUAL).parts())
                .containsEntry(Cause.MODEL_SETTINGS, 0.0)
                .doesNotContainKey(Cause.DRAWS);
        assertPutDownTo(
                Cause.MODEL_SETTINGS,
                explained(
                        refit(NOW.stock(), model -> model.fbar(new Range(1, 2)).parameterRules(sds(0.3))),
                        usual(),
                        0.3));
    }

    @Test
    void theRatiosAtAgeCompareTheSameYear() {
        Forecast lighter =
                explained(NOW, usual().set(ForecastKeys.STOCK_WEIGHT, Optional.of(Table.filled(FUTURE, AGES, 1))), 0.3);
        assertThat(change(lighter).atAge())
                .contains(
                        new AdviceChange.AtAge(
                                "numbers",
                                LAST - 1,
                                3,
                                BEFORE.first().numbers().get(LAST - 1, 3),
                                NOW.numbers().get(LAST - 1, 3)),
                        new AdviceChange.AtAge(
                                "stock weight",
                                LAST + 1,
                                2,
                                NOW.stock().biology().stockWeight().mean(new Range(2018, 2022), 2),
                                1));
    }
}
