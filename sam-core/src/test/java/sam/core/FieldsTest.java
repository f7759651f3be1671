package sam.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Biology;
import sam.api.data.Fishery;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.data.Trait;
import sam.api.result.FieldFit;
import sam.api.result.FieldValue;
import sam.api.result.Fit;
import sam.api.result.ParameterEstimate;
import sam.api.settings.Choice;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;
import sam.api.settings.ParameterRule;
import sam.api.settings.RandomField;
import sam.autodiff.Var;

class FieldsTest {
    private static final Sam SAM = Sam.create().withThreads(1);
    private static final Range YEARS = new Range(1991, 2020);
    private static final Range AGES = new Range(1, 4);
    private static final Table WEIGHTS = weights(YEARS);
    private static final Table MATURITY = Table.of(YEARS, AGES, (year, age) -> age / 5.0);
    private static final RandomField PLUS = new RandomField(Choice.of("free"), null, true, "");

    /** With no latent variables: the logs are normal, with the field's covariance plus that of the errors. */
    @Test
    void aTablesObjectiveAndPredictionsAreThoseOfTheDenseNormal() {
        Table table =
                Table.of(YEARS, AGES, (year, age) -> year == 2000 && age == 2 ? Double.NaN : WEIGHTS.get(year, age));
        FieldFit fit = SAM.fitField(Trait.STOCK_WEIGHT, table, PLUS);
        assertThat(fit.failure()).isEmpty();
        ToDoubleFunction<String> estimate = name ->
                parameter(fit.parameters(), "stock-weight" + name).estimate().value();
        List<FieldValue> cells = fit.values();
        assertThat(cells).hasSize(40 * 4);
        DMatrixRMaj field = CommonOps_DDRM.identity(cells.size());
        for (int i = 0; i < cells.size(); i++) {
            for (int j = 0; j < cells.size(); j++) {
                int years = cells.get(i).year() - cells.get(j).year();
                int ages = cells.get(i).age() - cells.get(j).age();
                if (Math.abs(years) == 1 && (ages == 0 || ages == years)) {
                    double phi = estimate.applyAsDouble(ages == 0 ? ".phi-year" : ".phi-cohort")
                            + (ages == 0 && cells.get(i).age() == 4 ? estimate.applyAsDouble(".phi-plus-group") : 0);
                    field.add(i, j, -phi);
                    field.add(i, i, phi);
                }
            }
        }
        CommonOps_DDRM.invert(field);
        CommonOps_DDRM.scale(Math.pow(estimate.applyAsDouble(".process-sd"), 2), field);
        int[] seen = IntStream.range(0, cells.size())
                .filter(i -> cells.get(i).observed() > 0)
                .toArray();
        IntToDoubleFunction mean =
                i -> Math.log(estimate.applyAsDouble("-mean." + cells.get(i).age()));
        DMatrixRMaj errors = new DMatrixRMaj(Arrays.stream(seen)
                .mapToDouble(i -> Math.log(cells.get(i).observed()) - mean.applyAsDouble(i))
                .toArray());
        DMatrixRMaj covariance = CommonOps_DDRM.extract(field, seen, seen.length, seen, seen.length, null);
        IntStream.range(0, seen.length)
                .forEach(i -> covariance.add(i, i, Math.pow(estimate.applyAsDouble("-sd.1-4"), 2)));
        DMatrixRMaj solved = errors.createLike();
        CommonOps_DDRM.solve(covariance, errors, solved);
        CommonOps_DDRM.scale(100, covariance);
        double logDeterminant = Math.log(CommonOps_DDRM.det(covariance)) + seen.length * Math.log(2 * Math.PI / 100);

        assertThat(fit.objective()).isCloseTo((logDeterminant + CommonOps_DDRM.dot(errors, solved)) / 2, within(1e-6));
        for (int i = 0; i < cells.size(); i++) {
            int cell = i;
            double kriged = mean.applyAsDouble(i)
                    + IntStream.range(0, seen.length)
                            .mapToDouble(k -> field.get(cell, seen[k]) * solved.get(k))
                            .sum();
            assertThat(Math.log(cells.get(i).estimate().value())).isCloseTo(kriged, within(1e-6));
        }
        assertThat(Stream.of(2020, 2021, 2023).map(year -> fit.at(year, 2)).map(each -> each.high() / each.low()))
                .isSorted();
    }

    @Test
    void aZeroIsMissingAndIsReported() {
        Table table = Table.of(YEARS, AGES, (year, age) -> year == 2000 && age == 2 ? 0 : WEIGHTS.get(year, age));
        FieldFit fit = SAM.fitField(Trait.CATCH_WEIGHT, table, RandomField.DEFAULT);

        assertThat(fit.warnings()).anyMatch(warning -> warning.contains("catch weight is zero in 1 cell"));
        assertThat(WEIGHTS.get(2000, 2))
                .isBetween(fit.at(2000, 2).low(), fit.at(2000, 2).high());
    }

    @Test
    void whatMakesNoFieldIsRefused() {
        assertThatThrownBy(() -> SAM.fitField(
                        Trait.STOCK_WEIGHT,
                        Table.of(YEARS, AGES, (year, age) -> age == 1 ? 0 : WEIGHTS.get(year, age)),
                        PLUS))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("at age 1 all are missing or zero");
        assertThatThrownBy(() -> SAM.fitField(Trait.MATURITY, WEIGHTS, PLUS))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("maturity at age 1 in");
        assertThatThrownBy(() -> SAM.fitField(
                        Trait.MATURITY, MATURITY, new RandomField(Choice.of("free"), Choice.of("free"), false, "")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("takes no sd");
        assertThatThrownBy(() -> SAM.fitField(Trait.MATURITY, MATURITY, PLUS))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("the same in every year");
        assertThatThrownBy(() -> SAM.outline(new Assessment(
                        stock(YEARS), settings().maturityField(PLUS).build())))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("the same in every year");
        assertThatThrownBy(() -> SAM.outline(new Assessment(
                        simulated(YEARS, 1).stock(),
                        settings()
                                .naturalMortalityField(PLUS)
                                .boundedSurvival(true)
                                .build())))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("M as a table");
    }

    @Test
    void simulatedFieldsAreRecoveredAndReplaceTheTables() {
        Fit fit = SAM.fit(new Assessment(
                simulated(new Range(1871, 2020), 1).stock(), allFields().build()));
        assertThat(fit.failure()).isEmpty();
        truth().forEach((name, value) -> {
            ParameterEstimate estimate = parameter(fit.parameters(), name);
            assertThat(estimate.workingSd()).as("%s", estimate).isLessThan(1.5);
            assertThat(estimate.working())
                    .as(name)
                    .isCloseTo(estimate.scale().toWorking(value.value()), within(4 * estimate.workingSd()));
        });

        double ssb = AGES.toList().stream()
                .mapToDouble(age -> fit.numbers().get(2010, age)
                        * value(fit, Trait.MATURITY, age)
                        * value(fit, Trait.STOCK_WEIGHT, age))
                .sum();
        double caught = AGES.toList().stream()
                .mapToDouble(age -> {
                    double f = fit.fishingMortality().get(2010, age);
                    double z = f + value(fit, Trait.NATURAL_MORTALITY, age);
                    return fit.numbers().get(2010, age) * f / z * -Math.expm1(-z) * value(fit, Trait.CATCH_WEIGHT, age);
                })
                .sum();
        assertThat(fit.year(2010).ssb().value()).isCloseTo(ssb, withinPercentage(1e-8));
        assertThat(fit.year(2010).totalCatch().value()).isCloseTo(caught, withinPercentage(1e-8));
        Table again = fit.simulateObservations(new Random(2))
                .assessment()
                .stock()
                .biology()
                .stockWeight();
        assertThat(again.get(2010, 2))
                .isNotEqualTo(fit.assessment().stock().biology().stockWeight().get(2010, 2))
                .isCloseTo(value(fit, Trait.STOCK_WEIGHT, 2), withinPercentage(40));
    }

    /** With these seeds a link's weight, an observation sd or the precision of maturity runs to the end of its scale. */
    @ParameterizedTest
    @ValueSource(ints = {1, 9, 20})
    void aShortSeriesConvergesAtABoundary(int seed) {
        Fit fit = SAM.fit(
                new Assessment(simulated(YEARS, seed).stock(), allFields().build()));

        assertThat(fit.failure()).isEmpty();
        assertThat(fit.parameters()).anyMatch(each -> each.status() == ParameterEstimate.Status.AT_BOUNDARY);
        assertThat(fit.fields())
                .allMatch(cell -> cell.estimate().low() <= cell.estimate().high());
    }

    /** Nothing in this model observes weights but their table, so the field is that of the table alone. */
    @Test
    void aFieldSeesOnlyTheModelsYears() {
        Stock stock = simulated(YEARS, 1).stock();
        Range early = new Range(1991, 2009);
        Fit fit = SAM.fit(new Assessment(
                stock,
                settings().stockWeightField(RandomField.DEFAULT).years(early).build()));
        FieldFit alone = SAM.fitField(
                Trait.STOCK_WEIGHT, Table.of(early, AGES, stock.biology().stockWeight()::get), RandomField.DEFAULT);

        assertThat(fit.fields()).hasSameSizeAs(alone.values());
        assertThat(value(fit, Trait.STOCK_WEIGHT, 3))
                .isCloseTo(alone.at(2010, 3).value(), withinPercentage(1e-3));
    }

    private static double value(Fit fit, Trait trait, int age) {
        return fit.fields().stream()
                .filter(cell -> cell.trait() == trait && cell.year() == 2010 && cell.age() == age)
                .findFirst()
                .orElseThrow()
                .estimate()
                .value();
    }

    private static ParameterEstimate parameter(List<ParameterEstimate> all, String name) {
        return all.stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
    }

    private static Map<String, Var> truth() {
        return StubContext.values(
                "maturity.precision-in-thousands=0.05 maturity.process-sd=1.5 stock-weight-sd.1-4=0.1 catch-weight-sd.Catch.1-4=0.1 natural-mortality-sd.1-4=0.1 "
                        + Stream.of("stock-weight", "catch-weight.Catch", "natural-mortality")
                                .map(name -> name + ".process-sd=0.4 " + name + ".phi-year=5 " + name + ".phi-cohort=5")
                                .collect(Collectors.joining(" ")));
    }

    private static Assessment simulated(Range years, int seed) {
        Map<String, Var> values = new TreeMap<>(truth());
        values.putAll(StubContext.values(
                "recruitment-sd.1=0.2 survival-sd.2-4=0.1 observation-sd.Catch.1-4=0.1 observation-sd.Survey.1-4=0.1"));
        List<ParameterRule> rules = values.entrySet().stream()
                .map(each -> ParameterRule.fixed(each.getKey(), each.getValue().value()))
                .toList();
        return SAM.simulate(
                        new Assessment(
                                stock(years), allFields().parameterRules(rules).build()),
                        new Random(seed))
                .assessment();
    }

    private static ModelSettings.Builder settings() {
        return ModelSettings.builder()
                .fbar(AGES)
                .allFleets(FleetSettings.builder()
                        .catchability(Choice.of("constant"))
                        .build());
    }

    private static ModelSettings.Builder allFields() {
        RandomField field = RandomField.DEFAULT;
        return settings()
                .stockWeightField(field)
                .maturityField(field)
                .naturalMortalityField(field)
                .fleet("Catch", FleetSettings.builder().catchWeightField(field).build());
    }

    private static Stock stock(Range years) {
        Table weights = weights(years);
        Table maturity = Table.of(years, AGES, (year, age) -> age / 5.0);
        Table zero = Table.filled(years, AGES, 0);
        Table numbers = Table.of(years, AGES, (year, age) -> 300.0 / age);
        return new Stock(
                "simulated",
                List.of(
                        Fleet.catches("Catch", numbers, new Fishery(weights, weights, weights, maturity, zero)),
                        Fleet.survey("Survey", numbers, 0.5)),
                new Biology(Table.filled(years, AGES, 0.2), weights, maturity, zero));
    }

    private static Table weights(Range years) {
        return Table.of(
                years,
                AGES,
                (year, age) -> age
                        * Math.exp(0.2 * Math.sin((year - age) / 2.0)
                                + 0.1 * Math.cos(year / 4.0 * age)
                                + 0.05 * new SplittableRandom(10L * year + age).nextGaussian()));
    }
}
