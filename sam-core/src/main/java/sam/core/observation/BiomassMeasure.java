package sam.core.observation;

import sam.api.observation.IndexMeasure;
import sam.api.observation.StockYear;
import sam.api.plugin.Description;
import sam.autodiff.Var;
import sam.core.internal.Citations;

/** X = the sum of N w exp(-Z t). */
public final class BiomassMeasure implements IndexMeasure<MeasuredAges> {
    @Override
    public Description<MeasuredAges> describe() {
        return new Description<>(
                "biomass", "Stock biomass at the time of the index", Citations.NIELSEN_BERG, MeasuredAges.ALL);
    }

    @Override
    public Var value(MeasuredAges options, StockYear year, double time) {
        return options.sum(year, age -> year.numbers(age, time).times(year.stockWeight(age)));
    }
}
