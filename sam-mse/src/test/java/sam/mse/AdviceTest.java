package sam.mse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static sam.mse.Trial.NO_ERRORS;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.data.Biology;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.data.TagRecapture;
import sam.api.result.Fit;
import sam.api.result.ResultTable;
import sam.api.result.SavedFit;
import sam.core.FittedModel;

/** What an evaluation takes over from the way that advice is given. */
class AdviceTest {
    private static final String MODEL = "years: 2010-2024\nrecruitment: constant\n";
    private static final String EXACT = NO_ERRORS + ", assessment: {parameters: fixed}, ";
    private static final String STEADY = "rules: {a: {type: constant-f, f: 0.3}}";
    private static final Trial PLAIN = Trial.of(MODEL, STEADY);

    /** The same fit with other settings. */
    private static Trial with(String model, String mse) {
        Assessment changed = Trial.read(MODEL + model, mse);
        Fit fit = Trial.SAM.restore(new SavedFit(changed, PLAIN.fit().save().optimum(), false, 0));
        return new Trial(fit, changed.settings().mse().orElseThrow());
    }

    /** With the truth's own recruitment, the first forecast is exact however far it reaches. */
    @Test
    void twoIntermediateYearsTakeTheQuotasThatAreSet() {
        Trial trial = with(
                "forecast: {recruitment: model}",
                NO_ERRORS
                        + ", assessment: {parameters: fixed, assumptions: forecast}, years: 3, replicates: 1, intermediateYears: 2, firstQuota: 6000, "
                        + STEADY);

        List<SimulatedYear> years = trial.years();

        assertThat(years).extracting(SimulatedYear::year).containsExactly(2025, 2026, 2027, 2028, 2029);
        assertThat(years.subList(0, 2)).extracting(SimulatedYear::quota).containsOnly(6000.0);
        assertThat(years.get(2).fbar()).isCloseTo(0.3, withinPercentage(1e-6));
        assertThat(years.get(2).expectedSsb()).isCloseTo(years.get(2).ssb(), withinPercentage(1e-6));
        assertThat(years)
                .allSatisfy(year -> assertThat(year.totalCatch()).isCloseTo(year.quota(), withinPercentage(1e-6)));
        assertThat(trial.evaluate().rules().get(0).periods().get(0).years().first())
                .isEqualTo(2027);
    }

    @Test
    void theForecastsAssumptionsActOnTheAssessmentAlone() {
        String mse = NO_ERRORS
                + ", assessment: {parameters: fixed, assumptions: forecast}, years: 2, firstQuota: 6000, " + STEADY;
        List<SimulatedYear> exact = with("forecast: {recruitment: model}", mse).years();
        List<SimulatedYear> adjusted = with("forecast: {recruitment: model, rhoAdjustment: {ssb: 0.25}}", mse)
                .years();
        List<SimulatedYear> once = with("forecast: {recruitment: model, scaleNumbers: {2: 0.5}}", mse)
                .years();
        List<SimulatedYear> closed = with(
                        "forecast: {recruitment: model, catchTable: {interim: [{fScale: 1}, {fStatusQuo: 0}]}}", mse)
                .years();
        List<SimulatedYear> nothing = with("forecast: {recruitment: model}", mse.replace("6000", "0, minF: 1e-9"))
                .years();

        assertThat(adjusted.get(1).ssb()).isEqualTo(exact.get(1).ssb());
        IntStream.of(1, 2)
                .forEach(i -> assertThat(adjusted.get(i).expectedSsb())
                        .isLessThan(0.9 * exact.get(i).expectedSsb()));
        assertThat(once.get(1).expectedSsb()).isLessThan(0.95 * once.get(1).ssb());
        // The second assessment has the same data, and only the lower quota of 2026 tells the two apart.
        assertThat(once.get(2).expectedSsb()).isGreaterThan(exact.get(2).expectedSsb());
        assertThat(closed.get(1).expectedSsb()).isCloseTo(nothing.get(1).ssb(), withinPercentage(0.01));
    }

    @Test
    void theYearsOfTheGeometricMeanMoveOn() {
        String rest = NO_ERRORS + ", years: 3, " + STEADY + ", assessment: {parameters: fixed, ";
        List<SimulatedYear> own = with("", rest + "recruitmentWindow: 3}").years();

        List<SimulatedYear> taken = with(
                        "forecast: {recruitment: geometric-mean, recruitmentYears: 2022-2024}",
                        rest + "assumptions: forecast}")
                .years();

        IntStream.range(1, 4)
                .forEach(i ->
                        assertThat(taken.get(i).quota()).isCloseTo(own.get(i).quota(), withinPercentage(1e-6)));
    }

    @Test
    void whatIsBankedIsCaughtAYearLater() {
        List<SimulatedYear> years = with(
                        "", EXACT + "years: 3, rules: {a: {type: management-plan, f: 0.2, trigger: 1, banking: 0.1}}")
                .years();

        assertThat(years.get(1).totalCatch()).isCloseTo(0.9 * years.get(1).quota(), withinPercentage(1e-6));
        assertThat(years.get(2).totalCatch())
                .isCloseTo(0.9 * years.get(2).quota() + 0.1 * years.get(1).quota(), withinPercentage(1e-6));
    }

    @Test
    void aSearchEndsWhereAGridTurnsRisky() {
        String rest = EXACT + "years: 2, replicates: 1, firstQuota: 3000, periods: {end: 2027}, ";
        List<Performance> grid = with(
                        "", rest + "rules: {a: {type: constant-f, grid: {f: [0.2, 0.4, 0.6, 0.8, 1.0, 1.2, 1.4]}}}")
                .evaluate()
                .rules();
        long safe = grid.stream()
                .takeWhile(rule -> rule.periods().get(0).maxRisk().value() == 0)
                .count();

        Mse mse = with("", rest + STEADY + ", search: {rule: a, step: 0.2, to: 1.4}")
                .evaluate();

        assertThat(safe).isBetween(1L, 6L);
        assertThat(ResultTable.find(mse.tables(), "mse-search.csv").rows())
                .hasSize(3)
                .filteredOn(row -> row.text("highest").equals("true"))
                .singleElement()
                .satisfies(row -> assertThat(row.number("f")).isCloseTo(0.2 * safe, withinPercentage(1e-9)));
        assertThat(mse.rules()).hasSize(4);
        assertThatThrownBy(
                        () -> with("", "rules: {a: index}, search: {rule: a}").evaluate())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no target F");
        assertThatThrownBy(() -> with("", STEADY + ", search: {rule: b}"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("one of [a]");
    }

    @Test
    void theLastYearsTaggingIsRepeated() {
        Assessment plain = Trial.read(MODEL, EXACT + "years: 2, " + STEADY);
        List<TagRecapture> tags = new ArrayList<>();
        for (int year = 2012; year <= 2023; year++) {
            double mean = 0.4 * 1e4 * 1e5 / 1000 / PLAIN.fit().numbers().get(year, 3);
            tags.add(new TagRecapture(
                    year, year + 1, year - 3, 1e5, 1e4, Math.round(mean * (year % 2 == 0 ? 0.7 : 1.3)), 1));
        }
        Stock stock = plain.stock();
        Trial trial = Trial.of(new Assessment(
                new Stock(stock.name(), stock.fleets(), stock.biology(), tags, stock.covariates()), plain.settings()));
        double survival = trial.fit().parameters().stream()
                .filter(each -> each.name().equals("tags.1.survival"))
                .findFirst()
                .orElseThrow()
                .estimate()
                .value();

        Loop.Run run = trial.run();

        List<TagRecapture> added =
                run.data().stock().tags().stream().skip(tags.size()).toList();
        assertThat(added).extracting(TagRecapture::recaptureYear).containsExactly(2025, 2026);
        assertThat(added).extracting(TagRecapture::age).containsOnly(3);
        assertThat(added.get(0).recaptured())
                .isCloseTo(survival * 1e6 / trial.fit().numbers().get(2024, 3), withinPercentage(1e-6));
        assertThat(run.years()).noneMatch(SimulatedYear::assessmentFailed);
    }

    @Test
    void aFieldOfBiologyGoesOnAndIsObserved() {
        Assessment plain =
                Trial.read(MODEL + "stockWeightModel: field", "assessment: {parameters: fixed}, years: 2, " + STEADY);
        Stock stock = plain.stock();
        Biology old = stock.biology();
        Random random = new Random(1);
        Table varied = Table.of(
                stock.years(),
                stock.ages(),
                (year, age) -> old.stockWeight().get(year, age)
                        * Math.exp(0.1 * Math.sin(year / 2.0) + 0.05 * random.nextGaussian()));
        Biology biology = new Biology(old.naturalMortality(), varied, old.maturity(), old.mBeforeSpawning());
        Trial trial = Trial.of(new Assessment(new Stock(stock.name(), stock.fleets(), biology), plain.settings()));

        Loop.Run one = trial.run("a", 0);
        Table weights = one.data().stock().biology().stockWeight();
        Table others = trial.run("a", 1).data().stock().biology().stockWeight();

        assertThat(one.years()).noneMatch(SimulatedYear::assessmentFailed);
        assertThat(weights.get(2024, 4)).isEqualTo(others.get(2024, 4));
        assertThat(weights.get(2026, 4))
                .isNotEqualTo(others.get(2026, 4))
                .isNotEqualTo(weights.get(2025, 4))
                .isCloseTo(weights.get(2024, 4), withinPercentage(40));
        assertThatThrownBy(() -> new OperatingModel(
                        FittedModel.of(trial.fit()),
                        List.of(trial.settings().toBuilder().years(10).build())))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("end in 2034");
    }
}
