package sam.core.observation;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import sam.api.InputException;
import sam.api.Range;
import sam.api.observation.StockYear;
import sam.api.plugin.Option;
import sam.autodiff.Var;

/** The options of an index that sums over ages. */
public record MeasuredAges(
        @Option("The ages to sum over; all by default") @Nullable
        Range ages) {
    static final MeasuredAges ALL = new MeasuredAges(null);

    Var sum(StockYear year, IntFunction<Var> atAge) {
        Range summed = ages == null ? year.ages() : ages;
        if (!year.ages().contains(summed)) {
            throw new InputException("ages " + summed + " are not among the stock's ages, " + year.ages());
        }
        return Var.sum(summed.toList().stream().map(atAge::apply).toList());
    }
}
