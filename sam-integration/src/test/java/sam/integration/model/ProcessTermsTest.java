package sam.integration.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static sam.integration.model.Stocks.M;
import static sam.integration.model.Stocks.assertRefused;
import static sam.integration.model.Stocks.fixed;
import static sam.integration.model.Stocks.own;
import static sam.integration.model.Stocks.settings;
import static sam.integration.model.Stocks.simulated;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sam.api.Assessment;
import sam.api.data.Stock;
import sam.api.settings.Centre;
import sam.api.settings.Choice;
import sam.api.settings.CovariateEffect;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;

/** The terms of the population and of fishing, worked by hand. */
class ProcessTermsTest {
    private static final Stock STOCK = simulated();
    private static final Offset<Double> EXACT = within(1e-9);

    @ParameterizedTest
    @CsvSource({"MEDIAN, 0", "MEAN, -0.5", "MODE, 1"})
    void aCentreShiftsItsOwnProcessByAShareOfTheVariance(Centre centre, double share) {
        Terms recruits = new Terms(fixed(STOCK, settings().recruitmentCentre(centre), ""));
        Terms older = new Terms(fixed(STOCK, settings().survivalCentre(centre), ""));
        double recruited = recruits.logN(2000, 1) - Math.log(1000);
        double survived = older.logN(2000, 3) - Math.log(survivors(older, 2));
        double gathered = older.logN(2000, 5) - Math.log(survivors(older, 4) + survivors(older, 5));

        assertThat(recruits.term("N at age 1 in 2000")).isCloseTo(Terms.normal(recruited - share * 0.16, 0.4), EXACT);
        assertThat(recruits.term("N at age 3 in 2000")).isCloseTo(Terms.normal(survived, 0.1), EXACT);
        assertThat(older.term("N at age 1 in 2000")).isCloseTo(Terms.normal(recruited, 0.4), EXACT);
        assertThat(older.term("N at age 3 in 2000")).isCloseTo(Terms.normal(survived - share * 0.01, 0.1), EXACT);
        assertThat(older.term("N at age 5 in 2000")).isCloseTo(Terms.normal(gathered - share * 0.01, 0.1), EXACT);
    }

    @Test
    void eachLagOfACovariateHasItsOwnSlope() {
        List<CovariateEffect> effects = List.of(new CovariateEffect("heat", 0, ""), new CovariateEffect("heat", 2, ""));
        Terms terms = new Terms(fixed(
                STOCK,
                settings().recruitmentCovariates(effects),
                "recruitment.slope.heat=0.3 recruitment.slope.heat.lag2=-0.2"));
        Map<Integer, Double> heat = STOCK.covariates().get(0).byYear();
        double mean =
                Math.log(1000) + 0.3 * heat.getOrDefault(2000, Double.NaN) - 0.2 * heat.getOrDefault(1998, Double.NaN);
        assertThat(terms.term("N at age 1 in 2000")).isCloseTo(Terms.normal(terms.logN(2000, 1) - mean, 0.4), EXACT);
    }

    @Test
    void aCovariateMustExistInTheYearsThatNeedIt() {
        CovariateEffect heat = new CovariateEffect("heat", 0, "");
        assertRefused(
                STOCK,
                settings().recruitmentCovariates(List.of(new CovariateEffect("heat", 4, ""))),
                "no value for 1988");
        assertRefused(
                STOCK,
                settings().recruitmentCovariates(List.of(new CovariateEffect("salt", 0, ""))),
                "no covariate named 'salt'");
        assertRefused(STOCK, settings().recruitmentCovariates(List.of(heat, heat)), "named twice");
    }

    @Test
    void aBreakLeavesOutOneStepAndNothingElse() {
        Map<String, Double> expected = new HashMap<>(new Terms(fixed(STOCK, settings(), "")).all());
        assertThat(expected.remove("F state 1 of Catch in 2005")).isNotNull();
        Terms broken = new Terms(fixed(STOCK, settings("Catch", own().fishingBreaks(List.of(2005))), ""));
        assertThat(broken.all()).isEqualTo(expected);
        assertThat(broken.added()).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {1990, 1991, 2021})
    void aBreakNeedsAStepToLeaveOut(int year) {
        assertRefused(STOCK, settings("Catch", own().fishingBreaks(List.of(year))), "the break in " + year);
    }

    @Test
    void separableStatesCarryTheirJacobianOnlyWhereTheyAreFlat() {
        FleetSettings.Builder separable = own().fishing(Choice.of("separable"));
        assertThat(added(settings("Catch", separable))).isCloseTo(Math.log(4), EXACT);
        assertThat(added(settings("Catch", separable).initialMeans(true))).isZero();
        assertThat(added(settings("Catch", separable.fishingBreaks(List.of(2005)))))
                .isCloseTo(2 * Math.log(4), EXACT);
    }

    @Test
    void theFirstYearIsOneStepFromItsMeans() {
        Terms terms =
                new Terms(fixed(STOCK, settings().initialMeans(true), "initial-numbers.1=900 initial-numbers.2=500"));
        assertThat(terms.term("N at age 1 in 1991"))
                .isCloseTo(Terms.normal(terms.logN(1991, 1) - Math.log(900), 0.4), EXACT);
        assertThat(terms.term("N at age 2 in 1991"))
                .isCloseTo(Terms.normal(terms.logN(1991, 2) - Math.log(500), 0.1), EXACT);
    }

    /** Within the year, Z is the fall in a cohort's log numbers, so the states can set it to anything. */
    @ParameterizedTest
    @ValueSource(doubles = {1.5, 0.1001, 0.0999, 1e-9, 0, -1e-9, -0.0999, -0.1001, -0.7})
    void theCatchEquationHoldsAtAndBelowZero(double z) {
        Terms terms = new Terms(
                fixed(STOCK, settings().withinYearSurvival(true), ""),
                Map.of("N at age 2 in 2000", 6.0, "N at age 3 in 2001", 6 - z));
        double dying = z == 0 ? 1 : -Math.expm1(-z) / z;
        assertThat(terms.cell("Catch", 2000, 2).logPrediction().value())
                .isCloseTo(6 + Math.log(terms.f(2000, 2) * dying), within(1e-12));
        assertThat(terms.cell("Spring", 2000, 2).logPrediction().value())
                .isCloseTo(Math.log(0.01) + 6 - z / 4, within(1e-12));
    }

    @Test
    void theTwoOldestAgesShareThePlusGroupsErrorWithinTheYear() {
        Terms terms = new Terms(fixed(STOCK, settings().withinYearSurvival(true), ""));
        double left = terms.year(1999).numbers(4, 1).value()
                + terms.year(1999).numbers(5, 1).value();
        assertThat(Math.log(left)).isCloseTo(terms.logN(2000, 5), EXACT);
        assertThat(terms.all()).containsKey("N at age 2 in 2021").doesNotContainKey("N at age 1 in 2021");
    }

    @Test
    void aBoundedErrorTakesNeitherHeavyTailsNorAnotherCentre() {
        assertRefused(STOCK, settings().boundedSurvival(true).processHeavyTails(Map.of(3, 0.1)), "bounded", "age 2");
        assertRefused(STOCK, settings().boundedSurvival(true).survivalCentre(Centre.MEAN), "bounded");
    }

    private static double survivors(Terms terms, int age) {
        return Math.exp(terms.logN(1999, age) - terms.f(1999, age) - M);
    }

    private static double added(ModelSettings.Builder settings) {
        return new Terms(new Assessment(STOCK, settings.build())).added();
    }
}
