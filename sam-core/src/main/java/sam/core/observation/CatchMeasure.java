package sam.core.observation;

import sam.api.observation.IndexMeasure;
import sam.api.observation.StockYear;
import sam.api.plugin.Description;
import sam.api.plugin.NoOptions;
import sam.autodiff.Var;
import sam.core.internal.Citations;

/** X = the catch of all fleets, in weight. */
public final class CatchMeasure implements IndexMeasure<NoOptions> {
    @Override
    public Description<NoOptions> describe() {
        return Description.of("catch", "The catch in weight", Citations.NIELSEN_BERG);
    }

    @Override
    public Var value(NoOptions options, StockYear year, double time) {
        return year.totalCatch();
    }
}
