package sam.integration.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static sam.integration.model.Stocks.AGES;
import static sam.integration.model.Stocks.CONSTANT;
import static sam.integration.model.Stocks.M;
import static sam.integration.model.Stocks.SAM;
import static sam.integration.model.Stocks.YEARS;
import static sam.integration.model.Stocks.assertRefused;
import static sam.integration.model.Stocks.change;
import static sam.integration.model.Stocks.fit;
import static sam.integration.model.Stocks.fixed;
import static sam.integration.model.Stocks.fleet;
import static sam.integration.model.Stocks.own;
import static sam.integration.model.Stocks.rules;
import static sam.integration.model.Stocks.scale;
import static sam.integration.model.Stocks.settings;
import static sam.integration.model.Stocks.simulated;
import static sam.integration.model.Stocks.withSum;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import sam.api.Assessment;
import sam.api.Matrix;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.result.Fit;
import sam.api.settings.AgeCorrelation;
import sam.api.settings.Choice;
import sam.api.settings.CovariateEffect;
import sam.api.settings.ExtraSd;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;
import sam.autodiff.Objective;
import sam.autodiff.Var;
import sam.core.internal.law.Forwarding;
import sam.core.internal.law.Law;
import sam.core.internal.law.Realiser;
import sam.core.internal.law.Site;
import sam.core.internal.law.Tracer;
import sam.core.internal.model.StockModel;

/** The terms of the observations, worked by hand. */
class ObservationTermsTest {
    private static final Stock STOCK = simulated();
    private static final Offset<Double> EXACT = within(1e-9);
    private static final Range YOUNG = new Range(1, 2);

    /** Ages 1 and 2 have weights of 4 and 0.25. */
    private static final Stock WEIGHTED = change(
            STOCK, "Spring", fleet -> fleet.withWeights(Table.of(YEARS, YOUNG, (year, age) -> age == 1 ? 4 : 0.25)));

    @Test
    void aWeightGoesBeforeAnExtraSd() {
        FleetSettings.Builder extra = own().extraSds(List.of(new ExtraSd(Range.of(2000), new Range(2, 3), "", "")));
        Terms terms = new Terms(fixed(WEIGHTED, settings("Spring", extra), "extra-sd.Spring.2000.2-3=3"));
        assertThat(terms.observations("Spring", 2000))
                .isCloseTo(spring(terms, 2000, 0, 0.1, 0.4, 0.6, 0.2, 0.2), EXACT);
        assertThat(terms.observations("Spring", 2001))
                .isCloseTo(spring(terms, 2001, 0, 0.1, 0.4, 0.2, 0.2, 0.2), EXACT);
    }

    @Test
    void weightsCanBeTheVariances() {
        Terms terms = new Terms(fixed(WEIGHTED, settings("Spring", own().weightsAreVariances(true)), ""));
        assertThat(terms.observations("Spring", 2000)).isCloseTo(spring(terms, 2000, 0, 2, 0.5, 0.2, 0.2, 0.2), EXACT);
    }

    @Test
    void meanUnbiasedObservationsUseTheWeightedVariance() {
        Terms terms = new Terms(fixed(WEIGHTED, settings().meanUnbiased(true), ""));
        assertThat(terms.observations("Spring", 2000))
                .isCloseTo(spring(terms, 2000, 0.5, 0.1, 0.4, 0.2, 0.2, 0.2), EXACT);
    }

    @Test
    void anIndexTakesWeightsUnlessItsSdFollowsFromTheCatches() {
        Range none = Range.of(Fleet.NO_AGE);
        Fleet index =
                Fleet.survey("Index", Table.filled(YEARS, none, 500), 0).withWeights(Table.filled(YEARS, none, 16));
        Stock stock = STOCK.withFleets(
                Stream.concat(STOCK.fleets().stream(), Stream.of(index)).toList());
        Terms terms = new Terms(fixed(stock, settings(), "observation-sd.Index=0.4 catchability.Index=2"));
        assertThat(terms.term(terms.cell("Index", 2000, Fleet.NO_AGE).site().name()))
                .isCloseTo(Terms.normal(Math.log(250 / terms.year(2000).ssb().value()), 0.1), EXACT);
        assertThat(SAM.outline(fixed(stock, settings("Index", own().measures(Choice.of("total-catch"))), ""))
                        .warnings())
                .anyMatch(warning -> warning.contains("the weights of Index are not used"));
    }

    @Test
    void aGivenCorrelationReplacesTheEstimatedOneInItsYear() {
        Stock stock = change(
                WEIGHTED,
                "Spring",
                fleet -> fleet.withObservations(Table.of(YEARS, YOUNG, fleet.observations()::get))
                        .withCorrelations(Map.of(2000, Matrix.of(2, 2, (i, j) -> i == j ? 1 : -0.6))));
        ModelSettings settings = settings("Spring", own().correlation(new AgeCorrelation.Ar1(CONSTANT)))
                .parameterRules(rules("observation-sd.Spring.1-2=0.2 correlation-distance.Spring.1=2"))
                .build();
        Terms terms = new Terms(new Assessment(stock, settings));
        Map.of(2000, -0.6, 2001, 0.25)
                .forEach((year, rho) -> assertThat(terms.observations("Spring", year))
                        .isCloseTo(
                                Terms.normal(
                                        terms.residual("Spring", year, 1),
                                        terms.residual("Spring", year, 2),
                                        0.01,
                                        0.16,
                                        0.04 * rho),
                                EXACT));
    }

    @Test
    void aGivenMatrixMustBeACorrelationMatrix() {
        List<Matrix> faulty = List.of(
                Matrix.identity(4),
                Matrix.identity(5).times(0.04),
                Matrix.of(5, 5, (i, j) -> i == j ? 1 : -0.5),
                Matrix.of(5, 5, (i, j) -> i == j ? 1 : i < j ? 0.3 : 0));
        faulty.forEach(matrix -> assertRefused(
                change(STOCK, "Spring", fleet -> fleet.withCorrelations(Map.of(2000, matrix))),
                settings(),
                "the correlations of Spring in 2000"));
    }

    @Test
    void aSumsVarianceIsThatOfItsPartsBySquaredShares() {
        Stock stock = scale(withSum(STOCK, 2010), "Nets", (year, age) -> 1.0 / age);
        Terms terms = new Terms(fixed(stock, settings(), "observation-sd.Nets.1-5=0.5"));
        double expected = 0;
        for (int age : AGES) {
            double z = terms.f(2015, age) + M;
            double caught = terms.logN(2015, age) + Math.log(terms.f(2015, age) * -Math.expm1(-z) / z);
            double share =
                    terms.year(2015).fishingMortality(age, fleet(stock, "Nets")).value() / terms.f(2015, age);
            expected += Terms.normal(
                    Math.log(fleet(stock, "Both").observations().get(2015, age)) - caught,
                    Math.hypot(0.1 * (1 - share), 0.5 * share));
        }
        assertThat(terms.observations("Both", 2015)).isCloseTo(expected, EXACT);
    }

    @Test
    void aCovariateActsOnThePredictionOfAYearWithoutObservations() {
        Stock stock = scale(STOCK, "Spring", (year, age) -> year == 2000 ? Double.NaN : 1);
        Fit fit = fit(fixed(stock, heated(1), "catchability.Spring.slope.heat.lag1=0.5"));
        double heat = STOCK.covariates().get(0).byYear().getOrDefault(1999, Double.NaN);
        double expected = 0.01
                * Math.exp(0.5 * heat)
                * fit.numbers().get(2000, 2)
                * Math.exp(-(fit.fishingMortality().get(2000, 2) + M) / 4);
        assertThat(fit.observations())
                .filteredOn(cell -> cell.fleet() == 2 && cell.year() == 2000 && cell.age() == 2)
                .singleElement()
                .satisfies(cell -> assertThat(cell.predicted()).isCloseTo(expected, EXACT));
    }

    @Test
    void aYearWithoutACovariateIsLeftOutOnlyIfNothingWasObserved() {
        assertRefused(STOCK, heated(3), "no value for 1988");
        Fit fit = fit(scale(STOCK, "Spring", (year, age) -> year == 1991 ? Double.NaN : 1), heated(3));
        assertThat(fit.observations()).noneMatch(cell -> cell.fleet() == 2 && cell.year() == 1991);
    }

    @Test
    void missingValuesIntegratedOutEqualThoseKeptLatent() {
        Matrix.Entries gaps = (year, age) -> year == 2003 || (year + 2 * age) % 7 == 0 ? Double.NaN : 1;
        Stock stock = scale(scale(scale(WEIGHTED, "Catch", gaps), "Spring", gaps), "Autumn", gaps);
        ModelSettings.Builder settings = settings("Spring", own().correlation(new AgeCorrelation.Ar1(CONSTANT)))
                .fleet(
                        "Autumn",
                        own().correlation(new AgeCorrelation.Unstructured()).build())
                .meanUnbiased(true);
        Assessment assessment = fixed(stock, settings, "correlation.Autumn.3.1=0.8 correlation.Autumn.5.3=-0.5");
        Tracer integrating = new Tracer();
        StockModel model = StockModel.state(assessment, SAM.catalogue(), integrating);
        Tracer keeping = new Tracer();
        StockModel.state(assessment, SAM.catalogue(), new KeepingLatent(keeping));

        Objective integrated = integrating.model().compile();
        Objective kept = keeping.model().compile();
        assertThat(kept.latentCount() - integrated.latentCount())
                .isPositive()
                .isEqualTo(model.observed().stream()
                        .filter(cell -> Double.isNaN(cell.site().value()))
                        .count());
        assertThat(integrated.evaluate().objective()).isCloseTo(kept.evaluate().objective(), within(1e-7));
    }

    @Test
    void aFleetsNameCannotBeTakenForAState() {
        Stock stock = change(STOCK, "Spring", fleet -> Fleet.survey("N", fleet.observations(), 0.25));
        assertThat(new Terms(new Assessment(stock, settings().build())).all())
                .hasSameSizeAs(new Terms(fixed(STOCK, settings(), "")).all());
    }

    private static ModelSettings.Builder heated(int lag) {
        return settings("Spring", own().catchabilityCovariates(List.of(new CovariateEffect("heat", lag, ""))));
    }

    /** The independent normal terms of one year, with a share of each variance taken off the prediction. */
    private static double spring(Terms terms, int year, double share, double... sds) {
        double sum = 0;
        for (int age : AGES) {
            double sd = sds[age - 1];
            double predicted = Math.log(0.01) + terms.logN(year, age) - (terms.f(year, age) + M) / 4 - share * sd * sd;
            sum += Terms.normal(Math.log(fleet(STOCK, "Spring").observations().get(year, age)) - predicted, sd);
        }
        return sum;
    }

    /** Makes every missing observation a latent variable. */
    private record KeepingLatent(Tracer tracer) implements Forwarding {
        @Override
        public void observe(List<Site> sites, Law law) {
            law.addDensity(
                    sites.stream()
                            .map(site -> Double.isNaN(site.value())
                                    ? flat(new Site(site.name(), 0, site.time()))
                                    : Var.of(site.value()))
                            .toList(),
                    tracer.model());
        }

        @Override
        public Realiser receiver() {
            return tracer;
        }
    }
}
