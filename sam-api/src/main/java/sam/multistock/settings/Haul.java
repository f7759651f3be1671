package sam.multistock.settings;

import java.util.List;

/**
 * Fish of unknown origin, taken together from a summed fleet.
 *
 * @param fleet as its {@link SummedFleet} names it
 */
public record Haul(String name, String fleet, int year, List<Fish> fish, String place) {
    public Haul {
        fish = List.copyOf(fish);
    }
}
