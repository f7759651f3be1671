package sam.mse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static sam.mse.Trial.NO_ERRORS;
import static sam.mse.Trial.SAM;
import static sam.mse.Trial.SAME_QUOTA;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sam.api.Assessment;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.result.CatchOption;
import sam.api.result.Fit;
import sam.diagnostics.Batch;
import sam.diagnostics.Quantity;
import sam.diagnostics.Retro;
import sam.forecast.Forecasts;
import sam.forecast.refpoints.LongTerm;
import sam.forecast.refpoints.ReferencePoints;

/** The loop against what the other commands, which share none of its code, give for the same stock. */
class LoopTest {
    /** Refitted parameters keep an error from the real data, which are noisy and stay in every assessment. */
    @ParameterizedTest
    @CsvSource({"fixed, 50, 1e-4", "refitted, 40, 1"})
    void withoutErrorsAConstantFSettlesAtTheEquilibrium(String parameters, int years, double percent) {
        // The stock's own curve is nearly straight, and would take centuries to settle.
        String model = "years: 2008-2024\nrecruitment: beverton-holt\nparameters: {recruitment.b: 1e-4}";
        LongTerm wanted = ReferencePoints.of(
                        Trial.of(model, "rules: {a: index}").fit(), 0, 1)
                .find("Fmsy")
                .orElseThrow()
                .stock();

        List<SimulatedYear> run = Trial.of(
                        model,
                        NO_ERRORS + ", years: " + years + ", firstQuota: 5000, assessment: {parameters: " + parameters
                                + "}, rules: {a: {type: constant-f, f: " + wanted.fbar() + "}}")
                .years();

        SimulatedYear last = run.get(years);
        assertThat(run.get(1).ssb()).isNotCloseTo(wanted.ssb(), withinPercentage(15));
        assertThat(last.assessmentFailed()).isFalse();
        assertThat(last.fbar()).isCloseTo(wanted.fbar(), withinPercentage(percent));
        assertThat(last.ssb()).isCloseTo(wanted.ssb(), withinPercentage(percent));
        assertThat(last.totalCatch()).isCloseTo(wanted.yield(), withinPercentage(percent));
        assertThat(last.recruitment()).isCloseTo(wanted.recruitment(), withinPercentage(percent));
    }

    @Test
    void anAssessmentThatKnowsOfHiddenCatchAllowsForItInTheQuota() {
        String model =
                "years: 2008-2024\ncatchScaling: [{years: 2022-2024}]\nparameters: {catch-scale.2022-2024.1-8: 1.5}";
        Trial unset = Trial.of(model, "years: 1, rules: {a: index}");
        List<SimulatedYear> run = Trial.of(
                        model,
                        NO_ERRORS
                                + ", years: 1, firstQuota: 4000, assessment: {recruitmentWindow: 1}, rules: {a: constant-f}")
                .years();

        assertThat(1.5 * unset.years().get(0).quota())
                .isCloseTo(unset.fit().year(2024).totalCatch().value(), withinPercentage(1e-6));
        assertThat(run.get(1).totalCatch()).isCloseTo(1.5 * run.get(1).quota(), withinPercentage(1e-6));
        // With a window of one year, the forecast's recruits are those of the true random walk.
        assertThat(run.get(1).fbar()).isCloseTo(0.3, withinPercentage(1e-6));
    }

    @Test
    void unreportedCatchGivesARetrospectivePattern() {
        assertThat(rhoOfSsb(0)).isBetween(-0.01, 0.01);
        assertThat(rhoOfSsb(2)).isGreaterThan(0.1);
    }

    private static double rhoOfSsb(double unreported) {
        Loop.Run run = Trial.of(
                        "years: 2008-2024\nrecruitment: constant",
                        NO_ERRORS + ", years: 7, firstQuota: 4000, operatingModel: {unreportedCatch: " + unreported
                                + "}, rules: {a: constant-f}")
                .run();
        return Retro.of(SAM.fit(run.data()), 5, Batch.of(SAM))
                .rho(Quantity.SSB, Retro.Convention.LAST_YEAR)
                .rho()
                .value();
    }

    /** With a window of one year, the geometric mean of the loop is the arithmetic mean of the forecast. */
    @ParameterizedTest
    @CsvSource({"false, 2000", "false, 6000", "false, 12000", "true, 14000"})
    void theFirstQuotaIsTheAdviceOfTheCatchTable(boolean surveysAhead, double quota) {
        String forecast = "years: 2008-2024\nforecast: {deterministic: true, fNoise: false, %s}"
                .formatted(
                        surveysAhead
                                ? "recruitmentYears: 2023, averageYears: 2019-2023, selectivityYears: 2023, catchTable: {interim: [{catch: "
                                        + quota + "}]}"
                                : "recruitmentYears: 2024, catchTable: {interim: [{fScale: 1}, {catch: " + quota
                                        + "}]}");
        Assessment model = Trial.read(
                forecast,
                "years: 1, firstQuota: " + quota
                        + ", assessment: {recruitmentWindow: 1}, rules: {a: {type: ices, maxIncrease: null, maxDecrease: null}}");
        Trial trial = Trial.of(surveysAhead ? Trial.endingEarly(model, "Catch", "Spring", "Autumn") : model);

        CatchOption advice =
                Forecasts.of(trial.fit()).catchTable().orElseThrow().rows().get(0);
        SimulatedYear year = trial.years().get(1);

        assertThat(year.year()).isEqualTo(advice.year().year());
        assertThat(year.quota()).isCloseTo(advice.year().total().totalCatch().value(), withinPercentage(1e-3));
        assertThat(year.expectedSsb()).isCloseTo(advice.year().ssb().value(), withinPercentage(1e-3));
    }

    @ParameterizedTest
    @CsvSource({"refitted, true", "fixed, false"})
    void anAssessmentInTheLoopIsAFitFromScratchUnlessItsParametersAreFixed(String parameters, boolean same) {
        String rest = ", firstQuota: 6000, assessment: {parameters: " + parameters + "}, rules: {a: constant-f}";
        Assessment known = Trial.of("years: 3" + rest).run().data();
        List<SimulatedYear> longer = Trial.of("years: 4" + rest).years();

        Trial fresh = Trial.of(new Assessment(
                known.stock(),
                known.settings().toBuilder()
                        .mse(known.settings().mse().orElseThrow().toBuilder()
                                .years(1)
                                .firstQuota(longer.get(3).quota())
                                .build())
                        .build()));

        double error = Math.abs(fresh.years().get(1).quota() / longer.get(4).quota() - 1);
        assertThat(error).isBetween(same ? 0 : 1e-4, same ? 1e-5 : 0.1);
    }

    @Test
    void eachFleetStaysAsFarAheadOfTheCatchesAsInTheRealData() {
        Assessment model = Trial.read(
                "years: 2008-2024",
                "years: 5, firstQuota: 9000, surveyIntervals: {Eggs: 2}, rules: {a: " + SAME_QUOTA + "}");
        Loop.Run run = Trial.of(Trial.endingEarly(model, "Catch", "Autumn")).run();

        Stock known = run.data().stock();
        assertThat(run.years()).extracting(SimulatedYear::year).containsExactly(2024, 2025, 2026, 2027, 2028, 2029);
        assertThat(observedSince2024(known, "Catch")).containsExactlyInAnyOrder(2024, 2025, 2026, 2027, 2028);
        assertThat(observedSince2024(known, "Autumn")).containsExactlyInAnyOrder(2024, 2025, 2026, 2027, 2028);
        assertThat(observedSince2024(known, "Spring")).containsExactlyInAnyOrder(2024, 2025, 2026, 2027, 2028, 2029);
        assertThat(observedSince2024(known, "Eggs")).containsExactlyInAnyOrder(2024, 2026, 2028);
    }

    private static Set<Integer> observedSince2024(Stock stock, String name) {
        Fleet fleet = stock.fleet(name).orElseThrow();
        return new Range(2024, 2040)
                .toList().stream()
                        .filter(year -> fleet.isObserved(year, fleet.ages().first()))
                        .collect(Collectors.toSet());
    }

    @Test
    void afterAFailedAssessmentTheQuotaStaysAndTheNextOneRecovers() {
        Mse mse = Trial.of(
                        "years: 2008-2024\nrecruitment: fragile",
                        "years: 4, replicates: 2, firstQuota: 6000, rules: {a: constant-f}")
                .evaluate();

        Performance rule = mse.rules().get(0);
        List<SimulatedYear> run = rule.trajectories().values().iterator().next();
        // The data that end in 2026 are assessed in 2027, for the quota of 2028.
        assertThat(run)
                .filteredOn(SimulatedYear::assessmentFailed)
                .extracting(SimulatedYear::year)
                .containsExactly(2028);
        assertThat(run.get(3).quota())
                .isEqualTo(run.get(2).quota())
                .isNotEqualTo(run.get(4).quota());
        assertThat(rule.periods().get(0).counts()).isEqualTo(new Performance.Counts(8, 2, 0));
        assertThat(mse.warnings()).anyMatch(each -> each.contains("2 of 8 assessments failed"));
    }

    @Test
    void aFaultyRuleLosesItsReplicatesAndNoOtherRulesDo() {
        Mse mse = Trial.of("years: 4, replicates: 3, rules: {bad: brittle, good: index}")
                .evaluate();

        assertThat(mse.rules()).extracting(Performance::lost).containsExactly(3, 0);
        assertThat(mse.rules().get(0).periods().get(0).maxRisk().value()).isNaN();
        assertThat(mse.warnings())
                .anyMatch(each -> each.contains("'bad' lost 3 of 3") && each.contains("quota of NaN for 2028"));
    }

    @Test
    void anotherFitAsOperatingModelSetsTheTruthButNotTheFirstQuota() {
        String mse = NO_ERRORS + ", years: 2, replicates: 1, firstQuota: 6000, rules: {a: constant-f}";
        Trial assessed = Trial.of(mse);
        Trial other = Trial.of("recruitment: beverton-holt", mse);
        Fit operating = other.fit();

        List<SimulatedYear> run = Mse.of(assessed.fit(), operating, 1, Batch.of(SAM))
                .rules()
                .get(0)
                .trajectories()
                .values()
                .iterator()
                .next();

        assertThat(run.get(0))
                .isEqualTo(other.years().get(0))
                .isNotEqualTo(assessed.years().get(0));
        assertThat(run.get(1).quota())
                .isEqualTo(assessed.years().get(1).quota())
                .isNotEqualTo(other.years().get(1).quota());
    }
}
