package sam.integration.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static sam.integration.model.Stocks.AGES;
import static sam.integration.model.Stocks.LONG;
import static sam.integration.model.Stocks.M;
import static sam.integration.model.Stocks.TRUTH;
import static sam.integration.model.Stocks.change;
import static sam.integration.model.Stocks.fit;
import static sam.integration.model.Stocks.own;
import static sam.integration.model.Stocks.parameter;
import static sam.integration.model.Stocks.scale;
import static sam.integration.model.Stocks.settings;
import static sam.integration.model.Stocks.simulate;
import static sam.integration.model.Stocks.template;
import static sam.integration.model.Stocks.values;
import static sam.integration.model.Stocks.withSum;
import static sam.integration.model.Stocks.withTags;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import sam.api.Matrix;
import sam.api.Range;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.data.TagRecapture;
import sam.api.result.Draw;
import sam.api.result.Fit;
import sam.api.result.ParameterEstimate;
import sam.api.result.Simulation;
import sam.api.settings.Centre;
import sam.api.settings.CovariateEffect;
import sam.api.settings.ModelKeys;
import sam.api.settings.ModelSettings;

/** Simulates a century from each option, and fits it from the default starts. */
class OptionRecoveryTest {
    private static final Stock STOCK = template(LONG);

    @Test
    void covariatesWithLags() {
        ModelSettings.Builder settings = settings(
                        "Spring", own().catchabilityCovariates(List.of(new CovariateEffect("heat", 2, ""))))
                .recruitmentCovariates(List.of(new CovariateEffect("heat", 1, "")));
        assertRecovered(STOCK, settings, "recruitment.slope.heat.lag1=0.5 catchability.Spring.slope.heat.lag2=-0.3");
    }

    @Test
    void theModeAssumption() {
        assertRecovered(
                STOCK, settings().recruitmentCentre(Centre.MODE).survivalCentre(Centre.MODE), "recruitment-sd.1=0.8");
    }

    @Test
    void weightsVariancesAndGivenCorrelations() {
        Table weights = Table.of(LONG, AGES, (year, age) -> year % 2 == 0 ? 9 : 0.25);
        Matrix correlation = Matrix.of(5, 5, (i, j) -> Math.pow(-0.8, Math.abs(i - j)));
        Map<Integer, Matrix> given =
                LONG.toList().stream().collect(Collectors.toMap(year -> year, year -> correlation));
        Stock stock =
                change(STOCK, "Spring", fleet -> fleet.withWeights(weights).withCorrelations(given));
        stock = change(stock, "Autumn", fleet -> fleet.withWeights(Table.filled(LONG, new Range(1, 2), 0.5)));
        assertRecovered(stock, settings("Autumn", own().weightsAreVariances(true)), "");
    }

    @Test
    void tags() {
        assertRecovered(withTags(STOCK), settings(), "tags.1.survival=0.4 tags.1.dispersion=2");
    }

    @Test
    void twoTypesOfTagsWithOneDispersion() {
        List<TagRecapture> tags = withTags(STOCK).tags().stream()
                .map(row -> new TagRecapture(
                        row.releaseYear(),
                        row.recaptureYear(),
                        row.yearClass(),
                        row.scanned(),
                        row.released(),
                        row.recaptured(),
                        1 + row.releaseYear() % 2))
                .toList();
        Stock stock = new Stock(STOCK.name(), STOCK.fleets(), STOCK.biology(), tags, List.of());
        Simulation data = simulate(
                stock, settings(), "tags.1.survival=0.4 tags.2.survival=0.2 tags.1.dispersion=2 tags.2.dispersion=2");
        Fit fit = fit(
                data.assessment().stock(),
                settings().set(ModelKeys.EQUAL_PARAMETERS, List.of(List.of("tags.1.dispersion", "tags.2.dispersion"))));
        assertThat(parameter(fit, "tags.2.dispersion").working())
                .isEqualTo(parameter(fit, "tags.1.dispersion").working())
                .isCloseTo(Math.log(2), within(0.4));
        assertThat(fit.parameterCount()).isEqualTo(fit.parameters().size() - 1);
    }

    @Test
    void twoFleetsAndTheirSum() {
        assertRecovered(
                withSum(STOCK, 2011),
                settings(),
                "fishing-sd.Nets.1-4=0.15 fishing.Nets.rho=0.5 observation-sd.Nets.1-5=0.2");
    }

    @Test
    void theLogisticNormal() {
        assertRecovered(STOCK, settings("Spring", own().logisticNormal(true)), "total-sd.Spring=0.5");
    }

    @Test
    void heavyTails() {
        ModelSettings.Builder settings = settings("Spring", own().heavyTails(0.8))
                .fleet("Catch", own().fishingHeavyTails(0.2).build())
                .processHeavyTails(Map.of(1, 0.3, 3, 0.3));
        assertRecovered(STOCK, settings, "");
    }

    /** The observations are precise, since with noisy ones the Laplace approximation puts this sd too low. */
    @Test
    void boundedSurvival() {
        String precise = " observation-sd.Catch.1-5=0.02 observation-sd.Spring.1-5=0.02 observation-sd.Autumn.1-5=0.02";
        Draw truth = assertRecovered(STOCK, settings().boundedSurvival(true), "survival-sd.2-5=0.12" + precise)
                .truth();
        double largest = IntStream.range(LONG.first(), LONG.last())
                .mapToDouble(year -> Math.abs(Math.log(truth.numbers().get(year + 1, 3)
                                / truth.numbers().get(year, 2))
                        + truth.fishingMortality().get(year, 2)
                        + M))
                .max()
                .orElseThrow();
        assertThat(largest).isBetween(0.8 * M, M);
    }

    @Test
    void mortalityWithinTheYearAndMeanUnbiasedObservations() {
        assertRecovered(
                STOCK,
                settings().withinYearSurvival(true).meanUnbiased(true),
                "survival-sd.2-5=0.2 observation-sd.Spring.1-5=0.9");
    }

    @Test
    void aBreakKeepsAJumpOutOfTheSdOfF() {
        Stock stock = scale(STOCK, "Catch", (year, age) -> year < 1970 ? 1 : 0.02 * age * age);
        assertRecovered(stock, settings("Catch", own().fishingBreaks(List.of(1970))), "");
    }

    /** Each estimate must be within 4 standard errors of the truth, and those must be small enough to tell. */
    private static Simulation assertRecovered(Stock stock, ModelSettings.Builder settings, String more) {
        Simulation simulation = simulate(stock, settings, more);
        Fit fit = fit(simulation.assessment().stock(), settings);
        Map<String, Double> truth = values(TRUTH + " " + more);
        assertThat(fit.parameters())
                .extracting(ParameterEstimate::name)
                .containsExactlyInAnyOrderElementsOf(truth.keySet());
        truth.forEach((name, value) -> {
            ParameterEstimate estimate = parameter(fit, name);
            assertThat(estimate.workingSd())
                    .as("the standard error of %s", name)
                    .isLessThan(0.35);
            assertThat(estimate.working())
                    .as(name)
                    .isCloseTo(estimate.scale().toWorking(value), within(4 * estimate.workingSd()));
        });
        return simulation;
    }
}
