package sam.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sam.api.Assessment;
import sam.api.result.Fit;
import sam.core.Sam;

/** Guards the speed with counts that do not depend on the clock. Each limit is about a third above what a fit needs. */
class EffortTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "free | {sd: constant} | 52 | 85 | 25",
                "free | {sd: {type: groups, ages: [1, 2, 3-8]}} | 60 | 97 | 26",
                "cubic-regression | {sd: cubic-regression} | 63 | 96 | 34",
                "b-spline | {sd: b-spline} | 61 | 95 | 34",
                "free | {type: prediction-link, alpha: constant, beta: constant} | 61 | 96 | 30"
            })
    void aFitStaysWithinItsBudget(
            String catchability, String variance, int gradients, int factorisations, int megabytes) {
        Assessment assessment = Glimmerfish.read(
                Glimmerfish.DATA, "fbar: 3-6\ncatchability: " + catchability + "\nobservationVariance: " + variance);
        Sam sam = Glimmerfish.SAM.withThreads(1);
        sam.outline(assessment);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        Fit fit = sam.fit(assessment);
        long allocated = threads.getCurrentThreadAllocatedBytes() - before;

        assertThat(fit.failure()).isEmpty();
        assertThat(fit.effort().gradients()).isLessThanOrEqualTo(gradients);
        assertThat(fit.effort().factorisations()).isLessThanOrEqualTo(factorisations);
        assertThat(allocated >> 20).isBetween(1L, (long) megabytes);
    }
}
