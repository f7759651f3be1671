package sam.forecast.internal.ices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sam.api.Assessment;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Biology;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.numeric.RootSearch;
import sam.api.result.Fit;
import sam.api.result.ResultTable;
import sam.api.settings.AgreedPoint;
import sam.api.settings.Choice;
import sam.api.settings.IcesKeys;
import sam.api.settings.ModelKeys;
import sam.api.settings.ModelSettings;
import sam.api.settings.ParameterRule;
import sam.api.settings.RandomField;
import sam.api.settings.ReferencePointKeys;
import sam.api.settings.ReferencePointSettings;
import sam.api.settings.Settings;
import sam.autodiff.Var;
import sam.core.FittedModel;
import sam.core.Sam;
import sam.core.projection.Dynamics;
import sam.core.projection.SteadyState;
import sam.forecast.internal.refpoints.Search;
import sam.forecast.internal.refpoints.TwoFleets;
import sam.forecast.refpoints.IcesPoints;

class IcesPointsTest {
    private static final Sam SAM = Sam.create().withThreads(1);
    private static final Fit FIT = fit(TwoFleets.settings(true));
    private static final Range RECENT = new Range(2016, 2020);
    private static final Map<AgreedPoint, Double> BLIM = Map.of(AgreedPoint.BLIM, 1200.0);
    private static final Settings FEW = IcesKeys.TABLE
            .defaults()
            .with(IcesKeys.CURVES, List.of(Choice.of(IcesKeys.SEGMENTED_AT_BLIM)))
            .with(IcesKeys.RUNS, 100)
            .with(IcesKeys.MAX_RUNS, 100)
            .with(IcesKeys.YEARS, 100);
    private static final Settings NO_ERRORS = FEW.with(IcesKeys.BOOTSTRAP, false)
            .with(IcesKeys.RECRUITMENT_ERROR, false)
            .with(IcesKeys.RESAMPLE_BIOLOGY, false)
            .with(IcesKeys.RESAMPLE_SELECTIVITY, false)
            .with(IcesKeys.ADVICE_SD, 0.0)
            .with(IcesKeys.YEARS, 400);

    /** The deterministic points come from the per-recruit values of the model's own step, and the Ricker curve of the pairs. */
    @ParameterizedTest
    @CsvSource({
        "true, false, false, false, false",
        "false, true, false, true, false",
        "true, true, true, false, false",
        "true, false, false, false, true"
    })
    void withNoErrorsThePointsAreTheDeterministicOnes(
            boolean plusGroup, boolean landings, boolean estimatedM, boolean weighted, boolean field) {
        ModelSettings.Builder model = TwoFleets.settings(plusGroup).set(ModelKeys.FBAR_BY_NUMBERS, weighted);
        if (estimatedM) {
            model.set(ModelKeys.NATURAL_MORTALITY_SCALE, Optional.of(Choice.of("constant")));
        }
        Stock stock = TwoFleets.simulated(plusGroup);
        if (field) {
            model.stockWeightField(RandomField.DEFAULT)
                    .set(ModelKeys.NATURAL_MORTALITY_DRIFT, Optional.of(Choice.of("random-walk")))
                    .parameterRules(List.of(ParameterRule.fixed("natural-mortality-drift.sd", 0.1)));
            stock = withNoisyWeights(stock);
        }
        Fit fit = SAM.fit(new Assessment(stock, model.build()));
        ReferencePointSettings settings =
                new ReferencePointSettings(asked(NO_ERRORS.with(IcesKeys.CURVES, List.of(Choice.of("ricker"))), BLIM)
                        .values()
                        .with(ReferencePointKeys.LANDINGS, landings));
        Study study = Study.of(fit, settings);
        Curve ricker =
                new Recruitments(study, List.of(Choice.of("ricker"))).of(0).curve();
        double atOne = Math.log(ricker.recruits(0, Var.ONE).value());
        double b = (atOne - Math.log(ricker.recruits(0, Var.of(1001)).value() / 1001)) / 1000;
        SteadyState steady = SteadyState.of(
                Dynamics.of(FittedModel.of(fit)), study.averaging().stock(), RECENT, RECENT);
        DoubleUnaryOperator spr = f -> steady.perRecruit(Var.of(f)).ssb().value();
        DoubleUnaryOperator ssb = f -> Math.max(0, (atOne + b + Math.log(spr.applyAsDouble(f))) / b);
        DoubleUnaryOperator caught = f -> ssb.applyAsDouble(f)
                / spr.applyAsDouble(f)
                * study.averaging().caught(steady.perRecruit(Var.of(f))).value();
        double fmsy = Search.peak(caught, 0.01, 2);
        DoubleUnaryOperator excess = f -> caught.applyAsDouble(f) - 0.95 * caught.applyAsDouble(fmsy);
        double slope = Segmented.at(1200, study.pairs()).slope();

        Guidelines found = new Guidelines(study, 1);

        assertThat(found.point("Fmsy.uncapped").fbar()).isCloseTo(fmsy, withinPercentage(1e-3));
        assertThat(found.point("Fmsy.uncapped").ssb()).isCloseTo(ssb.applyAsDouble(fmsy), withinPercentage(1e-3));
        assertThat(found.point("FmsyLower.uncapped").fbar())
                .isCloseTo(RootSearch.lastAbove(excess, fmsy, 0.01), withinPercentage(1e-3));
        assertThat(found.point("FmsyUpper.uncapped").fbar())
                .isCloseTo(RootSearch.lastAbove(excess, fmsy, 3), withinPercentage(1e-3));
        assertThat(found.point("Flim").fbar())
                .isCloseTo(
                        RootSearch.lastAbove(f -> slope * spr.applyAsDouble(f) - 1, 0.01, 3), withinPercentage(1e-3));
        // At Blim, the rule leaves Blim / MSY Btrigger of the target.
        assertThat(found.point("Fp05").fbar() * 1200 / found.trigger())
                .isCloseTo(RootSearch.lastAbove(f -> ssb.applyAsDouble(f) - 1200, 0.01, 3), withinPercentage(1e-3));
    }

    private static Stock withNoisyWeights(Stock stock) {
        Biology old = stock.biology();
        Random random = new Random(1);
        Table weights = Table.of(
                stock.years(),
                stock.ages(),
                (year, age) -> old.stockWeight().get(year, age) * Math.exp(0.1 * random.nextGaussian()));
        return new Stock(
                stock.name(),
                stock.fleets(),
                new Biology(old.naturalMortality(), weights, old.maturity(), old.mBeforeSpawning()));
    }

    @Test
    void eachStockOfAJointModelHasThePointsThatItHasAlone() {
        Fit other = SAM.fit(new Assessment(
                TwoFleets.simulated(false), TwoFleets.settings(false).build()));
        FittedModel joint = SAM.fit(AssessmentModel.builder("both")
                .stock("one", FIT.assessment())
                .stock("two", other.assessment())
                .build());

        Map.of("one", FIT, "two", other).forEach((name, alone) -> {
            Map<String, Double> found =
                    IcesPoints.of(joint.stock(name), asked(FEW, BLIM), 1).values();
            Map<String, Double> expected =
                    IcesPoints.of(alone, asked(FEW, BLIM), 1).values();
            assertThat(found).containsOnlyKeys(expected.keySet()).containsKey("Fp05");
            expected.forEach((point, value) -> assertThat(found.get(point)).isCloseTo(value, withinPercentage(0.01)));
        });
    }

    @Test
    void theTakenPointsAreThoseOfTheSameSettingsAndAGivenFpaBelowFmsyIsNamed() {
        ReferencePointSettings low = asked(FEW, Map.of(AgreedPoint.BLIM, 1200.0, AgreedPoint.FPA, 0.01));
        Map<String, Double> found = IcesPoints.of(FIT, low, 1).values();

        assertThat(IcesAnalysis.summary(FIT, low, 1)).isSameAs(IcesAnalysis.summary(FIT, low, 1));
        assertThat(Adopted.of(FIT, low, 1).values()).containsEntry(AgreedPoint.FLIM, found.get("Flim"));
        assertThat(Adopted.of(FIT, low, 1).warnings()).anyMatch(each -> each.contains("is above Fpa, 0.01"));
        Adopted other = Adopted.of(FIT, asked(FEW, Map.of(AgreedPoint.BLIM, 1000.0)), 1);
        assertThat(other.values().get(AgreedPoint.FLIM)).isGreaterThan(found.get("Flim"));
        assertThat(other.warnings()).noneMatch(each -> each.contains("is above Fpa"));
    }

    @Test
    void theSameSeedGivesTheSameTablesOnAnyThreads() {
        Settings ices = FEW.with(IcesKeys.CURVES, IcesKeys.TABLE.defaults().get(IcesKeys.CURVES));
        IcesPoints one = IcesPoints.of(FIT, asked(ices, BLIM), 1);

        assertThat(IcesPoints.of(FIT, asked(ices, BLIM), 3)).isEqualTo(one);
    }

    @Test
    void bpaHasAFloorAndIsTheTrigger() {
        Guidelines found = new Guidelines(Study.of(FIT, asked(FEW, Map.of(AgreedPoint.BLIM, 1600.0))), 1);

        assertThat(found.point("Bpa").ssb()).isCloseTo(1600 * Math.exp(1.645 * 0.2), within(1e-9));
        assertThat(found.point("Bpa").reason()).contains("floor of 0.2");
        assertThat(found.point("MSYBtrigger").ssb())
                .isEqualTo(found.point("Bpa").ssb());
    }

    @Test
    void fp05CapsFmsyAndItsRange() {
        Map<AgreedPoint, Double> given = Map.of(AgreedPoint.BLIM, 1600.0, AgreedPoint.MSY_BTRIGGER, 1600.0);
        Guidelines found = new Guidelines(Study.of(FIT, asked(FEW.with(IcesKeys.ADVICE_SD, 0.6), given)), 1);
        double fp05 = found.point("Fp05").fbar();

        assertThat(fp05).isLessThan(found.point("Fmsy.uncapped").fbar());
        assertThat(Stream.of("Fpa", "Fmsy", "FmsyUpper")
                        .map(name -> found.point(name).fbar()))
                .containsOnly(fp05);
        DoubleUnaryOperator caught = found.profiles().get("no rule").yields(0.5);
        assertThat(caught.applyAsDouble(found.point("FmsyLower").fbar()))
                .isCloseTo(0.95 * caught.applyAsDouble(fp05), withinPercentage(1e-6));
    }

    @Test
    void aStockFishedBelowFmsyHasItsTriggerAboveBpa() {
        Guidelines found = new Guidelines(Study.of(FIT, asked(FEW, Map.of(AgreedPoint.BLIM, 300.0))), 1);

        assertThat(found.point("MSYBtrigger").reason()).contains("5th percentile", "five years");
        assertThat(found.trigger()).isGreaterThan(found.point("Bpa").ssb());
    }

    /** The paths are counted here, with no grid, bins or interpolation. */
    @Test
    void thePathsAtFp05AreBelowBlimInOneYearOfTwenty() {
        double fp05 = IcesPoints.of(FIT, asked(FEW, BLIM), 1).values().get("Fp05");
        Settings ices = FEW.with(IcesKeys.PATH_FBAR, List.of(fp05)).with(IcesKeys.PATH_RUNS, 100);
        List<ResultTable.Row> years = table(ices, "ices-paths.csv").stream()
                .filter(row -> row.number("year") > 50)
                .toList();

        assertThat(years.stream()
                                .filter(row -> row.truth("rule") && row.number("ssb") < 1200)
                                .count()
                        / 5000.0)
                .isCloseTo(0.05, within(0.003));
        double variance = years.stream()
                .filter(row -> !row.truth("rule"))
                .mapToDouble(row -> Math.pow(Math.log(row.number("fbar") / fp05), 2))
                .average()
                .orElseThrow();
        assertThat(variance).isCloseTo(0.212 * 0.212 / (1 - 0.423 * 0.423), withinPercentage(7));
    }

    @Test
    void theMonteCarloErrorIsTheSpreadOverSeedsAndRunsAreAddedForIt() {
        List<Point> found = IntStream.range(0, 12)
                .mapToObj(seed -> new Guidelines(Study.of(FIT, asked(FEW.with(IcesKeys.SEED, (long) seed), BLIM)), 1)
                        .point("Fp05"))
                .toList();
        double mean = found.stream().mapToDouble(Point::fbar).average().orElseThrow();
        double spread = Math.sqrt(found.stream()
                        .mapToDouble(point -> Math.pow(point.fbar() / mean - 1, 2))
                        .sum()
                / 11);
        assertThat(found.stream().mapToDouble(Point::error).average().orElseThrow())
                .isBetween(spread / 1.6, spread * 1.6);
        assertThat(IcesPoints.of(FIT, asked(FEW, BLIM), 1).warnings())
                .anyMatch(each -> each.contains("still 1% or more"));

        Guidelines more = new Guidelines(Study.of(FIT, asked(FEW.with(IcesKeys.MAX_RUNS, 20_000), BLIM)), 1);
        assertThat(more.runs()).isGreaterThan(100);
        assertThat(Guidelines.worst(more.points())).isBetween(0.001, 0.01);
    }

    @Test
    void eachRowOfSensitivityIsTheRunWithThatSetting() {
        Range late = new Range(2005, 2020);
        Settings lists = IcesKeys.Sensitivity.TABLE
                .defaults()
                .with(IcesKeys.Sensitivity.RECRUITMENT_YEARS, List.of(late))
                .with(IcesKeys.Sensitivity.BLIM, List.of(1000.0));

        assertThat(table(FEW.with(IcesKeys.SENSITIVITY, Optional.of(lists)), "ices-sensitivity.csv"))
                .extracting(row -> row.number("Fp05"))
                .containsExactlyElementsOf(Stream.of(
                                asked(FEW, BLIM),
                                asked(FEW.with(IcesKeys.RECRUITMENT_YEARS, Optional.of(late)), BLIM),
                                asked(FEW, Map.of(AgreedPoint.BLIM, 1000.0)))
                        .map(each -> IcesPoints.of(FIT, each, 1).values().get("Fp05"))
                        .toList())
                .doesNotHaveDuplicates();
    }

    @Test
    void thePairsHaveTheirSpawnersAndCanBeDrawnFromTheFit() {
        Study study =
                Study.of(FIT, asked(FEW.with(IcesKeys.BOOTSTRAP, false).with(IcesKeys.PAIR_UNCERTAINTY, true), BLIM));
        Recruitments drawn = new Recruitments(study, FEW.get(IcesKeys.CURVES));
        double slope = Segmented.at(1200, study.pairs()).slope();

        assertThat(study.pairs().get(0))
                .isEqualTo(new Pair(
                        1992, FIT.year(1991).ssb().value(), FIT.numbers().get(1992, 1)));
        assertThat(IntStream.range(0, 5)
                        .mapToObj(run -> ((Segmented) drawn.of(run).curve()).slope()))
                .doesNotHaveDuplicates()
                .allSatisfy(each -> assertThat(each).isCloseTo(slope, withinPercentage(20)));
    }

    @Test
    void curvesAreFoundAgainFromTheirOwnValues() {
        Function<DoubleUnaryOperator, List<Pair>> pairs = curve -> IntStream.rangeClosed(1, 20)
                .mapToObj(i -> new Pair(2000 + i, 5e4 * i, curve.applyAsDouble(5e4 * i)))
                .toList();
        Segmented broken = Segmented.fit(pairs.apply(ssb -> 3 * Math.min(ssb, 234_567)));
        assertThat(broken.breakPoint()).isCloseTo(234_567, withinPercentage(1e-3));
        assertThat(broken.slope()).isCloseTo(3, withinPercentage(1e-3));

        List<Pair> bent = pairs.apply(ssb -> 40 * ssb / (1 + ssb / 2e4));
        Curve found = new ComponentCurve(SAM.catalogue(), Choice.of("beverton-holt"), FIT.stock(), bent).fit(bent);
        assertThat(found.recruits(0, Var.of(2e4)).value()).isCloseTo(4e5, withinPercentage(1e-3));
    }

    @Test
    void survivalIsTheExponential() {
        double[] z = {0, 0.2, 1, 8, 1e6};
        Population.survive(z);
        assertThat(z).containsExactly(new double[] {1, Math.exp(-0.2), Math.exp(-1), Math.exp(-8), 0}, within(1e-12));
    }

    @Test
    void withoutBlimThereAreCandidatesAndUncappedPoints() {
        IcesPoints found =
                IcesPoints.of(FIT, asked(FEW.with(IcesKeys.CURVES, List.of(Choice.of("segmented"))), Map.of()), 1);

        assertThat(found.values()).containsOnlyKeys("Fmsy.uncapped", "FmsyLower.uncapped", "FmsyUpper.uncapped");
        assertThat(ResultTable.find(found.tables(), "ices-blim.csv")
                        .rows()
                        .get(2)
                        .number("ssb"))
                .isEqualTo(FIT.summary().stream()
                        .mapToDouble(year -> year.ssb().value())
                        .min()
                        .orElseThrow());
    }

    @Test
    void aBlimBeyondThePairsIsWarnedOfAndMayLeaveNoPrecautionaryF() {
        IcesPoints found = IcesPoints.of(
                FIT, asked(FEW.with(IcesKeys.CURVES, List.of(Choice.of("ricker"))), Map.of(AgreedPoint.BLIM, 1e5)), 1);

        assertThat(found.warnings()).anyMatch(each -> each.startsWith("Blim, 100000, is outside the SSB"));
        assertThat(found.values())
                .containsKey("Fmsy.uncapped")
                .doesNotContainKeys("Fp05", "Fpa", "Fmsy", "FmsyLower", "FmsyUpper");
    }

    @Test
    void whatCannotBeFittedIsRefused() {
        Map.of(
                        FEW.with(IcesKeys.RECRUITMENT_YEARS, Optional.of(RECENT)),
                        "too few stock-recruit pairs to fit a curve to: 5",
                        FEW.with(IcesKeys.RECRUITMENT_YEARS, Optional.of(new Range(1991, 2020))),
                        "must lie within 1992-2020",
                        FEW.with(IcesKeys.CURVES, List.of(Choice.of("ar1"))),
                        "depends on the recruits of the year before",
                        FEW,
                        "segmented-at-blim needs Blim")
                .forEach((ices, message) -> assertThatThrownBy(() -> IcesPoints.of(FIT, asked(ices, Map.of()), 1))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(message));
    }

    private static List<ResultTable.Row> table(Settings ices, String file) {
        return ResultTable.find(IcesPoints.of(FIT, asked(ices, BLIM), 1).tables(), file)
                .rows();
    }

    private static Fit fit(ModelSettings.Builder settings) {
        return SAM.fit(new Assessment(TwoFleets.simulated(true), settings.build()));
    }

    private static ReferencePointSettings asked(Settings ices, Map<AgreedPoint, Double> given) {
        return new ReferencePointSettings(ReferencePointKeys.TABLE
                .defaults()
                .with(ReferencePointKeys.SELECTIVITY_YEARS, Optional.of(RECENT))
                .with(ReferencePointKeys.GIVEN, given)
                .with(ReferencePointKeys.ICES, Optional.of(ices)));
    }
}
