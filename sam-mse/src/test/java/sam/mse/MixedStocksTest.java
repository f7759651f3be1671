package sam.mse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static sam.mse.Trial.SAM;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import sam.api.Assessment;
import sam.api.AssessmentModel;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Table;
import sam.api.settings.MseKeys;
import sam.api.settings.MseSettings;
import sam.core.FittedModel;
import sam.core.projection.Draws;
import sam.core.projection.Dynamics;
import sam.core.projection.Future;
import sam.core.projection.ProjectedYear;
import sam.core.projection.Projection;
import sam.core.projection.RandomStreams;
import sam.io.ModelFiles;
import sam.multistock.settings.SummedFleet;

/** The joint example, whose catch and autumn survey are sums, and whose stocks' F are tied. */
class MixedStocksTest {
    private static final AssessmentModel MODEL = ModelFiles.readModel(
                    Path.of("").toAbsolutePath().resolveSibling("examples/twinfish/mse.yaml"), SAM.catalogue(), null)
            .toBuilder()
            .composition(null)
            .build();
    private static final FittedModel FIT = SAM.fit(MODEL);

    private static List<Loop.Run> run(FittedModel fit, boolean errors) {
        List<MseSettings> settings = fit.model().stocks().values().stream()
                .map(own -> new MseSettings(own.settings()
                        .mse()
                        .orElseThrow()
                        .values()
                        .with(MseKeys.START_ERROR, errors)
                        .with(MseKeys.PROCESS_ERROR, errors)
                        .with(MseKeys.OBSERVATION_ERROR, errors)))
                .toList();
        return new Loop(fit, fit, SAM, settings).run("steady", new RandomStreams(1));
    }

    private static Table data(Loop.Run run, String fleet) {
        return run.data().stock().fleet(fleet).orElseThrow().observations();
    }

    @Test
    void oneFactorOnFTakesBothQuotas() {
        List<Loop.Run> runs = run(FIT, false);
        double ratio = FIT.stock("coastal").year(2024).fbar().value()
                / FIT.stock("offshore").year(2024).fbar().value();

        for (int y = 0; y < 4; y++) {
            SimulatedYear offshore = runs.get(0).years().get(y);
            SimulatedYear coastal = runs.get(1).years().get(y);
            assertThat(offshore.totalCatch() + coastal.totalCatch())
                    .isCloseTo(offshore.quota() + coastal.quota(), withinPercentage(1e-6));
            assertThat(coastal.fbar() / offshore.fbar()).isCloseTo(ratio, withinPercentage(1e-6));
        }
    }

    @Test
    void aSumInTheLastFittedYearIsTheFitsPrediction() {
        Map<String, Future> futures = new LinkedHashMap<>();
        FIT.stocks().keySet().forEach(name -> futures.put(name, Future.of(Range.of(2024), Range.of(2024))));
        List<Projection> projections = Projection.of(Dynamics.of(FIT), futures, Draws.NO_ERRORS);
        ProjectedYear coastal = projections.get(1).begin();
        Map<String, ProjectedYear> years = Map.of("offshore", projections.get(0).begin(), "coastal", coastal);

        assertThat(FIT.sums()).hasSize(2).allSatisfy(sum -> {
            Fleet fleet = Objects.requireNonNull(sum.fleets().get("coastal"));
            Map<Integer, Double> seen =
                    coastal.observeSum(fleet, years, fleet.ages().toList(), Optional.empty());
            assertThat(sum.observations())
                    .filteredOn(cell -> cell.year() == 2024)
                    .hasSize(6)
                    .allSatisfy(cell ->
                            assertThat(seen.get(cell.age())).isCloseTo(cell.predicted(), withinPercentage(1e-6)));
        });
    }

    @Test
    void bothStocksHoldOneDrawOfASumAndTheirOwnOfTheRest() {
        List<Loop.Run> runs = run(FIT, true);

        for (String fleet : List.of("Catch", "Autumn")) {
            assertThat(data(runs.get(0), fleet).get(2027, 3)).isPositive();
            assertThat(data(runs.get(0), fleet)).isEqualTo(data(runs.get(1), fleet));
        }
        assertThat(runs.get(0).years()).noneMatch(SimulatedYear::assessmentFailed);
    }

    @Test
    void partsAddUpToTheSumAndASumGoesOnBeyondItsLastYear() {
        SummedFleet parts =
                new SummedFleet("Catch", List.of(), Optional.of(new Range(1900, 2024)), true, Optional.empty(), "");
        AssessmentModel halved = MODEL
                .withEach((name, own) -> new Assessment(
                        own.stock()
                                .withFleets(own.stock().fleets().stream()
                                        .map(fleet -> fleet.isCatch() ? halved(fleet) : fleet)
                                        .toList()),
                        own.settings()))
                .toBuilder()
                .sums(List.of(parts, MODEL.sums().get(1)))
                .build();

        List<Loop.Run> runs = run(SAM.fit(halved), false);

        Table whole = data(run(FIT, false).get(0), "Catch");
        double weight = 0;
        for (int age : whole.ages()) {
            double coastal = data(runs.get(1), "Catch").get(2027, age);
            assertThat(data(runs.get(0), "Catch").get(2027, age) + coastal)
                    .isCloseTo(whole.get(2027, age), withinPercentage(0.1));
            Fleet fleet = runs.get(1).data().stock().catchFleets().get(0);
            weight += coastal * fleet.fishery().catchWeight().get(2027, age);
        }
        assertThat(weight).isCloseTo(runs.get(1).years().get(2).totalCatch(), withinPercentage(1e-6));
    }

    private static Fleet halved(Fleet fleet) {
        return fleet.withObservations(Table.of(
                fleet.years(), fleet.ages(), (year, age) -> fleet.observations().get(year, age) / 2));
    }

    @Test
    void anOperatingModelWithOtherSumsIsRefused() {
        List<Continuation> stocks = FIT.stocks().values().stream()
                .map(fit ->
                        new Continuation(fit, fit.assessment().settings().mse().orElseThrow()))
                .toList();
        Mixing fewer =
                new Mixing(MODEL.toBuilder().sums(MODEL.sums().subList(0, 1)).build(), stocks);

        assertThatThrownBy(() -> fewer.checkServes(new Mixing(MODEL, stocks), List.of()))
                .hasMessageContainingAll("the same sums", "Autumn of [offshore, coastal]");
    }
}
