package sam.multistock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static sam.multistock.FittedPairs.AGES;
import static sam.multistock.FittedPairs.APART;
import static sam.multistock.FittedPairs.JOINT;
import static sam.multistock.FittedPairs.MIXED;
import static sam.multistock.FittedPairs.pair;
import static sam.multistock.SmallStocks.SAM;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sam.api.Range;
import sam.api.settings.ParameterRule;
import sam.diagnostics.Batch;
import sam.diagnostics.Cluster;
import sam.diagnostics.Quantity;
import sam.diagnostics.Refit;
import sam.diagnostics.Retro;
import sam.diagnostics.internal.Reduction;
import sam.multistock.result.JointOutline;
import sam.multistock.settings.Composition;
import sam.multistock.settings.Fish;
import sam.multistock.settings.Haul;
import sam.multistock.settings.SummedFleet;

class JointRetroTest {
    private static final Batch BATCH = Batch.of(SAM);
    private static final Retro.Convention LAST_YEAR = Retro.Convention.LAST_YEAR;

    @Test
    void stocksThatShareNothingHaveTheirSingleRhosAndTheTotalIsOfTheirSums() {
        JointRetro joint = JointRetro.of(APART, 2, BATCH);
        double[] peeled = new double[2];

        APART.assessment().stocks().forEach((name, own) -> {
            Retro alone = Retro.of(SAM.fit(own), 2, BATCH);
            for (Quantity quantity : Quantity.values()) {
                Retro.Rho rho = joint.stocks().get(name).rho(quantity, LAST_YEAR);
                assertThat(rho.years()).containsExactly(2019, 2018);
                assertThat(rho.rho().value())
                        .isCloseTo(alone.rho(quantity, LAST_YEAR).rho().value(), within(1e-5));
                assertThat(rho.rho().high())
                        .isCloseTo(alone.rho(quantity, LAST_YEAR).rho().high(), within(1e-3));
            }
            Arrays.setAll(
                    peeled, i -> peeled[i] + alone.peels().get(i).last().ssb().value());
        });
        assertThat(joint.total().rho(Quantity.SSB, LAST_YEAR).rho().value())
                .isCloseTo(
                        (peeled[0] / APART.total().get(18).ssb().value()
                                                + peeled[1]
                                                        / APART.total()
                                                                .get(17)
                                                                .ssb()
                                                                .value())
                                        / 2
                                - 1,
                        within(1e-5));
        assertThatThrownBy(() -> JointRetro.of(APART, 19, BATCH)).hasMessageContaining("at most 18 peels");
    }

    @Test
    void aPeelIsTheFitOfTheYearsThatWereThereAndCanTravel(@TempDir Path scratch) {
        JointAssessment.Builder earlier = MIXED.assessment().toBuilder();
        MIXED.assessment()
                .stocks()
                .forEach((name, own) -> earlier.stock(
                        name, FittedPairs.changed(own, settings -> settings.years(new Range(2001, 2019)))));
        JointFit expected = JOINT.fit(earlier.build());
        Refit peel = JointRetro.of(MIXED, 1, BATCH).total().peels().get(0);
        Cluster cluster = (name, parcel, indices, receiver) -> indices.forEachRemaining(
                (int index) -> receiver.accept(Cluster.open(parcel, scratch).apply(index), index));

        assertThat(peel.objective()).isCloseTo(expected.objective(), within(1e-6));
        assertThat(peel.last().ssb().value() / expected.total().get(18).ssb().value())
                .isCloseTo(1, within(1e-4));
        assertThat(JointRetro.of(MIXED, 1, BATCH.withCluster(cluster)).total().peels())
                .containsExactly(peel);
    }

    @Test
    void aSumAndItsHaulsEndWithTheFirstOfItsFleetsAndAreNeverTakenForOneStocks() {
        Function<String, Fish> fish = allele -> new Fish(2, List.of(new Fish.Genotype("A", allele)), List.of());
        List<Fish> some = List.of(fish.apply("A"), fish.apply("B"), fish.apply("B"));
        JointFit fit = JOINT.fit(pair().stock("b", FittedPairs.stock(new Range(2001, 2018), AGES))
                .sums(List.of(new SummedFleet(
                        "Survey",
                        List.of(),
                        Optional.of(new Range(2015, 2018)),
                        false,
                        Optional.of(SmallStocks.CONSTANT),
                        "")))
                .parameterRules(List.of(ParameterRule.fixed("availability.Survey.b.1-4", 1)))
                .composition(new Composition(
                        List.of("locus"),
                        List.of(),
                        Map.of("a", some, "b", some.subList(0, 2)),
                        IntStream.of(2015, 2016, 2017)
                                .mapToObj(year -> new Haul("haul", "Survey", year, some, ""))
                                .toList(),
                        Map.of(),
                        List.of(),
                        false,
                        true,
                        ""))
                .build());
        IntFunction<JointAssessment> peel = years -> JointAssessment.of(Reduction.peeled(fit.model(), years, SAM));
        JointOutline two = JOINT.outline(peel.apply(2));
        JointOutline four = JOINT.outline(peel.apply(4));

        assertThat(peel.apply(2).composition().orElseThrow().hauls())
                .extracting(Haul::year)
                .containsExactly(2015, 2016);
        assertThat(two.sums().get("Survey").used()).isEqualTo(2 * AGES.size());
        assertThat(peel.apply(4).composition()).isEmpty();
        assertThat(four.sums()).isEmpty();
        for (JointOutline outline : List.of(two, four)) {
            assertThat(outline.stocks().values())
                    .allSatisfy(
                            stock -> assertThat(stock.fleets().get(1).used()).isEqualTo(14 * AGES.size()));
        }
    }
}
