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

    /** Their log, which does not underflow. */
    default Var logNumbers(int age) {
        return numbers(age).log();
    }

    /** Numbers when a fraction of the year has passed: N exp(-Z t). */
    Var numbers(int age, double time);

    /** F, summed over the catch fleets. */
    Var fishingMortality(int age);

    /** One catch fleet's F. */
    Var fishingMortality(int age, Fleet fleet);

    /** Whether a catch fleet has an F at an age. */
    default boolean fishes(int age, Fleet fleet) {
        Var f = fishingMortality(age, fleet);
        return !(f.isConstant() && f.value() == 0);
    }

    Var stockWeight(int age);

    /**
     * The mean weight in one catch fleet's catch.
     *
     * @throws sam.api.InputException in a year that has no catch weights
     */
    Var catchWeight(int age, Fleet fleet);

    /**
     * The weight landed for each fish in one catch fleet's catch: the landed fraction times the landing weight.
     *
     * @throws sam.api.InputException in a year that has no catch weights
     */
    Var landedWeight(int age, Fleet fleet);

    /** One catch fleet's catch in numbers. */
    Var catchNumbers(int age, Fleet fleet);

    /** The plain sd of one catch fleet's log catch, before weights and links; zero at an age where it has none. */
    Var catchSd(int age, Fleet fleet);

    Var ssb();

    /** The biomass of all ages at the start of the year. */
    default Var tsb() {
        return Var.sum(ages().toList().stream()
                .map(age -> numbers(age).times(stockWeight(age)))
                .toList());
    }

    Var fbar();

    /**
     * The catch of all fleets, in weight.
     *
     * @throws sam.api.InputException in a year that has no catch weights
     */
    Var totalCatch();
}
