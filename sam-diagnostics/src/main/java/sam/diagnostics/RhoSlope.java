package sam.diagnostics;

import java.util.Map;

/**
 * How Mohn's rho changes with one datum: its derivative in the datum's log. A datum 10% higher changes rho by about a
 * tenth of this.
 *
 * @param input {@code observation}, {@code stock-weight}, {@code catch-weight}, {@code maturity} or {@code natural-mortality}
 * @param fleet its number, or {@link sam.api.result.AgeParameter#NO_FLEET}
 * @param age {@link sam.api.data.Fleet#NO_AGE} for an aggregated index
 * @param stock in a joint model the name of the stock whose datum it is, and otherwise empty
 */
public record RhoSlope(String input, int fleet, int year, int age, Map<Quantity, Double> slopes, String stock) {
    public RhoSlope {
        slopes = Map.copyOf(slopes);
    }

    /** For a stock that stands alone. */
    public RhoSlope(String input, int fleet, int year, int age, Map<Quantity, Double> slopes) {
        this(input, fleet, year, age, slopes, "");
    }
}
