package sam.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static sam.diagnostics.Glimmerfish.BATCH;
import static sam.diagnostics.Glimmerfish.DATA;
import static sam.diagnostics.Glimmerfish.FIT;
import static sam.diagnostics.Glimmerfish.PLAIN;
import static sam.diagnostics.Glimmerfish.assertSame;
import static sam.diagnostics.Glimmerfish.changed;
import static sam.diagnostics.Glimmerfish.cutTo;
import static sam.diagnostics.Glimmerfish.fit;
import static sam.diagnostics.Glimmerfish.parameter;
import static sam.diagnostics.Glimmerfish.read;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Biology;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.result.ByStock;
import sam.api.result.Estimate;
import sam.api.result.Fit;
import sam.api.result.Simulation;
import sam.api.result.YearSummary;

class AnalysesTest {
    private static final String SD = "recruitment-sd.1";
    private static final String YEARS = PLAIN + "years: 2008-2024\n";

    private static Profile.Grid grid(int points) {
        return new Profile.Grid(OptionalDouble.empty(), OptionalDouble.empty(), points);
    }

    private static Fit special(String years, String autumn, String rules) {
        Assessment assessment = read(
                DATA,
                PLAIN + "years: " + years + "\nparameters: {" + SD + ": 0.9" + rules + "}\n"
                        + "fleets: {Spring: {extraSd: [{years: 2010-2015}]}, Autumn: {use: " + autumn + "}}");
        return fit(changed(
                assessment,
                "Eggs",
                fleet -> fleet.withWeights(Table.of(fleet.years(), fleet.ages(), (year, age) -> 1 + year % 4))));
    }

    @Test
    void fixedParametersWeightsAndExtraSdsSurviveEveryAnalysis() {
        Fit fit = special("2008-2024", "true", "");
        String extra = "extra-sd.Spring.2010-2015.1-8";
        Profile.Grid ends = new Profile.Grid(OptionalDouble.of(0.5), OptionalDouble.of(2), 2);

        assertSame(Retro.of(fit, 1, BATCH).peels().get(0), special("2008-2023", "true", ""));
        assertSame(LeaveOut.of(fit, BATCH).get(1).refit(), special("2008-2024", "false", ""));
        assertSame(Jitter.of(fit, 1, 0.25, 0, BATCH).runs().get(0), fit);
        assertSame(
                Profile.ofParameter(fit, extra, ends, BATCH).points().get(0).refit(),
                special("2008-2024", "true", ", " + extra + ": 0.5"));
        assertSame(Profile.ofMortality(fit, ends, BATCH).points().get(1).refit(), fit);

        Simulation data = fit.simulate(Batch.random(3, 0));
        Fit fresh = fit(data.assessment());
        SelfTest test = SelfTest.of(fit, 1, 3, false, BATCH);
        assertThat(parameter(fresh, SD).estimate().value()).isCloseTo(0.9, within(1e-12));
        assertThat(data.assessment().stock().fleets().get(3).weights()).isPresent();
        assertThat(test.parameters()).contains(extra).doesNotContain(SD);
        assertThat(test.recovery(Quantity.SSB, 2024).bias())
                .isCloseTo(
                        Math.log(fresh.year(2024).ssb().value()
                                / data.truth().ssb().get(16)),
                        within(1e-4));
    }

    @Test
    void noAnalysisChangesTheFitThatItWasGiven() {
        Supplier<List<Object>> state = () -> List.of(
                FIT.objective(),
                FIT.summary().toString(),
                FIT.parameters().toString(),
                FIT.observations().toString(),
                FIT.draw(new SplittableRandom(1)),
                FIT.simulate(new SplittableRandom(1)).assessment().stock(),
                Retro.of(FIT, 1, BATCH).rho(Quantity.SSB, Retro.Convention.LAST_YEAR));
        List<Object> before = state.get();

        Retro.of(FIT, 1, BATCH).bootstrap(1, 0, true, BATCH);
        LeaveOut.of(FIT, BATCH);
        Jitter.of(FIT, 1, 0.25, 0, BATCH);
        SelfTest.of(FIT, 1, 0, false, BATCH);
        Profile.ofSsb(FIT, grid(2), BATCH);
        Profile.ofMortality(FIT, grid(2), BATCH);
        ModelAverage.of(List.of(FIT), List.of(1.0), 2, 0);

        assertThat(state.get()).isEqualTo(before);
    }

    @Test
    void aSurveyThatIsLeftOutStillLendsWhatAnotherSharesWithIt() {
        Fit fit = fit(read(DATA, YEARS + "fleets: {Autumn: {sd: {sameAs: Spring}}, Spring: {sd: 0.4}}"));

        LeaveOut spring = LeaveOut.of(fit, BATCH).get(0);

        assertThat(spring.fleet()).isEqualTo(2);
        assertThat(spring.refit().warnings()).noneMatch(warning -> warning.contains("not estimated"));
        assertSame(spring.refit(), fit(read(DATA, YEARS + "fleets: {Autumn: {sd: 0.4}, Spring: {use: false}}")));
    }

    @Test
    void theYearsShrinkWithoutTheOnlySurveyOfTheLastYear() {
        Assessment data = FIT.assessment();
        for (String name : List.of(data.stock().fleets().get(0).name(), "Autumn", "Eggs")) {
            data = changed(data, name, cutTo(2008, 2023));
        }

        assertThat(LeaveOut.of(fit(data), BATCH))
                .extracting(each -> each.refit().years().last())
                .containsExactly(2023, 2024, 2024);
    }

    @Test
    void jitteredStartsEndInOneOptimumByDifferentPaths() {
        Jitter jitter = Jitter.of(FIT, 3, 0.25, 1, BATCH);

        assertThat(jitter.optima()).hasSize(1);
        assertThat(jitter.optima().get(0).runs()).containsExactly(0, 1, 2);
        assertThat(jitter.runs())
                .doesNotHaveDuplicates()
                .isEqualTo(Jitter.of(FIT, 3, 0.25, 1, Batch.of(Glimmerfish.SAM.withThreads(1)))
                        .runs());
    }

    @Test
    void optimaAreToldApartByObjectiveAndBySsb() {
        BiFunction<Double, Double, Refit> end = (objective, ssb) -> new Refit(
                objective,
                List.of(new YearSummary(
                        2000, Estimate.NONE, new Estimate(ssb, 0, 0), Estimate.NONE, Estimate.NONE, Estimate.NONE)),
                Optional.empty(),
                List.of());
        List<Refit> runs = List.of(
                end.apply(10.0001, 100.01),
                end.apply(9.0, 100.0),
                end.apply(10.0002, 120.0),
                new Refit(1, List.of(), Optional.of("failed"), List.of()),
                end.apply(9.0, 100.0));

        List<Jitter.Optimum> optima = Jitter.of(
                        List.of(end.apply(10.0, 100.0)), new ByStock<>(Map.of("stock", runs), Optional.empty()))
                .first()
                .optima();

        assertThat(optima).extracting(Jitter.Optimum::runs).containsExactly(List.of(1, 4), List.of(0), List.of(2));
        assertThat(optima).extracting(Jitter.Optimum::isTheFit).containsExactly(false, true, false);
    }

    @Test
    void aSelfTestFindsLittleBiasAndMostTruthsWithinTheLimits() {
        SelfTest test = SelfTest.of(FIT, 16, 1, false, BATCH);

        List<SelfTest.Recovery> all = Stream.of(Quantity.values())
                .flatMap(quantity -> test.years().toList().stream().map(year -> test.recovery(quantity, year)))
                .toList();
        assertThat(all.stream()
                        .mapToDouble(SelfTest.Recovery::coverage)
                        .average()
                        .orElseThrow())
                .isBetween(0.85, 0.99);
        assertThat(all).allMatch(each -> Math.abs(each.bias()) < 5 * each.biasSe());
        assertThat(test.recovery("catchability.Spring.3").coverage()).isGreaterThan(0.7);
    }

    @Test
    void profilesOfWellDeterminedValuesGiveNearlyTheFitsOwnLimits() {
        String name = "catchability.Spring.3";
        List<Profile> profiles =
                List.of(Profile.ofParameter(FIT, name, grid(5), BATCH), Profile.ofSsb(FIT, grid(5), BATCH));
        List<Estimate> own =
                List.of(parameter(FIT, name).estimate(), FIT.year(2024).ssb());

        for (int k = 0; k < 2; k++) {
            Estimate limits = profiles.get(k).limits();
            assertThat(profiles.get(k).points()).hasSize(5);
            assertThat(limits.value()).isEqualTo(own.get(k).value());
            assertThat(Math.log(limits.high() / limits.low()))
                    .isCloseTo(Math.log(own.get(k).high() / own.get(k).low()), withinPercentage(6));
        }
        assertThat(profiles.get(1).points())
                .allSatisfy(point ->
                        assertThat(point.refit().last().ssb().value()).isCloseTo(point.value(), withinPercentage(0.1)));
    }

    @Test
    void aProfileSaysWhatItCannotDo() {
        Estimate ssb = FIT.year(2024).ssb();
        Estimate limits = Profile.ofSsb(
                        FIT, new Profile.Grid(OptionalDouble.of(ssb.value() * 0.99), OptionalDouble.empty(), 2), BATCH)
                .limits();

        assertThat(limits.low()).isNaN();
        assertThat(limits.high()).isGreaterThan(ssb.value());
        assertThatThrownBy(() -> Profile.ofParameter(FIT, "recruitment-sd", grid(3), BATCH))
                .hasMessageContaining("nearest is '" + SD);
        assertThatThrownBy(() -> Profile.ofMortality(
                        FIT, new Profile.Grid(OptionalDouble.of(0), OptionalDouble.of(1), 3), BATCH))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("above 0");
    }

    @Test
    void onlyUnpenalisedFitsToTheSameDataGetAkaikeWeights() {
        Fit other = fit(read(DATA, YEARS + "fishing: {correlation: independent}"));
        Fit splines = fit(read(DATA, "fbar: 3-6\nyears: 2008-2024"));
        Fit fewer = fit(read(DATA, YEARS + "fleets: {Eggs: {use: false}}"));

        List<Comparison.Rank> ranks = Comparison.ranks(List.of(splines, FIT, other, fewer));

        double odds = Math.exp((FIT.aic().orElseThrow() - other.aic().orElseThrow()) / 2);
        assertThat(ranks.get(2).weight()).isCloseTo(odds / (1 + odds), withinPercentage(1e-9));
        assertThat(ranks.get(1).weight() + ranks.get(2).weight()).isCloseTo(1, within(1e-12));
        assertThat(ranks.get(0).exclusion().orElseThrow()).contains("penalised");
        assertThat(ranks.get(3).exclusion().orElseThrow()).contains("data differ");
        assertThat(Comparison.ranks(List.of(FIT, fewer))).allMatch(rank -> Double.isNaN(rank.weight()));
    }

    @Test
    void theAverageMixesTheModelsByTheirWeights() {
        Stock stock = FIT.assessment().stock();
        Biology biology = stock.biology();
        Table weight = biology.stockWeight();
        Biology heavy = new Biology(
                biology.naturalMortality(),
                new Table(weight.years(), weight.ages(), weight.values().times(10)),
                biology.maturity(),
                biology.mBeforeSpawning());
        Fit tenfold = fit(new Assessment(
                new Stock("", stock.fleets(), heavy),
                FIT.assessment().settings().toBuilder().fbar(new Range(2, 4)).build()));
        Estimate own = FIT.year(2024).ssb();

        ModelAverage last = ModelAverage.of(List.of(FIT, tenfold), List.of(19.0, 1.0), 1000, 1)
                .get(16);

        // The top 5% are the heavier model's, so the 97.5% point is its median.
        assertThat(last.ssb().high()).isCloseTo(10 * own.value(), withinPercentage(3));
        assertThat(last.ssb().value()).isCloseTo(own.value(), withinPercentage(3));
        assertThat(last.ssb().low()).isCloseTo(own.low(), withinPercentage(4));
        assertThat(last.fbar()).isEqualTo(Estimate.NONE);
    }
}
