package sam.mse.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sam.api.Range;
import sam.api.data.Biology;
import sam.api.data.Fishery;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.harvest.AssessedStock;
import sam.api.harvest.HarvestRule;
import sam.api.settings.AgreedPoint;

/** Quotas worked by hand. Fmsy is 0.2, MSY Btrigger 1000 and Blim 400. */
class RulesTest {
    private static final Range YEARS = new Range(2019, 2024);
    private static final Range AGES = new Range(1, 2);

    @Test
    void constantFTakesItsOwnTargetOrFmsyWhateverTheSsb() {
        Known known = new Known(10, new Linear(500, 0));

        assertThat(new ConstantF().quota(new ConstantF.Options(0.5), known)).isEqualTo(250);
        assertThat(new ConstantF().quota(new ConstantF.Options(null), known)).isEqualTo(100);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "at the target, 2000, 0, 400, 400",
        "a rise is cut to 25%, 2000, 0, 200, 250",
        "a fall is cut to 20%, 2000, 0, 1000, 800",
        "the limits hold at the trigger, 1000, 0, 100, 125",
        "no limit after a closure, 2000, 0, 0, 400",
        "below the trigger F is 0.16 and the fall is free, 800, 0, 1000, 128",
        "below the trigger the rise is free, 800, 0, 10, 128",
        "F is 0.2 x 800 (1 - F) / 1000 = 0.16 / 1.16, 800, 1, 100, 110.344828",
        "cut to leave Blim, 420, 0, 100, 20",
        "closed if Blim is out of reach, 300, 0, 100, 0",
        "Blim overrides the limit on a fall, 1000, 0, 1000, 600"
    })
    void theIcesRule(String name, double biomass, double beforeSpawning, double previous, double quota) {
        IcesRule rule = new IcesRule();

        assertThat(rule.quota(rule.describe().defaults(), new Known(previous, new Linear(biomass, beforeSpawning))))
                .isCloseTo(quota, within(1e-5));
    }

    @Test
    void theIcesRulesOptionsReplaceTheGivenPoints() {
        IcesRule.Options options = new IcesRule.Options(0.5, 600.0, 0.0, null, null);

        assertThat(new IcesRule().quota(options, new Known(1, new Linear(300, 0))))
                .isCloseTo(75, within(1e-6));
    }

    /** The survey's biomass is 3 times 100, 1, 2, 3, 4 and 5 in the six years. */
    @ParameterizedTest
    @CsvSource({"2, 3, 1, 2, 225", "1, 1, 1, 2, 125", "2, 3, 0.8, 2, 180", "2, 3, 1, 0.2, 120", "3, 3, 1, 2, 80"})
    void theIndexRule(int recent, int earlier, double multiplier, double maxIncrease, double quota) {
        IndexRule.Options options = new IndexRule.Options(null, recent, earlier, multiplier, maxIncrease, 0.2);

        assertThat(new IndexRule().quota(options, new Known(100, new Linear(0, 0))))
                .isCloseTo(quota, within(1e-9));
    }

    @Test
    void theIndexRuleWeighsTheAges() {
        IndexRule.Options options = new IndexRule.Options("Old", 1, 1, 1, null, null);

        // Age 1 stays at 1 and age 2, of twice the weight, goes from 1 to 4.
        assertThat(new IndexRule().quota(options, new Known(100, new Linear(0, 0))))
                .isCloseTo(300, within(1e-9));
    }

    @Test
    void theIndexRuleRefusesTooShortASurvey() {
        IndexRule.Options options = new IndexRule.Options("Old", 2, 3, 1, null, null);

        assertThatThrownBy(() -> new IndexRule().quota(options, new Known(100, new Linear(0, 0))))
                .hasMessage("Old has 2 years of data, but the rule compares 5");
    }

    private record Known(double previousQuota, AssessedStock assessment) implements HarvestRule.Context {
        @Override
        public int year() {
            return 2026;
        }

        @Override
        public Stock data() {
            Table ones = Table.filled(YEARS, AGES, 1);
            Table weights = Table.of(YEARS, AGES, (year, age) -> age);
            return new Stock(
                    "Sums",
                    List.of(
                            Fleet.catches("Catch", ones, new Fishery(ones, ones, ones, ones, ones)),
                            Fleet.survey(
                                    "Old",
                                    Table.of(
                                            new Range(2019, 2020),
                                            AGES,
                                            (year, age) -> year == 2020 && age == 2 ? 4 : 1),
                                    0),
                            Fleet.survey(
                                    "New", Table.of(YEARS, AGES, (year, age) -> year == 2019 ? 100 : year - 2019), 0)),
                    new Biology(ones, weights, ones, ones));
        }

        @Override
        public OptionalDouble given(AgreedPoint point) {
            Double value = Map.of(AgreedPoint.FMSY, 0.2, AgreedPoint.MSY_BTRIGGER, 1000.0, AgreedPoint.BLIM, 400.0)
                    .get(point);
            return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
        }
    }

    /** The catch is F times the biomass, and what is not caught is next year's SSB. */
    private record Linear(double biomass, double beforeSpawning) implements AssessedStock {
        @Override
        public Range years() {
            return YEARS;
        }

        @Override
        public double ssb(int year) {
            return Double.NaN;
        }

        @Override
        public double fbar(int year) {
            return Double.NaN;
        }

        @Override
        public double recruitment(int year) {
            return Double.NaN;
        }

        @Override
        public double catchAt(double fbar) {
            return fbar * biomass;
        }

        @Override
        public double ssbAt(double fbar) {
            return biomass - beforeSpawning * catchAt(fbar);
        }

        @Override
        public double nextSsbAt(double fbar) {
            return biomass - catchAt(fbar);
        }

        @Override
        public double fbarLeaving(double nextSsb) {
            return Math.max(0, 1 - nextSsb / biomass);
        }
    }
}
