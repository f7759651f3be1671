package sam.api;

import java.util.List;
import java.util.Optional;
import sam.api.data.Stock;
import sam.api.settings.ModelSettings;

/**
 * All that a fit needs.
 *
 * @param warnings what the user should know about how the files were read
 * @param imported another program's fit of just these data and settings
 */
public record Assessment(Stock stock, ModelSettings settings, List<String> warnings, Optional<ImportedFit> imported) {
    public Assessment {
        warnings = List.copyOf(warnings);
    }

    public Assessment(Stock stock, ModelSettings settings, List<String> warnings) {
        this(stock, settings, warnings, Optional.empty());
    }

    public Assessment(Stock stock, ModelSettings settings) {
        this(stock, settings, List.of());
    }

    public Assessment withImported(Optional<ImportedFit> fit) {
        return new Assessment(stock, settings, warnings, fit);
    }
}
