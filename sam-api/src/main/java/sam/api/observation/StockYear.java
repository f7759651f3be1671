package sam.api.observation;

import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.autodiff.Var;

/** The stock in one year. The framework implements this. */
public interface StockYear {
    Stock stock();

    int year();

    Range ages();

    /** Numbers at the start of the year. */
    Var numbers(int age);

    /** Numbers when a fraction of the year has passed: N exp(-Z t). */
    Var numbers(int age, double time);

    /** F, summed over the catch fleets. */
    Var fishingMortality(int age);

    /** One catch fleet's F. */
    Var fishingMortality(int age, Fleet fleet);

    Var stockWeight(int age);

    /**
     * The mean weight in one catch fleet's catch.
     *
     * @throws sam.api.InputException in a year that has no catch weights
     */
    Var catchWeight(int age, Fleet fleet);

    Var ssb();

    Var fbar();

    /**
     * The catch of all fleets, in weight.
     *
     * @throws sam.api.InputException in a year that has no catch weights
     */
    Var totalCatch();
}
