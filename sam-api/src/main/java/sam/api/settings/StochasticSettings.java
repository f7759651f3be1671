package sam.api.settings;

import static sam.api.settings.Types.require;

import java.util.OptionalDouble;

/** How reference points are found by simulation. {@link StochasticKeys} gives the meaning and the default of each value. */
public record StochasticSettings(Settings values) {
    public static final StochasticSettings DEFAULT = new StochasticSettings(StochasticKeys.TABLE.defaults());

    public StochasticSettings {
        StochasticKeys.TABLE.check(values);
        require(
                values.get(StochasticKeys.SIMULATIONS) * values.get(StochasticKeys.YEARS) <= 1_000_000,
                "simulations times years must be at most 1000000");
    }

    public StochasticSettings(
            OptionalDouble quantile,
            int simulations,
            int years,
            int bootstrap,
            double adviceSd,
            double adviceCorrelation) {
        this(StochasticKeys.TABLE
                .defaults()
                .with(StochasticKeys.QUANTILE, quantile)
                .with(StochasticKeys.SIMULATIONS, simulations)
                .with(StochasticKeys.YEARS, years)
                .with(StochasticKeys.BOOTSTRAP, bootstrap)
                .with(StochasticKeys.ADVICE_SD, adviceSd)
                .with(StochasticKeys.ADVICE_CORRELATION, adviceCorrelation));
    }

    /** Empty for the mean. */
    public OptionalDouble quantile() {
        return values.get(StochasticKeys.QUANTILE);
    }

    public int simulations() {
        return values.get(StochasticKeys.SIMULATIONS);
    }

    public int years() {
        return values.get(StochasticKeys.YEARS);
    }

    public int bootstrap() {
        return values.get(StochasticKeys.BOOTSTRAP);
    }

    public double adviceSd() {
        return values.get(StochasticKeys.ADVICE_SD);
    }

    public double adviceCorrelation() {
        return values.get(StochasticKeys.ADVICE_CORRELATION);
    }
}
