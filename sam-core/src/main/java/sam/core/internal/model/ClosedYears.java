package sam.core.internal.model;

import sam.api.InputException;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.settings.ModelSettings;

/** Checks the years in which the fishery is said to have been closed against the data. */
final class ClosedYears {
    private ClosedYears() {}

    static void check(Stock stock, ModelSettings settings) {
        for (int year : settings.closedYears()) {
            if (!stock.years().contains(year)) {
                throw new InputException(
                        "'closedYears' names " + year + ", which is not among the years of the data, " + stock.years());
            }
            for (Fleet fleet : stock.fleets()) {
                for (int age : fleet.ages()) {
                    if (fleet.isCatch() && fleet.isObserved(year, age)) {
                        throw new InputException("'closedYears' names " + year + ", but " + fleet
                                + " has a catch at age " + age + " in that year");
                    }
                }
            }
        }
    }
}
