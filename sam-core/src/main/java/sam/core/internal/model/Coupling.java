package sam.core.internal.model;

import java.util.Optional;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.autodiff.Var;
import sam.core.internal.declare.Sharing;
import sam.core.internal.law.Law;

/** How the statement of one stock depends on other stocks. The defaults are those of a stock that stands alone. */
public interface Coupling {
    Coupling NONE = new Coupling() {};

    default Sharing sharing() {
        return Sharing.NONE;
    }

    /** The data in use, with a guess at this stock's part wherever only a sum is known. Starts are taken from it. */
    default Stock guessed(Stock used) {
        return used;
    }

    /** Whether a fleet's observations in a year are sums over stocks, which the stock's own statement leaves out. */
    default boolean isSummed(Fleet fleet, int year) {
        return false;
    }

    /** The law of log N given other stocks' errors, from its value and the law that it has alone. */
    default Law law(int year, int age, Var value, Law alone) {
        return alone;
    }

    /** What gives a catch fleet's F in place of a process of its own. */
    default Optional<FleetFishing> fishing(Fleet fleet) {
        return Optional.empty();
    }
}
