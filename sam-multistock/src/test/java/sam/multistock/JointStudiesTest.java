package sam.multistock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static sam.multistock.FittedPairs.LAST;
import static sam.multistock.SmallStocks.SAM;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import sam.api.Assessment;
import sam.api.data.Table;
import sam.api.result.ByStock;
import sam.api.result.Estimate;
import sam.api.result.Fit;
import sam.api.result.ParameterEstimate;
import sam.core.FittedModel;
import sam.diagnostics.Batch;
import sam.diagnostics.Comparison;
import sam.diagnostics.LeaveOut;
import sam.diagnostics.ModelAverage;
import sam.diagnostics.Profile;
import sam.diagnostics.validation.Prediction;
import sam.diagnostics.validation.Scheme;
import sam.diagnostics.validation.Validation;

/** Where two stocks share nothing, each study must give what it gives for them alone. */
class JointStudiesTest {
    private static final Batch BATCH = Batch.of(SAM);
    private static final FittedModel APART = FittedModel.of(FittedPairs.APART.stock("a"));
    private static final FittedModel MIXED = FittedModel.of(FittedPairs.MIXED.stock("a"));
    private static final Fit ALONE = SAM.fit(APART.stock("b").assessment());

    @Test
    void aSurveyIsLeftOutOfItsOwnStock() {
        ByStock<List<LeaveOut>> runs = LeaveOut.of(APART, BATCH);
        LeaveOut alone = LeaveOut.of(ALONE, BATCH).get(0);
        LeaveOut ofB = runs.stocks().get("b").get(1);

        assertThat(runs.whole()).extracting(LeaveOut::name).containsExactly("a: " + alone.name(), "b: " + alone.name());
        assertThat(runs.whole()).extracting(LeaveOut::fleet).containsExactly(2, 5);
        assertThat(ofB.refit().last().ssb().value())
                .isCloseTo(alone.refit().last().ssb().value(), withinPercentage(0.1));
        assertThat(runs.stocks().get("b").get(0).refit().last().ssb().value())
                .isCloseTo(ALONE.year(LAST).ssb().value(), withinPercentage(0.1));
    }

    @Test
    void aStocksParameterHasItsOwnProfile() {
        Profile.Grid grid = new Profile.Grid(OptionalDouble.empty(), OptionalDouble.empty(), 4);
        String name = ALONE.parameters().stream()
                .map(ParameterEstimate::name)
                .filter(each -> each.startsWith("catchability"))
                .findFirst()
                .orElseThrow();
        Estimate joint =
                Profile.ofParameter(APART, "b: " + name, grid, BATCH).whole().limits();
        Estimate alone = Profile.ofParameter(ALONE, name, grid, BATCH).limits();

        assertThat(joint.low()).isCloseTo(alone.low(), withinPercentage(0.1));
        assertThat(joint.high()).isCloseTo(alone.high(), withinPercentage(0.1));
    }

    @Test
    void theProfileOfSsbIsOverTheTotal() {
        Estimate profile = Profile.ofSsb(
                        MIXED, new Profile.Grid(OptionalDouble.empty(), OptionalDouble.empty(), 4), BATCH)
                .whole()
                .limits();
        Estimate delta = MIXED.total().get(MIXED.total().size() - 1).ssb();

        assertThat(profile.value()).isEqualTo(delta.value());
        assertThat(profile.high()).isCloseTo(delta.high(), withinPercentage(5));
    }

    @ParameterizedTest
    @EnumSource(Scheme.class)
    void aFoldPredictsEachStockAsItWouldAlone(Scheme scheme) {
        List<Prediction> joint = predictions(Validation.of(Map.of("m", APART), scheme, List.of(LAST - 2), 1, BATCH));
        List<Prediction> alone = predictions(Validation.run(Map.of("m", ALONE), scheme, List.of(LAST - 2), 1, BATCH));

        assertThat(joint.subList(alone.size(), joint.size())).zipSatisfy(alone, (one, other) -> {
            assertThat(one.fleetName()).isEqualTo("b: " + other.fleetName());
            assertThat(one.predicted()).isCloseTo(other.predicted(), withinPercentage(0.1));
            assertThat(one.logScore()).isCloseTo(other.logScore(), within(0.01));
        });
    }

    @ParameterizedTest
    @EnumSource(Scheme.class)
    void aSumIsPredictedWithoutBeingSeen(Scheme scheme) {
        int year = LAST - 2;
        FittedModel changed = SAM.refit(
                MIXED,
                MIXED.model()
                        .withEach((name, own) -> new Assessment(
                                own.stock()
                                        .withFleets(own.stock().fleets().stream()
                                                .map(fleet -> fleet.withObservations(Table.of(
                                                        fleet.years(),
                                                        fleet.ages(),
                                                        (y, age) -> fleet.observations()
                                                                        .get(y, age)
                                                                * (y == year ? 1.5 : 1))))
                                                .toList()),
                                own.settings())));
        List<Prediction> given = predictions(Validation.of(Map.of("m", MIXED), scheme, List.of(year), 1, BATCH));

        assertThat(given)
                .filteredOn(Prediction::isCatch)
                .hasSize(4)
                .allMatch(each -> each.fleetName().equals("Catch") && each.sd() > 0);
        assertThat(predictions(Validation.of(Map.of("m", changed), scheme, List.of(year), 1, BATCH)))
                .zipSatisfy(
                        given,
                        (one, other) ->
                                assertThat(one.predicted()).isCloseTo(other.predicted(), withinPercentage(0.1)));
    }

    @Test
    void modelsAreRankedOnTheirSumsTooAndAveragedForTheTotal() {
        assertThat(Comparison.ranksOfModels(List.of(MIXED, MIXED, APART)))
                .extracting(Comparison.Rank::weight)
                .containsExactly(0.5, 0.5, Double.NaN);
        ModelAverage last = ModelAverage.ofModels(List.of(MIXED), List.of(1.0), 101, 1)
                .whole()
                .get(19);
        RandomGenerator random = Batch.random(1, 0);
        double[] totals = Stream.generate(() -> MIXED.draw(random))
                .limit(101)
                .mapToDouble(draw ->
                        draw.get("a").ssb().get(19) + draw.get("b").ssb().get(19))
                .sorted()
                .toArray();
        assertThat(last.ssb().value()).isCloseTo(totals[50], withinPercentage(1e-6));
    }

    private static List<Prediction> predictions(Validation validation) {
        return validation.folds().get("m").get(0).predictions();
    }
}
