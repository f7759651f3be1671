package sam.multistock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static sam.multistock.SmallStocks.SAM;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import sam.api.Assessment;
import sam.api.AssessmentModel;
import sam.api.Range;
import sam.api.data.Table;
import sam.api.result.Fit;
import sam.api.settings.ModelKeys;
import sam.core.FittedModel;
import sam.diagnostics.Batch;
import sam.diagnostics.Jitter;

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

    @Test
    void oneStocksJitteredStartsAreTheJointModelsAndTheFirstOfAJitter() {
        Assessment plain = noise(120);
        Assessment searching = new Assessment(
                plain.stock(),
                plain.settings().toBuilder().set(ModelKeys.JITTERED_STARTS, 2).build());
        AssessmentModel.Builder pair = AssessmentModel.builder("pair").stock("a", noise(92));
        FittedModel ordinary = SAM.fit(pair.stock("b", plain).build());
        FittedModel searched = SAM.fit(pair.stock("b", searching).build());

        Jitter jitter = Jitter.of(ordinary, 2, 0.25, 0, Batch.of(SAM)).first();

        assertThat(searched.objective())
                .isCloseTo(jitter.optima().get(0).first().objective(), within(1e-4));
        assertThat(searched.effort().gradients())
                .isGreaterThan(ordinary.effort().gradients());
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
