package sam.diagnostics.validation;

import java.util.List;
import sam.api.Assessment;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.plugin.Catalogue;
import sam.api.result.Fit;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;
import sam.diagnostics.internal.Reduction;

/** The data and settings that a fold's model is given. */
final class Training {
    private static final int LEAST_SURVEY_YEARS = 5;

    private Training() {}

    /** The assessment of one fold, from a fit to all the data. */
    static Assessment of(Fit whole, Scheme scheme, int year, Catalogue catalogue) {
        Assessment kept = scheme == Scheme.CROSS
                ? Reduction.reduced(whole, fleet -> 0, row -> row.recaptureYear() != year, catalogue)
                : Reduction.reduced(
                        whole, fleet -> yearsLost(fleet, year), row -> row.recaptureYear() < year, catalogue);
        Stock stock = kept.stock();
        List<Fleet> blank = stock.fleets().stream()
                .map(fleet -> fleet.withObservations(Table.of(
                        fleet.years(),
                        fleet.ages(),
                        (y, age) ->
                                y == year ? Double.NaN : fleet.observations().get(y, age))))
                .toList();
        ModelSettings.Builder settings = kept.settings().toBuilder();
        if (scheme == Scheme.FORWARD || year == whole.numbers().years().last()) {
            // After a break, only data from that year on say what F is. Without any, F goes on from the year before.
            for (Fleet fleet : stock.catchFleets()) {
                FleetSettings own = kept.settings().fleet(fleet.name());
                List<Integer> earlier =
                        own.fishingBreaks().stream().filter(each -> each < year).toList();
                settings.fleet(
                        fleet.name(), own.toBuilder().fishingBreaks(earlier).build());
            }
        }
        return new Assessment(stock.withFleets(blank), settings.build());
    }

    private static int yearsLost(Fleet fleet, int year) {
        long earlier = fleet.years().toList().stream()
                .filter(y -> y < year && fleet.isObserved(y))
                .count();
        return fleet.isCatch() || earlier >= LEAST_SURVEY_YEARS
                ? Math.max(0, fleet.years().last() - year)
                : fleet.years().size();
    }
}
