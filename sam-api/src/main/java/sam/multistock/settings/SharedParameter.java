package sam.multistock.settings;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A parameter, or a whole curve over age, that is the same in several stocks. The first of them in the model declares
 * it, with its own smoother, start and bounds.
 *
 * @param names by stock: a name as in the results, such as {@code recruitment.b}, or a curve's, such as {@code
 *     survival-sd} or {@code catchability.FLEET}
 */
public record SharedParameter(Map<String, String> names, String place) {
    public SharedParameter {
        names = Collections.unmodifiableMap(new LinkedHashMap<>(names));
    }

    /** One that has the same name in each stock. */
    public static SharedParameter of(String name, List<String> stocks) {
        Map<String, String> names = new LinkedHashMap<>();
        stocks.forEach(stock -> names.put(stock, name));
        return new SharedParameter(names, "");
    }
}
