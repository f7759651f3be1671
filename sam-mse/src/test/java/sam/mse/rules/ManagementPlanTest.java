package sam.mse.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sam.api.Range;
import sam.api.data.Stock;
import sam.api.harvest.AssessedStock;
import sam.api.harvest.HarvestRule;
import sam.api.settings.AgreedPoint;

class ManagementPlanTest {
    private static final ManagementPlan PLAN = new ManagementPlan();

    /** A stock that yields 1000 for each unit of F, whose SSB was half as large the year before, and loses the catch by the year after. */
    private record Known(double ssb, double previousQuota, double carriedOver)
            implements HarvestRule.Context, AssessedStock {
        @Override
        public int year() {
            return 2030;
        }

        @Override
        public Stock data() {
            throw new UnsupportedOperationException();
        }

        @Override
        public OptionalDouble given(AgreedPoint point) {
            return OptionalDouble.empty();
        }

        @Override
        public AssessedStock assessment() {
            return this;
        }

        @Override
        public Range years() {
            return Range.of(2029);
        }

        @Override
        public double ssb(int year) {
            return year == 2029 ? ssb / 2 : Double.NaN;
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
            return 1000 * fbar;
        }

        @Override
        public double ssbAt(double fbar) {
            return ssb;
        }

        @Override
        public double nextSsbAt(double fbar) {
            return ssb - catchAt(fbar);
        }

        @Override
        public double fbarLeaving(double nextSsb) {
            return Math.max(0, (ssb - nextSsb) / 1000);
        }
    }

    @ParameterizedTest
    @CsvSource({
        // SSB, last quota, lowerTrigger, ssbYear, suspendBelow, suspendBeyond, quota
        "2000, 300,    ,  0,    ,    , 300",
        " 500, 300,    ,  0,    ,    , 150",
        " 100, 300,    ,  0,    ,    ,  50",
        " 700, 300, 400,  0,    ,    , 175",
        " 300, 300, 400,  0,    ,    ,  50",
        "1000, 300,    , -1,    ,    , 150",
        " 650, 300,    ,  1,    ,    , 150",
        "2000, 200,    ,  0,    ,    , 250",
        "2000, 400,    ,  0,    ,    , 320",
        " 500, 300,    ,  0, 400,    , 240",
        "2000, 200,    ,  0,    , 0.4, 300",
        "2000, 220,    ,  0,    , 0.4, 275"
    })
    void theQuotaFollowsEachClause(
            double ssb,
            double last,
            @Nullable Double lower,
            int year,
            @Nullable Double below,
            @Nullable Double beyond,
            double quota) {
        ManagementPlan.Options options =
                new ManagementPlan.Options(0.3, 1000.0, 0.05, lower, year, 0.25, 0.2, below, beyond, 0, 0, 0);
        assertThat(PLAN.quota(options, new Known(ssb, last, 0))).isCloseTo(quota, within(1e-6));
    }

    @Test
    void bankingAndBorrowingTakeTurnsAndStopBelowTheTrigger() {
        ManagementPlan.Options both =
                new ManagementPlan.Options(0.3, 1000.0, 0, null, 0, null, null, null, null, 0, 0.1, 0.2);
        assertThat(PLAN.banked(both, new Known(2000, 300, 0), 300)).isEqualTo(30);
        assertThat(PLAN.banked(both, new Known(2000, 300, 30), 300)).isEqualTo(-60);
        assertThat(PLAN.banked(both, new Known(2000, 300, -60), 300)).isEqualTo(30);
        assertThat(PLAN.banked(both, new Known(900, 300, 30), 270)).isZero();
    }
}
