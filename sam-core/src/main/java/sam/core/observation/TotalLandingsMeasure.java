package sam.core.observation;

import sam.api.observation.AbsoluteMeasure;
import sam.api.observation.StockYear;
import sam.api.plugin.Description;
import sam.api.plugin.NoOptions;
import sam.autodiff.Var;
import sam.core.internal.Citations;

/** The landings of all fleets in weight, observed directly. Its sd follows from those of the catch at age. */
public final class TotalLandingsMeasure implements AbsoluteMeasure<NoOptions> {
    @Override
    public Description<NoOptions> describe() {
        return Description.of(
                "total-landings",
                "The landings in weight, with no catchability and the sd of the catch at age",
                Citations.NIELSEN_BERG);
    }

    @Override
    public Var value(NoOptions options, StockYear year, double time) {
        return new WeighedCatch(year, year::landedWeight).total();
    }

    @Override
    public Var sd(NoOptions options, StockYear year) {
        return new WeighedCatch(year, year::landedWeight).sd();
    }
}
