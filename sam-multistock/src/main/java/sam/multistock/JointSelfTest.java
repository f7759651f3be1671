package sam.multistock;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import sam.api.result.ByStock;
import sam.diagnostics.Batch;
import sam.diagnostics.SelfTest;

/**
 * Fits of a joint model to data and samples that are simulated from its own fit.
 *
 * @param stocks by name
 * @param total as in {@link JointFit#total}, with the parameters that belong to no single stock. A quantity that the total lacks has NaN for its bias and coverage
 * @deprecated use {@link sam.diagnostics.SelfTest}, for any number of stocks
 */
@Deprecated
public record JointSelfTest(Map<String, SelfTest> stocks, SelfTest total) {
    public JointSelfTest {
        stocks = Collections.unmodifiableMap(new LinkedHashMap<>(stocks));
    }

    /** As {@link SelfTest#of}. */
    public static JointSelfTest of(JointFit fit, int runs, long seed, boolean keepStates, Batch batch) {
        ByStock<SelfTest> all = SelfTest.of(fit.model(), runs, seed, keepStates, batch);
        return new JointSelfTest(all.stocks(), all.whole());
    }
}
