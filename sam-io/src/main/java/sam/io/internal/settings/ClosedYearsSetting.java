package sam.io.internal.settings;

import java.util.ArrayList;
import java.util.List;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.io.internal.tree.Node;

/** Reads {@code closedYears}: years and ranges of the data in which nothing was caught. */
final class ClosedYearsSetting {
    private ClosedYearsSetting() {}

    static List<Integer> read(Node node, Stock stock) {
        List<Integer> years = new ArrayList<>();
        for (Node item : node.items()) {
            for (int year : Values.within(item, stock.years(), "the years of the data")) {
                stock.fleets().stream().filter(Fleet::isCatch).forEach(fleet -> refuseCatch(item, fleet, year));
                years.add(year);
            }
        }
        return years;
    }

    private static void refuseCatch(Node item, Fleet fleet, int year) {
        for (int age : fleet.ages()) {
            if (fleet.isObserved(year, age)) {
                throw item.error(year + " cannot be closed, since " + fleet + " has a catch at age " + age);
            }
        }
    }
}
