package sam.api.result;

/**
 * What one fleet, or all of them, take in a forecast year. Each estimate is a median with its 2.5% and 97.5% points,
 * but the value of the discards is what the landings leave of the whole, so that the two add up.
 *
 * @param fbarLandings the part of Fbar that is landed
 */
public record Fished(
        Estimate fbar,
        Estimate fbarLandings,
        Estimate fbarDiscards,
        Estimate totalCatch,
        Estimate landings,
        Estimate discards) {
    public static final Fished NONE =
            new Fished(Estimate.NONE, Estimate.NONE, Estimate.NONE, Estimate.NONE, Estimate.NONE, Estimate.NONE);
}
