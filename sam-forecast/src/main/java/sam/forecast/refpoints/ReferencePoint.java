package sam.forecast.refpoints;

import sam.api.result.Estimate;

/**
 * One reference point.
 *
 * @param fbar with its 95% limits; NaN for a point that does not exist, and for one that is a biomass
 * @param stock the long-term stock at that F
 * @param note why the point or a limit is missing, or what to keep in mind about it; otherwise empty
 */
public record ReferencePoint(String name, Estimate fbar, LongTerm stock, String note) {
    public boolean exists() {
        return !Double.isNaN(fbar.value()) || !Double.isNaN(stock.ssb());
    }
}
