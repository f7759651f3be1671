package sam.api.result;

import java.util.Optional;
import java.util.function.Function;

/**
 * What one fleet, or all of them, take in a forecast year. Each estimate is a median with its 2.5% and 97.5% points,
 * but the values add up: the discards are what the landings leave of the whole, and with a split, all the parts are scaled to it.
 *
 * @param fbarLandings the part of Fbar that is landed
 */
public record Fished(
        Estimate fbar,
        Estimate fbarLandings,
        Estimate fbarDiscards,
        Estimate totalCatch,
        Estimate landings,
        Estimate discards,
        Optional<Split> split) {
    /** The further parts of the catch and of Fbar, which the landings and discards then leave out. */
    public record Split(
            Estimate fbarBelowMinimumSize,
            Estimate fbarIndustrialBycatch,
            Estimate belowMinimumSize,
            Estimate industrialBycatch) {}

    /** A catch of landings and discards alone. */
    public Fished(
            Estimate fbar,
            Estimate fbarLandings,
            Estimate fbarDiscards,
            Estimate totalCatch,
            Estimate landings,
            Estimate discards) {
        this(fbar, fbarLandings, fbarDiscards, totalCatch, landings, discards, Optional.empty());
    }

    /** One of the further parts; {@link Estimate#NONE} if the catch is not split. */
    Estimate part(Function<Split, Estimate> which) {
        return split.map(which).orElse(Estimate.NONE);
    }

    public static final Fished NONE =
            new Fished(Estimate.NONE, Estimate.NONE, Estimate.NONE, Estimate.NONE, Estimate.NONE, Estimate.NONE);
}
