package sam.forecast.refpoints;

/**
 * Where a stock settles at one F. NaN stands for what does not exist, as do all amounts but those per recruit where
 * recruitment has no equilibrium. A stock that dies out has zeros.
 */
public record LongTerm(
        double fbar, double ssb, double yield, double recruitment, double ssbPerRecruit, double yieldPerRecruit) {}
