package sam.api.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import sam.api.AssessmentModel;

/**
 * Simulated data of one or more stocks, and the truth behind them.
 *
 * @param truth by stock
 */
public record SimulatedModel(AssessmentModel model, Map<String, Draw> truth) {
    public SimulatedModel {
        truth = Collections.unmodifiableMap(new LinkedHashMap<>(truth));
    }

    /** The first stock's part. */
    public Simulation first() {
        return new Simulation(model.first(), truth.values().iterator().next());
    }
}
