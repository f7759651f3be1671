package sam.core.observation;

import sam.api.data.Fleet;
import sam.api.observation.IndexMeasure;
import sam.api.observation.StockYear;
import sam.api.plugin.Description;
import sam.api.plugin.NoOptions;
import sam.autodiff.Var;
import sam.core.internal.Citations;

/** X = the sum over ages and catch fleets of N exp(-Z/2) × catch weight × F, divided by the sum of F. */
public final class FishableBiomassMeasure implements IndexMeasure<NoOptions> {
    @Override
    public Description<NoOptions> describe() {
        return Description.of(
                "fishable-biomass", "Mid-year biomass, weighted by each age's share of F", Citations.NIELSEN_BERG);
    }

    @Override
    public Var value(NoOptions options, StockYear year, double time) {
        Var weighted = Var.ZERO;
        Var totalF = Var.ZERO;
        for (Fleet fleet : year.stock().catchFleets()) {
            for (int age : year.ages()) {
                Var f = year.fishingMortality(age, fleet);
                weighted = weighted.plus(year.numbers(age, 0.5)
                        .times(year.catchWeight(age, fleet))
                        .times(f));
                totalF = totalF.plus(f);
            }
        }
        return weighted.dividedBy(totalF);
    }
}
