package sam.integration.slips;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static sam.integration.slips.NoisyStock.AGES;
import static sam.integration.slips.NoisyStock.YEARS;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.Range;
import sam.api.checks.Slips;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;
import sam.core.Sam;
import sam.integration.slips.NoisyStock.Part;

/** Each kind of slip, in each table where it can occur, gives one warning that says where it is and what is right. */
class SlipsTest {
    private static final NoisyStock CLEAN = NoisyStock.of(1);

    private static void assertTold(NoisyStock stock, String... words) {
        assertThat(stock.slips()).singleElement().asString().contains(words);
    }

    private static List<String> slips(Stock stock, ModelSettings.Builder settings) {
        return Slips.untold(new Assessment(stock, settings.build()));
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "EGGS")
    void aCellWithASlippedPointIsMended(Part part) {
        int age = 4;
        for (int year : List.of(YEARS.first(), 2012, YEARS.last())) {
            NoisyStock rounded =
                    CLEAN.with(part, (y, a) -> Math.round(1000 * CLEAN.get(part).get(y, a)) / 1000.0);
            boolean observed = part.compareTo(Part.EGGS) <= 0;
            String right = BigDecimal.valueOf(rounded.get(part).get(year, age))
                    .stripTrailingZeros()
                    .toPlainString();
            assertTold(
                    rounded.times(part, Range.of(year), Range.of(age), observed ? 0.01 : 0.1),
                    "in " + year + " at age 4 is",
                    "should be " + right);
        }
    }

    @Test
    void aZeroThatArithmeticLeftInexactIsNoGuideToTheOtherYears() {
        NoisyStock inexact = CLEAN.times(Part.DISCARD_WEIGHT, new Range(2008, 2011), Range.of(1), 1e-17);
        assertThat(inexact.slips())
                .isEqualTo(CLEAN.times(Part.DISCARD_WEIGHT, new Range(2008, 2011), Range.of(1), 0)
                        .slips());
    }

    @ParameterizedTest
    @CsvSource({
        "STOCK_WEIGHT,1,10",
        "STOCK_WEIGHT,3,1000",
        "STOCK_WEIGHT,6,0.1",
        "CATCH_WEIGHT,4,0.1",
        "MATURITY,5,0.1",
        "MATURITY,6,0.1",
        "NATURAL_MORTALITY,1,10",
        "NATURAL_MORTALITY,3,10",
        "NATURAL_MORTALITY,6,0.1",
        "M_BEFORE_SPAWNING,1,0.1"
    })
    void anAgeThatIsWrongInEveryYearIsSeenBesideTheOthers(Part part, int age, double factor) {
        Table table = CLEAN.get(part);
        NoisyStock steady =
                CLEAN.with(part, (_year, a) -> table.get(2010, a) + (a == 1 && part == Part.STOCK_WEIGHT ? 0.1 : 0));
        assertTold(steady.times(part, YEARS, Range.of(age), factor), "in 2006-2020 at age " + age);
    }

    @ParameterizedTest
    @CsvSource({"STOCK_WEIGHT", "NATURAL_MORTALITY", "MATURITY"})
    void aZeroAmongOrdinaryValuesIsTold(Part part) {
        assertTold(CLEAN.times(part, Range.of(2020), Range.of(5), 0), "in 2020 at age 5 is 0", "probably be about");
    }

    @Test
    void otherZerosDoNotLowerWhatAZeroShouldBe() {
        NoisyStock level = CLEAN.with(Part.STOCK_WEIGHT, (year, age) -> age == 6 && year < 2010 ? 0 : 0.5 * age);
        assertTold(level, "in 2006-2009 at age 6 is 0", "probably be about 3");
    }

    @ParameterizedTest
    @EnumSource(names = {"CATCH", "SPRING", "EGGS", "STOCK_WEIGHT", "CATCH_WEIGHT", "LANDING_WEIGHT", "DISCARD_WEIGHT"})
    void yearsInOtherUnitsAreNamedFromFirstToLast(Part part) {
        for (Range years : List.of(new Range(2006, 2009), new Range(2011, 2013), new Range(2016, 2020))) {
            assertTold(
                    CLEAN.times(part, years, CLEAN.get(part).ages(), 1000),
                    "of " + years + " should be divided by 1000");
        }
    }

    @Test
    void aTenfoldValueOfAnIndexIsTold() {
        assertTold(CLEAN.times(Part.EGGS, Range.of(2012), Range.of(Fleet.NO_AGE), 10), "survey 'Eggs' in 2012 is");
    }

    @Test
    void theOtherWeightsShowWhichYearsAreRight() {
        assertTold(
                CLEAN.times(Part.STOCK_WEIGHT, new Range(2006, 2017), AGES, 1000),
                "grams",
                "2006-2017 should be divided by 1000");
    }

    @ParameterizedTest
    @CsvSource({"STOCK_WEIGHT,stock", "LANDING_WEIGHT,landing", "DISCARD_WEIGHT,discard"})
    void aTableInGramsIsSetAgainstTheCatchWeights(Part part, String name) {
        assertTold(
                CLEAN.times(part, YEARS, AGES, 1000),
                "the " + name + " weight in 2006-2020",
                "the catch weight",
                "grams");
    }

    @Test
    void aWholeTableOfMortalityOrMaturityCanBeOff() {
        assertTold(CLEAN.times(Part.NATURAL_MORTALITY, YEARS, AGES, 10), "2006-2020", "probably be 0.24");
        assertTold(CLEAN.times(Part.MATURITY, YEARS, AGES, 0.1), "2006-2020 is below 0.2 at every age");
        assertTold(CLEAN.times(Part.MATURITY, YEARS, AGES, 0), "2006-2020 is 0 at every age", "SSB");
    }

    @ParameterizedTest
    @CsvSource({"CATCH,1,2006,2020", "CATCH,100,2006,2020", "CATCH,1,2020,2020", "SPRING,1,2006,2011"})
    void proportionsAreNotNumbers(Part part, int whole, int first, int last) {
        Table table = CLEAN.get(part);
        Range years = new Range(first, last);
        NoisyStock shares = CLEAN.with(
                part,
                (y, a) -> table.get(y, a)
                        * (years.contains(y)
                                ? whole
                                        / AGES.toList().stream()
                                                .mapToDouble(b -> table.get(y, b))
                                                .sum()
                                : 1));
        assertTold(shares, "sums to " + whole + " over the ages in " + years + ";", "proportions");
    }

    @ParameterizedTest
    @EnumSource(names = {"CATCH", "AUTUMN", "EGGS"})
    void aRepeatedRowNamesBothYears(Part part) {
        assertTold(CLEAN.repeated(part, 2020), "in 2020 repeats the row of 2019");
        assertTold(CLEAN.repeated(part, 2007).repeated(part, 2008), "in 2007-2008 repeats the row of 2006");
    }

    @Test
    void aRepeatedRowIsSeenThroughAnotherEffort() {
        assertTold(CLEAN.repeated(Part.SPRING, 2015).times(Part.SPRING, Range.of(2015), AGES, 1.3), "row of 2014");
    }

    @ParameterizedTest
    @EnumSource(names = {"CATCH", "SPRING", "STOCK_WEIGHT", "CATCH_WEIGHT", "MATURITY", "NATURAL_MORTALITY"})
    void aShiftedRowIsToldWithItsDirection(Part part) {
        assertTold(CLEAN.shifted(part, 2020, 1, true), "in 2020 seems shifted", "younger");
        assertTold(CLEAN.shifted(part, 2012, -1, false), "in 2012 seems shifted", "older");
    }

    @Test
    void aSurveyIsSeenTwiceWhenItIsRescaledRoundedOrCut() {
        Table spring = CLEAN.get(Part.SPRING);
        assertTold(CLEAN.with(Part.AUTUMN, spring), "survey 'Autumn' repeats survey 'Spring' in 2006-2020;");
        assertTold(CLEAN.with(Part.AUTUMN, (y, a) -> (double) Math.round(50 * spring.get(y, a))), "times 50");
        assertTold(
                CLEAN.with(Part.AUTUMN, Table.of(new Range(2015, 2020), new Range(2, 4), spring::get)),
                "'Spring' in 2015-2020");
        assertTold(CLEAN.with(Part.EGGS, (y, _age) -> spring.get(y, 2)), "'Eggs' repeats survey 'Spring'");
    }

    @Test
    void aSurveyWhoseHeaderIsAYearOffIsSeenByItsYearClasses() {
        Table early = new Table(
                new Range(2006, 2019),
                AGES,
                Table.of(new Range(2007, 2020), AGES, CLEAN.get(Part.SPRING)::get)
                        .values());
        assertTold(CLEAN.with(Part.SPRING, early), "'Spring' in 2006-2019", "should probably be 2007-2020");
    }

    @Test
    void aPlusGroupThatMovesIsToldUnlessTheSettingsGatherIt() {
        Table caught = CLEAN.get(Part.CATCH);
        NoisyStock cut = CLEAN.with(Part.CATCH, (y, a) -> y <= 2011 && a == 6 ? Double.NaN : caught.get(y, a));
        NoisyStock moved = cut.with(
                Part.CATCH, (y, a) -> cut.get(Part.CATCH).get(y, a) + (y <= 2011 && a == 5 ? caught.get(y, 6) : 0));
        assertThat(cut.slips()).isEmpty();
        assertTold(moved, "in 2006-2011 ends at age 5", "plus group");
        assertThat(slips(moved.stock(), ModelSettings.builder().plusGroup(5))).isEmpty();
    }

    @Test
    void aCatchOfZeroMayBeAClosureUnlessItIsTheLastOrIsListed() {
        NoisyStock closed = CLEAN.times(Part.CATCH, new Range(2010, 2011), AGES, 0);
        assertTold(closed, "0 at every age in 2010-2011", "closedYears");
        assertThat(slips(closed.stock(), ModelSettings.builder().closedYears(List.of(2010, 2011))))
                .isEmpty();
        assertThat(CLEAN.times(Part.CATCH, Range.of(2020), AGES, 0).slips()).isEmpty();
        assertThat(CLEAN.times(Part.CATCH, Range.of(2010), AGES, Double.NaN).slips())
                .isEmpty();
    }

    @Test
    void dataThatTheModelLeavesOutAreNotJudged() {
        Stock stock = CLEAN.times(Part.STOCK_WEIGHT, Range.of(2007), AGES, 1000)
                .repeated(Part.AUTUMN, 2015)
                .stock();
        ModelSettings.Builder settings = ModelSettings.builder();
        assertThat(slips(stock, settings)).hasSize(2);
        settings.years(new Range(2008, 2020))
                .fleet("Autumn", FleetSettings.builder().used(false).build());
        assertThat(slips(stock, settings)).isEmpty();
    }

    @Test
    void theRowsThatOnlyAForecastUsesAreJudged() {
        Table weight = CLEAN.get(Part.STOCK_WEIGHT);
        assertTold(
                CLEAN.with(
                        Part.STOCK_WEIGHT,
                        Table.of(
                                new Range(2006, 2022),
                                AGES,
                                (y, a) -> y > 2020 ? 1000 * weight.get(2020, a) : weight.get(y, a))),
                "2021-2022 should be divided");
    }

    @ParameterizedTest
    @CsvSource({
        "MATURITY,100,maturity in 2012 at age 4,not a percentage",
        "LANDED_FRACTION,100,landed fraction in 2012 at age 4,not a percentage",
        "F_BEFORE_SPAWNING,100,fraction of F before spawning in 2012,not a percentage",
        "M_BEFORE_SPAWNING,NaN,fraction of M before spawning in 2012,missing",
        "STOCK_WEIGHT,-1,stock weight in 2012 at age 4,negative",
        "CATCH_WEIGHT,NaN,catch weight in 2012 at age 4,missing",
        "LANDING_WEIGHT,-1,landing weight in 2012 at age 4,negative",
        "DISCARD_WEIGHT,NaN,discard weight in 2012 at age 4,missing",
        "NATURAL_MORTALITY,Infinity,natural mortality in 2012 at age 4,infinite",
        "SPRING,Infinity,Spring' in 2012 at age 4,infinite"
    })
    void dataInMemoryGetTheRangeChecks(Part part, double factor, String place, String cause) {
        Assessment wrong =
                CLEAN.times(part, Range.of(2012), Range.of(4), factor).assessment();
        assertThatThrownBy(() -> Sam.create().fit(wrong))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(place, cause);
    }

    @Test
    void aShortTableAndAnObservationOfNoWeightAreRefusedInMemory() {
        Assessment early = CLEAN.with(
                        Part.MATURITY, Table.of(new Range(2006, 2019), AGES, CLEAN.get(Part.MATURITY)::get))
                .assessment();
        assertThatThrownBy(() -> Sam.create().outline(early))
                .hasMessageContaining("maturity in 2020 at age 1 is missing");
        Stock stock = CLEAN.stock();
        Stock weightless = stock.withFleets(
                List.of(stock.fleets().get(0), stock.fleets().get(1).withWeights(Table.filled(YEARS, AGES, 0))));
        assertThatThrownBy(() -> Sam.create().outline(new Assessment(weightless, early.settings())))
                .hasMessageContainingAll("'Spring'", "weight of 0");
    }

    @Test
    void dataInMemoryAreWarnedOfByTheOutlineAndTheFit() {
        NoisyStock wrong = CLEAN.repeated(Part.CATCH, 2020);
        assertThat(wrong.slips()).hasSize(1);
        assertThat(Sam.create().outline(wrong.assessment()).warnings()).containsAll(wrong.slips());
        assertThat(Sam.create().fit(wrong.assessment()).warnings()).containsAll(wrong.slips());
    }
}
