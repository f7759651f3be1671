package sam.core.recruitment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sam.api.recruitment.Recruitment;
import sam.autodiff.Var;
import sam.core.StubContext;

class SplineRecruitmentTest {
    /** The values are from numerical quadrature of the manual's formulas. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            COMPENSATORY | 0.01 | 1.1424200170
            COMPENSATORY | 4    | 0.8980137937
            COMPENSATORY | 30   | 0.4424230797
            SMOOTH       | 0.01 | 1.0548045603
            SMOOTH       | 4    | 1.2992107837
            SMOOTH       | 30   | 1.7548014976
            FREE         | 0.01 | 1.0986122887
            FREE         | 4    | 1.2985240792
            FREE         | 30   | 1.0986285143
            CONVEX       | 0.01 | 0.3566687278
            CONVEX       | 4    | -2.3480149554
            CONVEX       | 30   | -3.9718197968
            """)
    void givesTheWorkedValue(SplineRecruitment.Shape shape, double ssb, double logPerSpawner) {
        Recruitment.Curve curve = new SplineRecruitment()
                .define(
                        new SplineRecruitment.Options(List.of(2.0, 5.0, 7.0), shape, Depensation.NONE),
                        new StubContext(StubContext.values("a=3 b1=0.1 b2=0.2 b3=0.4")));
        Var log = curve.logRecruits(Recruitment.Spawning.of(2001, () -> Var.of(ssb), Var.ZERO));
        assertThat(log.value() - Math.log(ssb)).isCloseTo(logPerSpawner, within(1e-8));
    }

    @Test
    void theAreaGrowsByTheHeightEvenWhereTheSkewIsExtreme() {
        for (double side : new double[] {1, -1}) {
            SkewStep step = new SkewStep(0, 1, side, 1e6);
            for (double x = -10; x < 10; x += 0.37) {
                double slope = (step.area().apply(Var.of(x + 1e-4)).value()
                                - step.area().apply(Var.of(x - 1e-4)).value())
                        / 2e-4;
                assertThat(slope).isCloseTo(step.height(Var.of(x)).value(), within(1e-5));
            }
        }
    }
}
