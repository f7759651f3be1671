package sam.api.settings;

import static sam.api.settings.Numbers.AMOUNT;
import static sam.api.settings.Numbers.POSITIVE;
import static sam.api.settings.Types.require;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/** Evenly spaced values of Fbar. */
public record FGrid(double from, double to, double by) {
    private static final int MOST_STEPS = 1000;
    private static final SettingTable TABLE = new SettingTable("grid of F");
    private static final Setting<Double> FROM = TABLE.add("from", AMOUNT, 0.0, "The lowest Fbar");
    private static final Setting<Double> TO =
            TABLE.required("to", AMOUNT.to(10), "The Fbar that the grid does not pass");
    private static final Setting<Double> BY = TABLE.required("by", POSITIVE, "The step");

    static final ValueType<FGrid> TYPE = Types.converted(
            TABLE,
            values -> new FGrid(values.get(FROM), values.get(TO), values.get(BY)),
            grid -> TABLE.defaults().with(FROM, grid.from).with(TO, grid.to).with(BY, grid.by));

    public FGrid {
        require(from >= 0 && to >= from && by > 0, "a grid of F rises from 'from' to 'to' in steps of 'by'");
        require((to - from) / by <= MOST_STEPS, "a grid of F can have at most " + MOST_STEPS + " steps");
    }

    /** As exact decimals. */
    public List<BigDecimal> values() {
        return Stream.iterate(BigDecimal.valueOf(from), f -> f.doubleValue() <= to, f -> f.add(BigDecimal.valueOf(by)))
                .map(BigDecimal::stripTrailingZeros)
                .toList();
    }
}
