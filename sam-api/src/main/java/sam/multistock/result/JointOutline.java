package sam.multistock.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import sam.api.result.ModelOutline;

/**
 * The size of a joint model that was built but not fitted.
 *
 * @param stocks each one's own observations, in which the summed cells count as dropped; the sizes are the whole model's
 * @param sums by the name of each summed fleet
 */
public record JointOutline(
        Map<String, ModelOutline> stocks, Map<String, ModelOutline.FleetUse> sums, int parameters, int latents) {
    public JointOutline {
        stocks = Collections.unmodifiableMap(new LinkedHashMap<>(stocks));
        sums = Collections.unmodifiableMap(new LinkedHashMap<>(sums));
    }
}
