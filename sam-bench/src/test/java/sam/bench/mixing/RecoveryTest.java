package sam.bench.mixing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import sam.core.Sam;

/** Fits to stocks that were simulated without the framework's model. The study in the benchmark gives the coverage. */
class RecoveryTest {
    private static final Sam SAM = Sam.create().withThreads(1);

    @ParameterizedTest
    @EnumSource
    void theParametersAndEachStocksSsbAreRecovered(MixingCase kind) {
        int runs = kind.hasSamples() ? 6 : 15;
        Recovery recovery = Recovery.of(kind, runs, SAM);
        assertThat(recovery.converged()).isEqualTo(runs);
        assertThat(recovery.scores()).hasSizeGreaterThan(2).allSatisfy(score -> {
            boolean ssb = score.name().startsWith("SSB");
            assertThat(score.ratio()).as(score.name()).isCloseTo(1, within(ssb ? 0.06 : 0.3));
            assertThat(score.coverage()).as(score.name()).isGreaterThanOrEqualTo(ssb ? 0.85 : 0.5);
        });
    }
}
