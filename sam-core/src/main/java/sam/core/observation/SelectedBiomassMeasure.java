package sam.core.observation;

import java.util.ArrayList;
import java.util.List;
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
        return options.sum(
                        year,
                        age -> year.numbers(age, time)
                                .times(year.stockWeight(age))
                                .times(year.fishingMortality(age)))
                .dividedBy(largestF(year));
    }

    /** Ages that share a state count once, because a lasting tie has no steady derivatives. */
    private static Var largestF(StockYear year) {
        List<Var> distinct = new ArrayList<>();
        for (int age : year.ages()) {
            Var f = year.fishingMortality(age);
            boolean unfished = f.isConstant() && f.value() == 0;
            // The larger of two variables is the first one itself only if they are the same expression.
            if (!unfished && distinct.stream().noneMatch(other -> other.max(f).equals(other))) {
                distinct.add(f);
            }
        }
        return distinct.stream().reduce(Var::max).orElse(Var.ZERO);
    }
}
