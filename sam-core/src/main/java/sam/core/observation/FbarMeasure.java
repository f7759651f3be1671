package sam.core.observation;

import sam.api.observation.IndexMeasure;
import sam.api.observation.StockYear;
import sam.api.plugin.Description;
import sam.api.plugin.NoOptions;
import sam.autodiff.Var;
import sam.core.internal.Citations;

/** X = Fbar, as for an index of fishing effort. */
public final class FbarMeasure implements IndexMeasure<NoOptions> {
    @Override
    public Description<NoOptions> describe() {
        return Description.of("fbar", "Mean fishing mortality", Citations.NIELSEN_BERG);
    }

    @Override
    public Var value(NoOptions options, StockYear year, double time) {
        return year.fbar();
    }
}
