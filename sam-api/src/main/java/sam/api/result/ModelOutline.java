package sam.api.result;

import java.util.List;
import sam.api.Range;
import sam.api.data.Fleet;

/**
 * The size of a model that was built but not fitted.
 *
 * @param parameters how many outer parameters it has
 */
public record ModelOutline(List<FleetUse> fleets, Range fbarAges, int parameters, int latents, List<String> warnings) {
    public ModelOutline {
        fleets = List.copyOf(fleets);
        warnings = List.copyOf(warnings);
    }

    /**
     * What becomes of the cells of one fleet's table.
     *
     * @param dropped cells at ages with no F state, observed or not
     */
    public record FleetUse(Fleet fleet, int used, int missing, int dropped) {}
}
