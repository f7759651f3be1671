package sam.core.internal.model;

import java.util.Comparator;
import java.util.List;
import sam.api.data.Fishery;
import sam.api.data.Fleet;
import sam.api.data.Table;
import sam.api.settings.ModelSettings;

/** What the years in which the fishery was closed mean for the data. */
final class ClosedYears {
    private ClosedYears() {}

    /** With nothing caught, nothing was weighed. A 0 or a gap there would spoil the means that forecasts take. */
    static Fleet withWeights(Fleet fleet, ModelSettings settings, Warnings warnings) {
        List<Integer> closed = settings.closedYears();
        if (closed.isEmpty() || fleet.kind() != Fleet.Kind.CATCH) {
            return fleet;
        }
        Fishery given = fleet.fishery();
        Fishery filled = new Fishery(
                settings.fleet(fleet.name()).catchWeightField().isPresent()
                        ? given.catchWeight()
                        : filled(given.catchWeight(), closed),
                filled(given.landingWeight(), closed),
                filled(given.discardWeight(), closed),
                filled(given.landedFraction(), closed),
                given.fBeforeSpawning());
        if (!filled.equals(given)) {
            warnings.add("where a weight or the landed fraction of " + fleet
                    + " is 0 or missing in a closed year, that of the nearest open year is used");
        }
        return fleet.withFishery(filled);
    }

    private static Table filled(Table table, List<Integer> closed) {
        return Table.of(table.years(), table.ages(), (year, age) -> {
            int source = !closed.contains(year) || table.get(year, age) > 0
                    ? year
                    : table.years().toList().stream()
                            .filter(other -> !closed.contains(other))
                            .min(Comparator.comparingInt(other -> Math.abs(other - year)))
                            .orElse(year);
            return table.get(source, age);
        });
    }
}
