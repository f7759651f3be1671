package sam.core.observation;

import sam.api.observation.IndexMeasure;
import sam.api.observation.StockYear;
import sam.api.plugin.Description;
import sam.autodiff.Var;

/** X = the sum of N w exp(-Z t) F, divided by that year's largest F at any of the stock's ages. */
public final class SelectedBiomassMeasure implements IndexMeasure<MeasuredAges> {
    @Override
    public Description<MeasuredAges> describe() {
        return new Description<>(
                "selected-biomass",
                "Biomass at the time of the index, weighted by F over the largest F",
                "Nishijima and Ichinokawa (2023)",
                MeasuredAges.ALL);
    }

    @Override
    public Var value(MeasuredAges options, StockYear year, double time) {
        Var largestF = year.ages().toList().stream()
                .map(year::fishingMortality)
                .reduce(Var::max)
                .orElseThrow();
        return options.sum(
                        year,
                        age -> year.numbers(age, time)
                                .times(year.stockWeight(age))
                                .times(year.fishingMortality(age)))
                .dividedBy(largestF);
    }
}
