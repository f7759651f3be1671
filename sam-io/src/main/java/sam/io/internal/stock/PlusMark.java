package sam.io.internal.stock;

import java.util.Optional;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;
import sam.io.internal.text.TextFile;

/** A survey whose file writes its last age as in {@code 6+}. Only the settings make it a plus group. */
public record PlusMark(String survey, String place) {
    /** A warning if the model has older fish, and leaves them out of that age. */
    public Optional<String> unheeded(Stock stock, ModelSettings settings) {
        FleetSettings own = settings.fleet(survey);
        int oldest = settings.plusGroup().orElse(stock.ages().last());
        return stock.fleets().stream()
                .filter(fleet -> fleet.name().equals(survey))
                .map(Fleet::ages)
                .filter(ages ->
                        ages.last() < oldest && own.used() && !own.plusGroup().orElse(false))
                .map(ages -> place + ": age " + ages.last() + " of survey " + TextFile.quote(survey)
                        + " has a plus sign, but is modelled without the older fish; if it holds them, give that fleet"
                        + " 'plusGroup: true' in model.yaml")
                .findFirst();
    }
}
