package sam.core.observation;

import sam.api.observation.AbsoluteMeasure;
import sam.api.observation.StockYear;
import sam.api.plugin.Description;
import sam.api.plugin.NoOptions;
import sam.autodiff.Var;
import sam.core.internal.Citations;

/** The catch of all fleets in weight, observed directly. Its sd follows from those of the catch at age. */
public final class TotalCatchMeasure implements AbsoluteMeasure<NoOptions> {
    @Override
    public Description<NoOptions> describe() {
        return Description.of(
                "total-catch",
                "The catch in weight, with no catchability and the sd of the catch at age",
                Citations.NIELSEN_BERG);
    }

    @Override
    public Var value(NoOptions options, StockYear year, double time) {
        return new WeighedCatch(year, year::catchWeight).total();
    }

    @Override
    public Var sd(NoOptions options, StockYear year) {
        return new WeighedCatch(year, year::catchWeight).sd();
    }
}
