package sam.core.observation;

import sam.api.observation.IndexMeasure;
import sam.api.observation.StockYear;
import sam.api.plugin.Description;
import sam.api.plugin.NoOptions;
import sam.autodiff.Var;
import sam.core.internal.Citations;

/** X = SSB, which is taken at spawning whatever the time of the index. */
public final class SsbMeasure implements IndexMeasure<NoOptions> {
    @Override
    public Description<NoOptions> describe() {
        return Description.of("ssb", "Spawning stock biomass", Citations.NIELSEN_BERG);
    }

    @Override
    public Var value(NoOptions options, StockYear year, double time) {
        return year.ssb();
    }
}
