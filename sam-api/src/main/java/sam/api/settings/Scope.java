package sam.api.settings;

import java.util.List;
import java.util.Optional;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;

/**
 * The data that a setting refers to.
 *
 * @param years those that the model keeps of the data's
 * @param ages those that the model keeps of the data's
 * @param owner the fleet whose setting it is; empty for the stock's
 * @param stocks the names of a joint model's stocks, of which {@code stock} is the first
 */
public record Scope(Stock stock, Range years, Range ages, Optional<Fleet> owner, List<String> stocks) {
    /** What a model's {@code years} and {@code plusGroup} leave of the data. */
    public static Scope of(Stock stock, Optional<Range> years, Optional<Integer> plusGroup) {
        Range all = stock.ages();
        Range ages = new Range(all.first(), Math.min(plusGroup.orElse(all.last()), all.last()));
        return new Scope(stock, years.orElseGet(stock::years), ages, Optional.empty(), List.of());
    }

    /** The scope of one fleet's settings. */
    public Scope of(Fleet fleet) {
        return new Scope(stock, years, ages, Optional.of(fleet), stocks);
    }

    Fleet fleet() {
        return owner.orElseThrow();
    }

    static void within(Range range, Range limits, String what) {
        if (!limits.contains(range)) {
            throw new IllegalArgumentException(range + " is not within " + what + ", " + limits);
        }
    }

    /** Requires a range within the limits, of which the model keeps some years. */
    void someYears(Range range, Range limits, String what) {
        within(range, limits, what);
        kept(range, years, "years");
    }

    /** Requires a range within the limits, of which the model keeps some ages. */
    void someAges(Range range, Range limits, String what) {
        within(range, limits, what);
        kept(range, ages, "plusGroup");
    }

    private static void kept(Range range, Range model, String key) {
        if (range.intersection(model).isEmpty()) {
            throw new IllegalArgumentException(range + " is outside what '" + key + "' leaves, " + model);
        }
    }
}
