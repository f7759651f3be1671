package sam.multistock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static sam.multistock.SmallStocks.AGES;
import static sam.multistock.SmallStocks.CONSTANT;
import static sam.multistock.SmallStocks.SURVEY_TIME;
import static sam.multistock.SmallStocks.YEARS;
import static sam.multistock.SmallStocks.caught;
import static sam.multistock.SmallStocks.pair;
import static sam.multistock.SmallStocks.stock;
import static sam.multistock.SmallStocks.surveyed;
import static sam.multistock.Stated.normal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import sam.api.Range;
import sam.api.settings.Choice;
import sam.multistock.settings.ErrorCorrelation;
import sam.multistock.settings.ScaledFishing;
import sam.multistock.settings.SharedParameter;
import sam.multistock.settings.SummedFleet;

/** The terms of correlated errors, shared parameters, sums and scaled F, worked by hand. */
class LinkTermsTest {
    private static final Offset<Double> EXACT = within(1e-9);
    private static final Range LATER = new Range(YEARS.first() + 1, YEARS.last());

    @Test
    void recruitsAreBivariateNormalInTheYearsThatBothStocksHave() {
        JointAssessment.Builder pair = pair().stock("b", stock(new Range(2003, 2008), AGES));
        Stated apart = new Stated(pair);
        Stated joined = apart.restate(pair.correlations(List.of(new ErrorCorrelation.Recruits(List.of(), false, ""))));
        double rho = Math.tanh(joined.value("stock-correlation.recruitment.a.b"));
        assertThat(joined.total() - apart.total())
                .isCloseTo(
                        sum(
                                new Range(2004, 2006),
                                year -> gain(error(apart, "a", year, 1), error(apart, "b", year, 1), rho)),
                        EXACT);
    }

    @Test
    void recruitsOfOneYearClassArriveInDifferentYears() {
        JointAssessment.Builder pair = pair().stock("b", stock(YEARS, new Range(3, 5)));
        Stated apart = new Stated(pair);
        Stated joined = apart.restate(pair.correlations(List.of(new ErrorCorrelation.Recruits(List.of(), true, ""))));
        double rho = Math.tanh(joined.value("stock-correlation.recruitment.a.b"));
        assertThat(joined.total() - apart.total())
                .isCloseTo(
                        sum(
                                new Range(2002, 2004),
                                year -> gain(error(apart, "a", year, 1), recruitError(apart, "b", year + 2, 3), rho)),
                        EXACT);
    }

    @Test
    void threeStocksHaveATrivariateNormal() {
        JointAssessment.Builder three = pair().stock("c", stock());
        Stated apart = new Stated(three);
        Stated joined = apart.restate(three.correlations(List.of(new ErrorCorrelation.Recruits(List.of(), false, ""))));
        double ab = Math.tanh(joined.value("stock-correlation.recruitment.a.b"));
        double ac = Math.tanh(joined.value("stock-correlation.recruitment.a.c"));
        double bc = ab * ac
                + Math.tanh(joined.value("stock-correlation.recruitment.b.c"))
                        * Math.sqrt((1 - ab * ab) * (1 - ac * ac));
        double determinant = 1 - ab * ab - ac * ac - bc * bc + 2 * ab * ac * bc;
        double expected = sum(LATER, year -> {
            double x = error(apart, "a", year, 1);
            double y = error(apart, "b", year, 1);
            double z = error(apart, "c", year, 1);
            double form = x * x * (1 - bc * bc)
                    + y * y * (1 - ac * ac)
                    + z * z * (1 - ab * ab)
                    + 2 * (x * y * (ac * bc - ab) + x * z * (ab * bc - ac) + y * z * (ab * ac - bc));
            return (Math.log(determinant) + form / determinant - x * x - y * y - z * z) / 2;
        });
        assertThat(joined.total() - apart.total()).isCloseTo(expected, EXACT);
    }

    @Test
    void survivorsHaveACorrelationForEachAge() {
        Stated apart = new Stated(pair());
        Stated joined = apart.restate(pair().correlations(
                        List.of(new ErrorCorrelation.Survivors(List.of(), Optional.empty(), Choice.of("free"), ""))));
        double expected = sum(
                new Range(2, 3),
                age -> sum(
                        LATER,
                        year -> gain(
                                error(apart, "a", year, age),
                                error(apart, "b", year, age),
                                Math.tanh(joined.value("stock-correlation.survival.a.b." + age)))));
        assertThat(joined.total() - apart.total()).isCloseTo(expected, EXACT);
    }

    @Test
    void anyTwoAgesCanBeCorrelated() {
        Stated apart = new Stated(pair());
        Stated joined =
                apart.restate(pair().correlations(List.of(new ErrorCorrelation.Between(Map.of("a", 3, "b", 1), ""))));
        double rho = Math.tanh(joined.value("stock-correlation.a-3.b-1"));
        assertThat(joined.total() - apart.total())
                .isCloseTo(
                        sum(LATER, year -> gain(error(apart, "a", year, 3), error(apart, "b", year, 1), rho)), EXACT);
    }

    @Test
    void aSharedCurveAndASharedParameterTakeTheFirstStocksValues() {
        List<String> both = List.of("a", "b");
        Stated shared = new Stated(pair().shared(List.of(
                SharedParameter.of("catchability.Survey", both), SharedParameter.of("recruitment.level", both))));
        assertThat(shared.parameters()).doesNotContain("b: catchability.Survey.1-3", "b: recruitment.level");
        double surveyed = sum(
                YEARS,
                year -> sum(
                        AGES,
                        age -> normal(
                                Math.log(surveyed(year, age) / shared.alive("b", year, age, SURVEY_TIME))
                                        - shared.value("a: catchability.Survey.1-3"),
                                Math.exp(shared.value("b: observation-sd.Survey.1-3")))));
        assertThat(shared.terms(name -> name.startsWith("b: the observation of Survey")))
                .isCloseTo(surveyed, EXACT);
        double recruited = sum(
                LATER,
                year -> normal(
                        Math.log(shared.numbers("b", year, 1)) - shared.value("a: recruitment.level"),
                        Math.exp(shared.value("b: recruitment-sd.1"))));
        assertThat(shared.terms(name -> name.startsWith("b: N at age 1"))).isCloseTo(recruited, EXACT);
    }

    @Test
    void aSummedCatchIsObservedOnce() {
        Stated stated = new Stated(pair().sums(List.of(SummedFleet.of("Catch"))));
        assertThat(catches(stated)).isCloseTo(summedCatches(stated, YEARS, 1), EXACT);
    }

    @Test
    void partsAreAddedInTheSummedYearsAndStayApartInTheOthers() {
        Range summed = new Range(2001, 2004);
        Stated stated = new Stated(pair().sums(
                        List.of(new SummedFleet("Catch", List.of(), Optional.of(summed), true, Optional.empty(), ""))));
        double apart = Stream.of("a", "b")
                .mapToDouble(stock -> sum(
                        new Range(2005, 2006),
                        year -> sum(
                                AGES,
                                age -> normal(
                                        Math.log(caught(year, age) / stated.caught(stock, year, age)),
                                        Math.exp(stated.value(stock + ": observation-sd.Catch.1-3"))))))
                .sum();
        assertThat(catches(stated)).isCloseTo(summedCatches(stated, summed, 2) + apart, EXACT);
    }

    @Test
    void aSummedSurveyHasOneCatchabilityAndAnAvailability() {
        Stated stated = new Stated(pair().sums(List.of(
                new SummedFleet("Survey", List.of(), Optional.empty(), false, Optional.of(CONSTANT), ""))));
        double availability = Math.exp(stated.value("availability.Survey.b.1-3"));
        double expected = sum(
                YEARS,
                year -> sum(AGES, age -> {
                    double present = stated.alive("a", year, age, SURVEY_TIME)
                            + availability * stated.alive("b", year, age, SURVEY_TIME);
                    return normal(
                            Math.log(surveyed(year, age) / present) - stated.value("a: catchability.Survey.1-3"),
                            Math.exp(stated.value("a: observation-sd.Survey.1-3")));
                }));
        assertThat(stated.terms(name -> name.contains("observation of Survey"))).isCloseTo(expected, EXACT);
    }

    @Test
    void firstYearNumbersThatAreOnlySeenInSumsLieAboutEquilibrium() {
        Stated seen = new Stated(pair().sums(List.of(SummedFleet.of("Catch"))));
        assertThat(seen.total()).isEqualTo(seen.terms(name -> true));
        Stated unseen = new Stated(pair().sums(List.of(SummedFleet.of("Catch"), SummedFleet.of("Survey"))));
        double expected = Stream.of("a", "b")
                .mapToDouble(stock -> {
                    double oldest = unseen.alive(stock, 2001, 2, 1)
                            / (1 - Math.exp(-unseen.fishing(stock, 2001, 3) - SmallStocks.M));
                    return normal(Math.log(unseen.numbers(stock, 2001, 2) / unseen.alive(stock, 2001, 1, 1)), 1)
                            + normal(Math.log(unseen.numbers(stock, 2001, 3) / oldest), 1);
                })
                .sum();
        assertThat(unseen.total() - unseen.terms(name -> true)).isCloseTo(expected, EXACT);
    }

    @Test
    void aRatioOfFWalksFromItsFirstLevel() {
        Stated stated = new Stated(pair().scaledFishing(List.of(ScaledFishing.walk("b", "a"))));
        IntToDoubleFunction walk =
                year -> year == YEARS.first() ? 0 : stated.value("the F ratio of b.Catch in " + year);
        YEARS.forEach(year -> AGES.forEach(age -> assertThat(logRatio(stated, year, age))
                .isCloseTo(stated.value("fishing-ratio.b.Catch.1-3") + walk.applyAsDouble(year), EXACT)));
        double sd = Math.exp(stated.value("fishing-ratio-sd.b.Catch"));
        assertThat(stated.terms(name -> name.contains("F ratio") || name.startsWith("b: F")))
                .isCloseTo(
                        sum(LATER, year -> normal(walk.applyAsDouble(year) - walk.applyAsDouble(year - 1), sd)), EXACT);
    }

    @Test
    void aSmoothRatioOfFAddsAgeYearAndATrendByAge() {
        Choice free = Choice.of("free");
        Stated stated = new Stated(pair().scaledFishing(
                        List.of(new ScaledFishing("b", "a", free, Optional.of(free), Optional.of(free), false, ""))));
        YEARS.forEach(year -> AGES.forEach(age -> assertThat(logRatio(stated, year, age))
                .isCloseTo(
                        stated.value("fishing-ratio.b.Catch." + age)
                                + (year == YEARS.first() ? 0 : stated.value("fishing-ratio-by-year.b.Catch." + year))
                                + (age == 1 ? 0 : stated.value("fishing-ratio-trend.b.Catch." + age))
                                        * (year - YEARS.first())
                                        / 10,
                        EXACT)));
    }

    /** What a correlation adds to the negative log density of two standard normal values. */
    private static double gain(double x, double y, double rho) {
        return (Math.log(1 - rho * rho) + (x * x - 2 * rho * x * y + y * y) / (1 - rho * rho) - x * x - y * y) / 2;
    }

    /** The standardised process error of a stock with the usual ages. */
    private static double error(Stated stated, String stock, int year, int age) {
        if (age == 1) {
            return recruitError(stated, stock, year, 1);
        }
        double survivors =
                stated.alive(stock, year - 1, age - 1, 1) + (age == 3 ? stated.alive(stock, year - 1, 3, 1) : 0);
        return Math.log(stated.numbers(stock, year, age) / survivors)
                / Math.exp(stated.value(stock + ": survival-sd.2-3"));
    }

    private static double recruitError(Stated stated, String stock, int year, int age) {
        return (Math.log(stated.numbers(stock, year, age)) - stated.value(stock + ": recruitment.level"))
                / Math.exp(stated.value(stock + ": recruitment-sd." + age));
    }

    private static double catches(Stated stated) {
        return stated.terms(name -> name.contains("observation of Catch"));
    }

    private static double summedCatches(Stated stated, Range years, int copies) {
        return sum(
                years,
                year -> sum(
                        AGES,
                        age -> normal(
                                Math.log(copies
                                        * caught(year, age)
                                        / (stated.caught("a", year, age) + stated.caught("b", year, age))),
                                Math.exp(stated.value("a: observation-sd.Catch.1-3")))));
    }

    private static double logRatio(Stated stated, int year, int age) {
        return Math.log(stated.fishing("b", year, age) / stated.fishing("a", year, age));
    }

    private static double sum(Range range, IntToDoubleFunction term) {
        return IntStream.rangeClosed(range.first(), range.last())
                .mapToDouble(term)
                .sum();
    }
}
