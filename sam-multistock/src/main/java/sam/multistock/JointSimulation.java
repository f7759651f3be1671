package sam.multistock;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import sam.api.result.Draw;

/**
 * Simulated data, and the truth behind them.
 *
 * @param truth by stock
 */
public record JointSimulation(JointAssessment assessment, Map<String, Draw> truth) {
    public JointSimulation {
        truth = Collections.unmodifiableMap(new LinkedHashMap<>(truth));
    }
}
