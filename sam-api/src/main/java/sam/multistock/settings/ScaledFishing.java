package sam.multistock.settings;

import java.util.List;
import java.util.Optional;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.settings.Choice;

/**
 * One stock's F as another's, times a ratio. For each catch fleet, with t the decades since the stock's first year:
 *
 * <pre>log ratio = byAge(age) + byYear(year) + t trend(age) + walk(year)</pre>
 *
 * The last three terms are zero in the first year.
 *
 * @param leader the stock whose F is scaled; it comes earlier in the model
 * @param byYear an age smoother, applied to the years
 * @param walk whether there is a random walk
 */
public record ScaledFishing(
        String stock,
        String leader,
        Choice byAge,
        Optional<Choice> byYear,
        Optional<Choice> trend,
        boolean walk,
        String place) {
    /** The same selectivity, at a level that is a random walk. */
    public static ScaledFishing walk(String stock, String leader) {
        return new ScaledFishing(stock, leader, Choice.of("constant"), Optional.empty(), Optional.empty(), true, "");
    }

    /** The leader's fleet that a catch fleet of the stock goes with: the one of its name, or else the only one. */
    public Optional<Fleet> leading(Fleet fleet, Stock ofLeader) {
        List<Fleet> fleets = ofLeader.catchFleets();
        return fleets.stream()
                .filter(each -> fleets.size() == 1 || each.name().equals(fleet.name()))
                .findFirst();
    }
}
