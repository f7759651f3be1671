package sam.forecast.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import sam.api.Range;

class ResampledRecruitsTest {
    private static final int DRAWS = 20_000;
    private static final List<Range> POOLS = List.of(new Range(2010, 2013), new Range(2012, 2013));

    private static int[] years(Range pool) {
        Random random = new Random(1);
        return IntStream.range(0, DRAWS)
                .map(row -> ResampledRecruits.pastYear(pool, POOLS, random))
                .toArray();
    }

    @Test
    void stocksWithOtherPoolsOfRecruitsTakeTheSameYearWhereTheyCan() {
        int[] wide = years(POOLS.get(0));
        int[] narrow = years(POOLS.get(1));

        assertThat(IntStream.range(0, DRAWS).filter(row -> wide[row] >= 2012 && wide[row] != narrow[row]))
                .isEmpty();
        for (int year : POOLS.get(0)) {
            assertThat(IntStream.of(wide).filter(each -> each == year).count() / (double) DRAWS)
                    .isCloseTo(0.25, within(0.015));
            assertThat(IntStream.of(narrow).filter(each -> each == year).count() / (double) DRAWS)
                    .isCloseTo(year < 2012 ? 0 : 0.5, within(0.015));
        }
    }
}
