package sam.api.settings;

import java.util.OptionalDouble;

/**
 * How reference points are found by simulation.
 *
 * @param quantile the quantile of the long-term yield and SSB that the points refer to; empty for their means
 * @param simulations how many stocks are simulated at each F
 * @param years how long each runs; the last quarter counts as its equilibrium
 * @param bootstrap how many draws of the parameters the limits come from; 0 for no limits
 * @param adviceSd the sd of the yearly innovations of log(realised F / intended F)
 * @param adviceCorrelation that error's correlation from one year to the next
 */
public record StochasticSettings(
        OptionalDouble quantile, int simulations, int years, int bootstrap, double adviceSd, double adviceCorrelation) {
    /** The median, from 200 stocks over 200 years, with 100 bootstrap draws and no advice error. */
    public static final StochasticSettings DEFAULT =
            new StochasticSettings(OptionalDouble.of(0.5), 200, 200, 100, 0, 0);

    public StochasticSettings {
        double level = quantile.orElse(0.5);
        require(level > 0 && level < 1, "a quantile must be above 0 and below 1");
        require(simulations >= 10 && simulations <= 10_000, "simulations must be from 10 to 10000");
        require(years >= 40 && years <= 2000, "years must be from 40 to 2000");
        require(simulations * years <= 1_000_000, "simulations times years must be at most 1000000");
        require(bootstrap == 0 || (bootstrap >= 40 && bootstrap <= 10_000), "bootstrap must be 0, or from 40 to 10000");
        require(adviceSd >= 0 && adviceSd <= 2, "the advice error's sd must be from 0 to 2");
        require(Math.abs(adviceCorrelation) < 1, "the advice error's correlation must be above -1 and below 1");
    }

    private static void require(boolean holds, String message) {
        if (!holds) {
            throw new IllegalArgumentException(message);
        }
    }
}
