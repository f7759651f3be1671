package sam.core.internal.declare;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sam.api.data.Fleet;

/**
 * Whom a curve belongs to.
 *
 * @param fleet null for the population
 * @param sibling defines the same part of another fleet, so that its curves exist
 */
public record Owner(@Nullable Fleet fleet, Consumer<Fleet> sibling) {
    public static final Owner POPULATION = new Owner(null, other -> {});

    /** Whether it is a survey with no observations, as one that is left out is. Its series have nothing to be estimated from. */
    boolean isIdle() {
        return fleet != null && !fleet.isCatch() && !fleet.hasObservations();
    }

    /** The fleet's name; empty for the population. */
    public String name() {
        return fleet == null ? "" : fleet.name();
    }
}
