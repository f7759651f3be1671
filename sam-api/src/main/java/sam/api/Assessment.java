package sam.api;

import java.util.List;
import sam.api.data.Stock;
import sam.api.settings.ModelSettings;

/**
 * All that a fit needs.
 *
 * @param warnings what the user should know about how the files were read
 */
public record Assessment(Stock stock, ModelSettings settings, List<String> warnings) {
    public Assessment {
        warnings = List.copyOf(warnings);
    }

    public Assessment(Stock stock, ModelSettings settings) {
        this(stock, settings, List.of());
    }
}
