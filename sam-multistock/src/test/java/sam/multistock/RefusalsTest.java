package sam.multistock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static sam.multistock.SmallStocks.AGES;
import static sam.multistock.SmallStocks.SAM;
import static sam.multistock.SmallStocks.SURVEY_TIME;
import static sam.multistock.SmallStocks.YEARS;
import static sam.multistock.SmallStocks.caught;
import static sam.multistock.SmallStocks.pair;
import static sam.multistock.SmallStocks.stock;
import static sam.multistock.SmallStocks.withFleet;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Table;
import sam.api.settings.Choice;
import sam.api.settings.FleetSettings;
import sam.api.settings.ParameterRule;
import sam.multistock.settings.ErrorCorrelation;
import sam.multistock.settings.ScaledFishing;
import sam.multistock.settings.SharedParameter;
import sam.multistock.settings.SummedFleet;

/** Joint models that cannot be built, and what their messages say. */
class RefusalsTest {
    private static final List<SummedFleet> CATCH = List.of(SummedFleet.of("Catch"));

    @Test
    void summedFleetsMustAgreeInAges() {
        assertRefused(
                pair().stock("b", stock(YEARS, new Range(1, 4))).sums(CATCH),
                "Catch differs between the stocks in its ages",
                "1-3+ in a",
                "1-4+ in b");
    }

    @Test
    void aPlusGroupIsNotTheSameAsOneAge() {
        Assessment older = withFleet(
                stock(YEARS, new Range(1, 4)),
                "Survey",
                fleet -> Fleet.survey("Survey", Table.of(YEARS, AGES, SmallStocks::surveyed), SURVEY_TIME));
        assertRefused(pair().stock("b", older).sums(List.of(SummedFleet.of("Survey"))), "1-3+ in a, but 1-3 in b");
    }

    @Test
    void summedFleetsMustAgreeInYears() {
        assertRefused(
                pair().stock("b", stock(new Range(2002, 2006), AGES)).sums(CATCH),
                "in its years",
                "2001-2006 in a",
                "2002-2006 in b");
    }

    @Test
    void copiesOfASumMustBeEqual() {
        Assessment other = withFleet(
                stock(),
                "Catch",
                fleet -> fleet.withObservations(
                        Table.of(YEARS, AGES, (year, age) -> caught(year, age) + (year == 2004 && age == 2 ? 1 : 0))));
        assertRefused(pair().stock("b", other).sums(CATCH), "in 2004 at age 2", "'parts'");
    }

    @Test
    void stocksThatAreOnlySeenTogetherCannotBeSplit() {
        assertRefused(
                pair().sums(List.of(SummedFleet.of("Catch"), SummedFleet.of("Survey"))),
                "cannot identify the split between a and b");
    }

    @Test
    void unknownNamesAreRefused() {
        assertRefused(pair().sums(List.of(SummedFleet.of("Nets"))), "Nets is no fleet in use of a");
        assertRefused(pair().scaledFishing(List.of(ScaledFishing.walk("c", "a"))), "no stock named 'c'");
        assertRefused(
                pair().shared(List.of(SharedParameter.of("survival-ds", List.of("a", "b")))),
                "The nearest is 'survival-sd'");
        assertRefused(pair().parameterRules(List.of(ParameterRule.fixed("haul-sd", 1))), "haul-sd");
    }

    @Test
    void aLeaderComesFirstAndCoversTheYears() {
        assertRefused(pair().scaledFishing(List.of(ScaledFishing.walk("a", "b"))), "listed before it");
        assertRefused(
                pair().stock("b", stock(new Range(2001, 2008), AGES))
                        .scaledFishing(List.of(ScaledFishing.walk("b", "a"))),
                "needs an F in 2001-2008");
    }

    @Test
    void anErrorIsInOneCorrelationOnly() {
        assertRefused(
                pair().correlations(List.of(
                        new ErrorCorrelation.Recruits(List.of(), false, ""),
                        new ErrorCorrelation.Between(Map.of("a", 1, "b", 2), ""))),
                "a at age 1 are in two correlations");
    }

    @Test
    void stocksWithNoYearInCommonCannotBeCorrelated() {
        assertRefused(
                pair().stock("b", stock(new Range(2010, 2015), AGES))
                        .correlations(List.of(new ErrorCorrelation.Recruits(List.of(), false, ""))),
                "no errors in the same year");
    }

    @Test
    void settingsThatAreNotUsedGetAWarning() {
        Assessment own = new Assessment(
                stock().stock(),
                stock().settings().toBuilder()
                        .fleet(
                                "Catch",
                                FleetSettings.builder()
                                        .fishing(Choice.of("separable"))
                                        .sd(Choice.of("free"))
                                        .build())
                        .build());
        JointAssessment.Builder linked = pair().sums(CATCH).scaledFishing(List.of(ScaledFishing.walk("b", "a")));
        assertThat(new Stated(linked).model().warnings()).isEmpty();
        assertThat(new Stated(linked.stock("b", own)).model().warnings())
                .containsExactly(
                        "the sums of Catch follow the settings of a, and not the different ones of b",
                        "b takes its F from a, so its own settings for the F of Catch are not used");
    }

    private static void assertRefused(JointAssessment.Builder assessment, String... words) {
        assertThatThrownBy(() -> JointSam.of(SAM).outline(assessment.build()))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(words);
    }
}
