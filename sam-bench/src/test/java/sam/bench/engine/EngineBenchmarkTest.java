package sam.bench.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EngineBenchmarkTest {
    @ParameterizedTest
    @ValueSource(ints = {6, 15})
    void eachStepCanBeRepeatedAloneAndDoesTheSameWork(int ages) {
        EngineBenchmark steps = new EngineBenchmark();
        steps.ages = ages;
        steps.prepare();

        assertThat(steps.factorisation()).isEqualTo(-1);
        assertThat(steps.kernelsDensity()).isPositive().isFinite();
        for (Supplier<double[]> step : List.<Supplier<double[]>>of(
                steps::kernelsHessian, steps::solve, steps::selectedInverse, steps::kernelsReverse)) {
            double[] first = step.get().clone();
            assertThat(Arrays.stream(first).map(Math::abs).sum()).isPositive().isFinite();
            assertThat(step.get()).containsExactly(first);
        }
    }
}
