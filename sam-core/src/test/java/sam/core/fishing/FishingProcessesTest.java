package sam.core.fishing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import sam.api.AgeSet;
import sam.api.InputException;
import sam.api.distribution.MultivariateNormal;
import sam.api.distribution.Normal;
import sam.api.fishing.FishingProcess;
import sam.api.settings.Choice;
import sam.autodiff.Var;
import sam.core.StubContext;

class FishingProcessesTest {
    private static final String PARAMETERS =
            "level-rho=0.5 level-sd=0.4 level-intercept=-0.25 selection-rho=0.8 selection-sd=0.1 selection-intercept.1=-0.2 selection-intercept.2=0.1";

    /** From V = -1 and U = (-1, 0.25), the means are V = -0.75 and U = (-1, 0.3). */
    @Test
    void separableDensityIsThatOfLevelAndSelectionOverN() {
        StubContext context = new StubContext(StubContext.values(PARAMETERS));
        FishingProcess.Dynamics dynamics = separable(context);
        MultivariateNormal next = dynamics.next(2001, vars(-2, -0.75, -0.25));
        // V = -0.35 and U = (-0.8, 0.2), which are 1, 2 and -1 sds from their means.
        double expected = (1 + 4 + 1) / 2.0 + Math.log(0.4 * 0.1 * 0.1) + Math.log(3);
        assertThat(negativeLogKernel(next, vars(-1.15, -0.15, 0.25))).isCloseTo(expected, within(1e-12));
        assertThat(dynamics.logFlatDensity()).isEqualTo(-Math.log(3));
        assertThat(context.declared())
                .containsExactlyInAnyOrderElementsOf(
                        StubContext.values(PARAMETERS).keySet());
    }

    @Test
    void oneSeparableStateIsTheLevelAlone() {
        StubContext context = new StubContext(StubContext.values(PARAMETERS));
        MultivariateNormal next = separable(context, "1-4").next(2001, vars(-1));
        assertThat(negativeLogKernel(next, vars(-0.35))).isCloseTo(0.5 + Math.log(0.4), within(1e-12));
        assertThat(context.declared()).containsExactly("level-rho", "level-sd", "level-intercept");
    }

    @Test
    void agesOutsideTheStockAreLeftOut() {
        StubContext context = new StubContext(Map.of());
        String[] states = {"0", "2", "3-5", "6-7"};
        RandomWalkFishing.Options walk =
                new RandomWalkFishing.Options(sets(states), Choice.of("constant"), StepCorrelation.AR1);
        for (FishingProcess.Dynamics dynamics :
                List.of(separable(context, states), new RandomWalkFishing().define(walk, context))) {
            assertThat(dynamics.ages()).containsExactly(2, 3, 4);
            assertThat(dynamics.start(age -> age)).containsExactly(2, 3);
            assertThat(dynamics.logF(4, vars(-1, -2)).value()).isEqualTo(-2);
            assertThat(dynamics.next(2001, vars(-1, -2)).size()).isEqualTo(2);
        }
    }

    @Test
    void statesThatAreAllOutsideTheStockAreRefused() {
        assertThatThrownBy(() -> separable(new StubContext(Map.of()), "5", "6-7"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("[5, 6-7] is among the stock's ages, 1-4");
    }

    private static FishingProcess.Dynamics separable(StubContext context, String... states) {
        return new SeparableFishing().define(new SeparableFishing.Options(sets(states)), context);
    }

    private static List<AgeSet> sets(String... states) {
        return Stream.of(states).map(AgeSet::parse).toList();
    }

    private static List<Var> vars(double... values) {
        return DoubleStream.of(values).mapToObj(Var::of).toList();
    }

    /** The negative log density, less its terms in 2 pi. */
    private static double negativeLogKernel(MultivariateNormal normal, List<Var> values) {
        List<Var> standardised = new ArrayList<>();
        double sum = 0;
        for (int i = 0; i < normal.size(); i++) {
            Normal next = normal.correlation().next(standardised);
            standardised.add(values.get(i)
                    .minus(normal.means().get(i))
                    .dividedBy(normal.sds().get(i)));
            sum += standardised
                            .get(i)
                            .minus(next.mean())
                            .dividedBy(next.sd())
                            .square()
                            .value()
                    / 2;
            sum += next.sd().times(normal.sds().get(i)).log().value();
        }
        return sum;
    }
}
