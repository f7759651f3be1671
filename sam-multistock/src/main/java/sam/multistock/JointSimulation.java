package sam.multistock;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import sam.api.result.Draw;
import sam.api.result.SimulatedModel;

/**
 * Simulated data, and the truth behind them.
 *
 * @param truth by stock
 * @deprecated use {@link SimulatedModel}, for any number of stocks
 */
@Deprecated
public record JointSimulation(JointAssessment assessment, Map<String, Draw> truth) {
    public JointSimulation {
        truth = Collections.unmodifiableMap(new LinkedHashMap<>(truth));
    }

    static JointSimulation of(SimulatedModel simulated) {
        return new JointSimulation(JointAssessment.of(simulated.model()), simulated.truth());
    }
}
