package sam.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import sam.api.Range;
import sam.api.data.Table;

class WeightStudyTest {
    private static final Range YEARS = new Range(1, 20);
    private static final Range AGES = new Range(1, 2);
    private static final Table ONES = Table.filled(YEARS, AGES, 1);

    @Test
    void theAverageLagsSteadyGrowthByAKnownAmount() {
        Table weights = Table.of(YEARS, AGES, (year, age) -> age * Math.pow(2, year));
        double lag = Math.log(5 / (1 + 1 / 2.0 + 1 / 4.0 + 1 / 8.0 + 1 / 16.0));

        assertThat(WeightStudy.rmse(new WeightStudy.Case("growing", weights, ONES, ONES), WeightStudy::average))
                .containsExactly(new double[] {lag + Math.log(2), lag + Math.log(4), lag + Math.log(8)}, within(1e-12));
    }

    @Test
    void onlyTheLastTenYearsCountAndNoMethodSeesThem() {
        List<Integer> targets = new ArrayList<>();
        WeightStudy.rmse(new WeightStudy.Case("level", ONES, ONES, ONES), past -> (year, age) -> {
            assertThat(year - past.years().last()).isBetween(1, WeightStudy.HORIZONS);
            targets.add(year);
            return 1;
        });

        assertThat(targets).hasSize(10 * WeightStudy.HORIZONS * AGES.size()).hasSameElementsAs(new Range(11, 20));
    }
}
