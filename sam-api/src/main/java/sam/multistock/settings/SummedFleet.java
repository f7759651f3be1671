package sam.multistock.settings;

import java.util.List;
import java.util.Optional;
import sam.api.Range;
import sam.api.settings.Choice;

/**
 * A catch fleet or a survey whose observations are known only as a sum over stocks. The sum takes the fleet's
 * catchability, variance and correlation from the first of those stocks in the model.
 *
 * @param fleet its name or number in each stock
 * @param stocks empty for all
 * @param years empty for all of the fleet's; in other years each stock's observations are its own
 * @param parts whether the stocks' tables hold parts that are to be added, or else each the whole sum
 * @param availability for a survey: the smoother of each later stock's catchability, relative to the first's
 */
public record SummedFleet(
        String fleet,
        List<String> stocks,
        Optional<Range> years,
        boolean parts,
        Optional<Choice> availability,
        String place) {
    public SummedFleet {
        stocks = List.copyOf(stocks);
    }

    /** A sum over all stocks and years, which each stock's table holds whole. */
    public static SummedFleet of(String fleet) {
        return new SummedFleet(fleet, List.of(), Optional.empty(), false, Optional.empty(), "");
    }
}
