package sam.multistock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static sam.multistock.SmallStocks.SAM;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import sam.api.Assessment;
import sam.api.Range;
import sam.api.data.Table;
import sam.api.result.Fit;

class SingleStartsTest {
    /** Each has two optima. The survival sd is near zero at the lower one of the first, and large at that of the second. */
    @Test
    void eachStockEndsAtTheOptimumThatItFindsAlone() {
        Fit small = SAM.fit(noise(92));
        Fit large = SAM.fit(noise(120));

        JointFit joint = JointSam.of(SAM)
                .fit(JointAssessment.builder("pair")
                        .stock("a", small.assessment())
                        .stock("b", large.assessment())
                        .build());

        assertThat(large.warnings()).anyMatch(warning -> warning.contains("another optimum"));
        assertThat(joint.failure()).isEmpty();
        assertThat(joint.objective()).isCloseTo(small.objective() + large.objective(), within(1e-3));
    }

    private static Assessment noise(int seed) {
        Random random = new Random(seed);
        Assessment stock = SmallStocks.stock(new Range(2001, 2010), new Range(1, 4));
        for (String name : List.of("Catch", "Survey")) {
            stock = SmallStocks.withFleet(
                    stock,
                    name,
                    fleet -> fleet.withObservations(Table.of(
                            fleet.years(),
                            fleet.ages(),
                            (year, age) ->
                                    fleet.observations().get(year, age) * Math.exp(0.3 * random.nextGaussian()))));
        }
        return stock;
    }
}
