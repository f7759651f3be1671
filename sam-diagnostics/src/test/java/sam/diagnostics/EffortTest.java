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
    @CsvSource({"free, constant, 52, 85, 26", "cubic-regression, cubic-regression, 63, 96, 34"})
    void aFitStaysWithinItsBudget(String catchability, String sd, int gradients, int factorisations, int megabytes) {
        Assessment assessment = Glimmerfish.read(
                Glimmerfish.DATA,
                "fbar: 3-6\ncatchability: " + catchability + "\nobservationVariance: {sd: " + sd + "}");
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
