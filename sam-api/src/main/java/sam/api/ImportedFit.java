package sam.api;

import java.util.List;
import java.util.Map;

/**
 * Where another program's fit of an assessment ended. Our fit starts there, and is compared with it.
 *
 * @param place the file that holds it, for messages
 * @param objective NaN if only starting values were saved
 * @param parameters how many it estimated
 * @param ssb by year; may be empty
 * @param values the working values of parameters and states, by our names for them
 * @param unread what the file holds and we do not know. The fit is refused unless these prove to have no effect
 */
public record ImportedFit(
        String place,
        String program,
        double objective,
        int parameters,
        Map<Integer, Double> ssb,
        Map<String, Double> values,
        List<String> unread) {
    /** How closely two searches for one optimum agree in the objective. */
    public static final double TOLERANCE = 1e-3;

    public ImportedFit {
        ssb = Map.copyOf(ssb);
        values = Map.copyOf(values);
        unread = List.copyOf(unread);
    }

    /** Whether an objective is the saved one. */
    public boolean hasObjective(double other) {
        return Math.abs(other - objective) <= TOLERANCE;
    }
}
