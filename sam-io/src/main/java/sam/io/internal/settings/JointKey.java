package sam.io.internal.settings;

import java.util.Arrays;
import java.util.List;
import sam.api.settings.ModelKeys;

/** The top-level keys of a joint model's YAML file, in the order in which they are written. */
public enum JointKey {
    FORMAT_VERSION(ModelKeys.FORMAT_VERSION.key(), ModelKeys.FORMAT_VERSION.meaning()),
    NAME(ModelKeys.NAME.key(), "The name of the whole in the results"),
    STOCKS("stocks", "Each stock's name, and the file or folder of its model"),
    CORRELATIONS("correlations", "Process errors that are correlated between stocks"),
    SHARED("shared", "Parameters and curves over age that are the same in several stocks"),
    SUMS("sums", "Fleets, by name or number, whose observations are known only as a sum over stocks"),
    SCALED_FISHING("scaledFishing", "Stocks whose F is another stock's, times a ratio"),
    COMPOSITION("composition", "Samples of fish that tell the stocks apart"),
    PARAMETERS(ModelKeys.PARAMETERS.key(), "Rules for the parameters that belong to no single stock"),
    FORECAST(ModelKeys.FORECAST.key(), "The catch scenarios for the stocks together, and what they assume");

    /** The types of an entry of {@code correlations}. */
    public static final List<String> CORRELATION_TYPES = List.of("recruitment", "survival", "between");

    /** Which recruits are paired. */
    public static final List<String> PAIRINGS = List.of("year", "year-class");

    private final String key;
    private final String help;

    JointKey(String key, String help) {
        this.key = key;
        this.help = help;
    }

    public String key() {
        return key;
    }

    public String help() {
        return help;
    }

    public static List<String> keys() {
        return Arrays.stream(values()).map(JointKey::key).toList();
    }
}
