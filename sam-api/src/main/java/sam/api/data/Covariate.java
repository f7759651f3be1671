package sam.api.data;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** An environmental series. It may lack some years. */
public record Covariate(String name, Map<Integer, Double> byYear) {
    public Covariate {
        byYear = Collections.unmodifiableMap(new TreeMap<>(byYear));
        if (!byYear.values().stream().allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("the values of " + name + " must be finite");
        }
    }
}
