package sam.api.settings;

import static sam.api.settings.Numbers.AMOUNT;
import static sam.api.settings.Numbers.CORRELATION;
import static sam.api.settings.Numbers.REAL;
import static sam.api.settings.Numbers.WHOLE;
import static sam.api.settings.Types.checked;
import static sam.api.settings.Types.either;
import static sam.api.settings.Types.partly;
import static sam.api.settings.Types.require;
import static sam.api.settings.Types.words;

import java.util.Optional;
import java.util.OptionalDouble;

/** The keys under {@code stochastic} of the reference points. */
public final class StochasticKeys {
    public static final SettingTable TABLE = new SettingTable("stochastic points");

    private static final OptionalDouble MEDIAN = OptionalDouble.of(0.5);

    public static final Setting<OptionalDouble> QUANTILE = TABLE.add(
                    "curve",
                    either(
                            partly(
                                    words("mean", "median"),
                                    median -> median ? MEDIAN : OptionalDouble.empty(),
                                    quantile -> Optional.of(false).filter(mean -> quantile.isEmpty())),
                            partly(REAL.above(0).below(1).called("a quantile"), OptionalDouble::of, Types::boxed)),
                    MEDIAN,
                    "The mean or the quantile of the long-term yield and SSB that the points refer to")
            .always();
    public static final Setting<Integer> SIMULATIONS = TABLE.add(
                    "simulations", WHOLE.from(10).to(10_000), 200, "How many stocks are simulated at each F")
            .always();
    public static final Setting<Integer> YEARS = TABLE.add(
                    "years",
                    WHOLE.from(40).to(2000),
                    200,
                    "How long each stock runs; simulations times years is at most 1,000,000")
            .always();
    public static final Setting<Integer> BOOTSTRAP = TABLE.add(
                    "bootstrap",
                    checked(
                            WHOLE.from(0).to(10_000),
                            draws -> require(draws == 0 || draws >= 40, "this must be 0, or at least 40")),
                    100,
                    "How many draws of the parameters the limits come from; 0 for no limits, or at least 40")
            .always();
    public static final Setting<Void> ADVICE_ERROR =
            TABLE.heading("adviceError", "An AR(1) error in log(realised F / intended F)");
    public static final Setting<Double> ADVICE_SD = TABLE.add(
                    "adviceError.sd", AMOUNT.to(2), 0.0, "The sd of its yearly innovations")
            .always();
    public static final Setting<Double> ADVICE_CORRELATION = TABLE.add(
                    "adviceError.correlation", CORRELATION, 0.0, "Its correlation from one year to the next")
            .always();

    private StochasticKeys() {}
}
