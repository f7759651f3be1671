package sam.core.internal.model;

import java.util.List;
import java.util.Map;
import sam.api.data.Fleet;
import sam.autodiff.Var;
import sam.core.internal.law.NormalLaw;

/** One catch fleet's F, through a vector of states for each year. */
public interface FleetFishing {
    /** The ages at which a fleet has any catch, ascending. */
    static List<Integer> caughtAges(Fleet fleet) {
        return fleet.ages().toList().stream()
                .filter(age -> fleet.years().toList().stream().anyMatch(year -> fleet.isObserved(year, age)))
                .toList();
    }

    /** The ages that have an F. */
    List<Integer> ages();

    /** Whether some of those ages take their F from another fleet of the stock. */
    default boolean borrows() {
        return false;
    }

    /** States the process, and returns log F by year and age. */
    List<Map<Integer, Var>> state();

    /** The states that {@link #state} gave a year. */
    List<Var> states(int year);

    /** The law of a step that is no part of the model's own years. */
    NormalLaw law(int year, List<Var> previous);

    /** Log F by age, from a year's states. */
    Map<Integer, Var> logF(int year, List<Var> states);
}
