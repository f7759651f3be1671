package sam.multistock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static sam.multistock.SmallStocks.AGES;
import static sam.multistock.SmallStocks.pair;
import static sam.multistock.Stated.normal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import sam.api.data.Fleet;
import sam.multistock.settings.Composition;
import sam.multistock.settings.Fish;
import sam.multistock.settings.Haul;
import sam.multistock.settings.SummedFleet;

/** The terms of composition samples, worked by hand. The traits are held at the baseline's values. */
class CompositionTermsTest {
    private static final Offset<Double> EXACT = within(1e-9);
    private static final int YEAR = 2003;

    /** With half an extra copy of each allele, A has the frequencies 3.5 / 5, 0.5 / 5 and 2.5 / 5. */
    private static final List<Fish> MOSTLY_A = List.of(typed(1, "AA"), typed(1, "AG"));

    private static final List<Fish> NO_A = List.of(typed(1, "GG"), typed(1, "GG"));
    private static final List<Fish> EVEN = List.of(typed(1, "GA"), typed(1, "AG"));

    private static final Stated WITHOUT = new Stated(summed());

    @Test
    void theBaselineIsInHardyWeinbergProportions() {
        double fish = 0.7 * 0.7 * (2 * 0.7 * 0.3) * Math.pow(0.9, 4);
        double extraCopies = Math.sqrt(0.7 * 0.3 * 0.1 * 0.9);
        assertThat(with(genotypes(List.of(), false)).total() - WITHOUT.total())
                .isCloseTo(-Math.log(fish * extraCopies), EXACT);
    }

    @Test
    void aFishComesFromEachStockAsTheCatchOfItsAgeDoes() {
        double a = WITHOUT.caught("a", YEAR, 2);
        double b = WITHOUT.caught("b", YEAR, 2);
        assertThat(haul(genotypes(List.of(typed(2, "GA")), false)))
                .isCloseTo(-Math.log((a * 0.42 + b * 0.18) / (a + b)), EXACT);
    }

    @Test
    void anOlderFishIsInThePlusGroup() {
        double a = WITHOUT.caught("a", YEAR, 3);
        double b = WITHOUT.caught("b", YEAR, 3);
        assertThat(haul(genotypes(List.of(typed(9, "AA")), false)))
                .isCloseTo(-Math.log((a * 0.49 + b * 0.01) / (a + b)), EXACT);
    }

    @Test
    void aFishOfUnknownAgeComesFromTheWholeCatch() {
        double a = AGES.toList().stream()
                .mapToDouble(age -> WITHOUT.caught("a", YEAR, age))
                .sum();
        double b = AGES.toList().stream()
                .mapToDouble(age -> WITHOUT.caught("b", YEAR, age))
                .sum();
        assertThat(haul(genotypes(List.of(typed(Fleet.NO_AGE, "GG")), false)))
                .isCloseTo(-Math.log((a * 0.09 + b * 0.81) / (a + b)), EXACT);
    }

    @Test
    void aFishWithNoGenotypeSaysNothing() {
        assertThat(haul(genotypes(List.of(new Fish(2, List.of(Fish.Genotype.MISSING), List.of())), false)))
                .isCloseTo(0, EXACT);
    }

    @Test
    void theFishOfAHaulShareItsEffects() {
        Composition samples = genotypes(List.of(typed(2, "AA"), typed(2, "GG")), true);
        Stated stated = with(samples);
        double onA = stated.value("the effect on a of the haul h of Catch in 2003");
        double onB = stated.value("the effect on b of the haul h of Catch in 2003");
        double a = WITHOUT.caught("a", YEAR, 2) * Math.exp(onA);
        double b = WITHOUT.caught("b", YEAR, 2) * Math.exp(onB);
        double sd = Math.exp(stated.value("haul-sd"));
        assertThat(haul(samples))
                .isCloseTo(
                        normal(onA, sd)
                                + normal(onB, sd)
                                - Math.log((a * 0.49 + b * 0.01) / (a + b) * (a * 0.09 + b * 0.81) / (a + b)),
                        EXACT);
    }

    @Test
    void aMatrixMapsStocksToGroups() {
        Composition samples =
                threeGroups(Map.of("a", Map.of("x", 0.8, "y", 0.2), "b", Map.of("y", 0.4, "z", 0.6)), List.of());
        double a = WITHOUT.caught("a", YEAR, 1);
        double b = WITHOUT.caught("b", YEAR, 1);
        assertThat(haul(samples))
                .isCloseTo(-Math.log((0.8 * a * 0.49 + (0.2 * a + 0.4 * b) * 0.01 + 0.6 * b * 0.25) / (a + b)), EXACT);
    }

    @Test
    void anUnassessedGroupIsAMultipleOfTheStocks() {
        Composition samples = threeGroups(Map.of("a", Map.of("x", 1.0), "b", Map.of("y", 1.0)), List.of("z"));
        double a = WITHOUT.caught("a", YEAR, 1);
        double b = WITHOUT.caught("b", YEAR, 1);
        double others = (a + b) * Math.exp(with(samples).value("unassessed-ratio.z"));
        assertThat(haul(samples)).isCloseTo(-Math.log((a * 0.49 + b * 0.01 + others * 0.25) / (a + b + others)), EXACT);
    }

    /** The means are (0, 0) and (3, 10), the sds (1, 1) and (2, 1), and the correlation 1/3 in both. */
    @Test
    void measurementsAreNormalAndAMissingOneIsLeftOut() {
        double[][] pattern = {{1, 1}, {1, 1}, {-1, -1}, {-1, -1}, {1, -1}, {-1, 1}};
        Composition samples = new Composition(
                List.of(),
                List.of("x", "y"),
                Map.of(
                        "a",
                        Arrays.stream(pattern).map(z -> measured(z[0], z[1])).toList(),
                        "b",
                        Arrays.stream(pattern)
                                .map(z -> measured(3 + 2 * z[0], 10 + z[1]))
                                .toList()),
                hauls(List.of(measured(1, 5), measured(2, Double.NaN))),
                Map.of(),
                List.of(),
                false,
                true,
                "");
        double a = WITHOUT.caught("a", YEAR, 1) / (WITHOUT.caught("a", YEAR, 1) + WITHOUT.caught("b", YEAR, 1));
        double whole = a * pairDensity(1, 5) + (1 - a) * pairDensity(-1, -5) / 2;
        double partial = a * Math.exp(-normal(2, 1)) + (1 - a) * Math.exp(-normal(-1, 2));
        assertThat(haul(samples)).isCloseTo(-Math.log(whole * partial), EXACT);
        double baseline = Arrays.stream(pattern)
                .mapToDouble(z -> -Math.log(pairDensity(z[0], z[1]) * pairDensity(z[0], z[1]) / 2))
                .sum();
        assertThat(with(samples).total() - haul(samples) - WITHOUT.total()).isCloseTo(baseline, EXACT);
    }

    private static double pairDensity(double x, double y) {
        return Math.exp(-(x * x - 2 * x * y / 3 + y * y) * 9 / 16) / (2 * Math.PI * Math.sqrt(8.0 / 9));
    }

    /** What the hauls add to the baseline. */
    private static double haul(Composition samples) {
        return with(samples).total()
                - with(samples.withSamples(samples.baseline(), List.of())).total();
    }

    private static Stated with(Composition samples) {
        return WITHOUT.restate(summed().composition(samples));
    }

    private static JointAssessment.Builder summed() {
        return pair().sums(List.of(SummedFleet.of("Catch")));
    }

    private static Composition genotypes(List<Fish> fish, boolean haulEffect) {
        return new Composition(
                List.of("snp"),
                List.of(),
                Map.of("a", MOSTLY_A, "b", NO_A),
                hauls(fish),
                Map.of(),
                List.of(),
                haulEffect,
                true,
                "");
    }

    private static Composition threeGroups(Map<String, Map<String, Double>> groups, List<String> unassessed) {
        return new Composition(
                List.of("snp"),
                List.of(),
                Map.of("x", MOSTLY_A, "y", NO_A, "z", EVEN),
                hauls(List.of(typed(1, "AA"))),
                groups,
                unassessed,
                false,
                true,
                "");
    }

    private static List<Haul> hauls(List<Fish> fish) {
        return fish.isEmpty() ? List.of() : List.of(new Haul("h", "Catch", YEAR, fish, ""));
    }

    private static Fish typed(int age, String alleles) {
        return new Fish(age, List.of(new Fish.Genotype(alleles.substring(0, 1), alleles.substring(1))), List.of());
    }

    private static Fish measured(double x, double y) {
        return new Fish(1, List.of(), List.of(x, y));
    }
}
