package sam.multistock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static sam.multistock.FittedPairs.APART;
import static sam.multistock.FittedPairs.JOINT;
import static sam.multistock.FittedPairs.LAST;
import static sam.multistock.FittedPairs.MIXED;
import static sam.multistock.FittedPairs.YEARS;
import static sam.multistock.SmallStocks.SAM;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import sam.api.Range;
import sam.api.result.Draw;
import sam.api.settings.ParameterRule;
import sam.diagnostics.Batch;
import sam.diagnostics.Quantity;
import sam.diagnostics.residuals.Residual;
import sam.diagnostics.residuals.Residuals;
import sam.multistock.settings.ErrorCorrelation;

class JointDiagnosticsTest {
    private static final Batch BATCH = Batch.of(SAM);

    @Test
    void stocksThatShareNothingHaveTheirSingleResiduals() {
        JointResiduals joint = JointResiduals.of(APART, BATCH, 1);

        APART.assessment().stocks().forEach((name, own) -> {
            Residuals alone = Residuals.of(SAM.fit(own), BATCH, 1);
            assertThat(joint.stocks().get(name).observations())
                    .usingRecursiveComparison()
                    .withEqualsForType((one, other) -> Math.abs(one - other) < 0.01, Double.class)
                    .isEqualTo(alone.observations());
            assertThat(joint.stocks().get(name).process().stream().map(step -> step.year() + step.state()))
                    .containsExactlyElementsOf(alone.process().stream()
                            .map(step -> step.year() + step.state())
                            .toList());
        });
        assertThat(joint.shared().observations()).isEmpty();
    }

    @Test
    void theResidualsOfASumAreStandardNormalAndNoStocks() {
        JointResiduals joint = JointResiduals.of(MIXED, BATCH, 1);
        double[] sums = joint.shared().observations().stream()
                .filter(each -> each.year() > YEARS.first() + 1)
                .mapToDouble(Residual::value)
                .toArray();

        assertThat(joint.shared().observations()).hasSize(80).allMatch(each -> each.fleet() == 1);
        assertThat(joint.stocks().get("b").observations()).hasSize(80).allMatch(each -> each.fleet() == 2);
        // Three standard errors of 72 values.
        assertThat(Arrays.stream(sums).average().orElseThrow()).isCloseTo(0, within(0.35));
        assertThat(Arrays.stream(sums).map(value -> value * value).average().orElseThrow())
                .isCloseTo(1, within(0.5));
    }

    /**
     * A year's sum of squares does not depend on the order within the year. With the older recruits first, the younger
     * are stated given a later year, whose fit must not reach the residuals.
     */
    @Test
    void residualsOfCorrelatedYearClassesDoNotDependOnTheOrderOfTheStocks() {
        List<ErrorCorrelation> yearClasses = List.of(new ErrorCorrelation.Recruits(List.of(), true, ""));
        JointFit oldFirst = FittedPairs.fit(FittedPairs.pair()
                .stock(
                        "a",
                        FittedPairs.changed(
                                FittedPairs.stock(YEARS, new Range(3, 6)), settings -> settings.fbar(new Range(4, 6))))
                .correlations(yearClasses)
                .parameterRules(List.of(ParameterRule.fixed("stock-correlation.recruitment.a.b", 0.9))));
        JointFit youngFirst = JOINT.fit(JointAssessment.builder("pair")
                .stock("b", oldFirst.stock("b").assessment())
                .stock("a", oldFirst.stock("a").assessment())
                .correlations(yearClasses)
                .parameterRules(List.of(ParameterRule.fixed("stock-correlation.recruitment.b.a", 0.9)))
                .build());

        assertThat(squares(oldFirst)).containsExactly(squares(youngFirst), within(0.1));
    }

    /** By year, after those that the wide priors rule. */
    private static double[] squares(JointFit fit) {
        double[] squares = new double[YEARS.size()];
        JointResiduals.of(fit, BATCH, 1).stocks().values().stream()
                .flatMap(own -> own.observations().stream())
                .forEach(each -> squares[each.year() - YEARS.first()] += each.value() * each.value());
        return Arrays.copyOfRange(squares, 3, squares.length);
    }

    @Test
    void jitteredStartsLeadBackToTheFit() {
        JointJitter jitter = JointJitter.of(MIXED, 2, 0.1, 1, BATCH);

        assertThat(jitter.total().optima()).singleElement().satisfies(optimum -> {
            assertThat(optimum.isTheFit()).isTrue();
            assertThat(optimum.runs()).containsExactly(0, 1);
        });
        assertThat(jitter.stocks().get("b").runs().get(1).last().ssb().value()
                        / MIXED.stock("b").year(LAST).ssb().value())
                .isCloseTo(1, within(1e-4));
    }

    @Test
    void aSelfTestComparesEachStockAndTheTotalWithTheirTruths() {
        JointSimulation data = MIXED.simulate(Batch.random(5, 0));
        JointFit refit = JOINT.refit(MIXED, data.assessment());
        Draw a = data.truth().get("a");
        Draw b = data.truth().get("b");
        int last = YEARS.size() - 1;
        double fbar = IntStream.rangeClosed(2, 4)
                .mapToDouble(age ->
                        (a.numbers().get(LAST, age) * a.fishingMortality().get(LAST, age)
                                        + b.numbers().get(LAST, age)
                                                * b.fishingMortality().get(LAST, age))
                                / (a.numbers().get(LAST, age) + b.numbers().get(LAST, age)))
                .average()
                .orElseThrow();

        JointSelfTest test = JointSelfTest.of(MIXED, 1, 5, false, BATCH);

        assertThat(test.stocks().get("b").recovery(Quantity.SSB, LAST).bias())
                .isCloseTo(
                        Math.log(refit.stock("b").year(LAST).ssb().value()
                                / b.ssb().get(last)),
                        within(1e-6));
        assertThat(test.total().recovery(Quantity.SSB, LAST).bias())
                .isCloseTo(
                        Math.log(refit.total().get(last).ssb().value()
                                / (a.ssb().get(last) + b.ssb().get(last))),
                        within(1e-6));
        assertThat(test.total().recovery(Quantity.FBAR, LAST).bias())
                .isCloseTo(Math.log(refit.total().get(last).fbar().value() / fbar), within(1e-6));
    }
}
