package sam.core.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import sam.api.InputException;
import sam.api.Matrix;
import sam.api.Range;
import sam.api.data.Biology;
import sam.api.data.Fishery;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.settings.ModelSettings;

/** Gathers the older ages into one. Numbers are summed, and all else is averaged with the catch numbers as weights. */
final class PlusGroup {
    private final Stock stock;
    private final int oldest;

    PlusGroup(Stock stock, int oldest) {
        this.stock = stock;
        this.oldest = oldest;
    }

    Stock gather(ModelSettings settings, Warnings warnings) {
        Range ages = stock.ages();
        if (oldest <= ages.first() || oldest > ages.last()) {
            throw new InputException("the plus group " + oldest + " must be above the first of the ages " + ages
                    + ", and not above the last");
        }
        if (oldest == ages.last()) {
            return stock;
        }
        List<Fleet> catches = stock.fleets().stream()
                .filter(fleet -> fleet.kind() == Fleet.Kind.CATCH || fleet.kind() == Fleet.Kind.CATCH_SUM)
                .toList();
        List<Fleet> fleets = new ArrayList<>();
        for (Fleet fleet : stock.fleets()) {
            int last = fleet.ages().last();
            if (last >= oldest
                    && last < ages.last()
                    && !settings.fleet(fleet.name()).plusGroup().orElse(false)) {
                warnings.add(fleet + " ends at age " + last + ", but is taken to observe the whole plus group " + oldest
                        + "+");
            }
            if (fleet.ages().first() > oldest) {
                warnings.add(fleet + " starts at age " + fleet.ages().first()
                        + ", but is taken to observe the whole plus group " + oldest + "+");
            }
            fleets.add(gather(fleet, catches));
        }
        Biology biology = stock.biology();
        Biology gathered = new Biology(
                average(biology.naturalMortality(), catches),
                average(biology.stockWeight(), catches),
                average(biology.maturity(), catches),
                average(biology.mBeforeSpawning(), catches));
        return new Stock(stock.name(), fleets, gathered, stock.tags(), stock.covariates());
    }

    private Fleet gather(Fleet fleet, List<Fleet> catches) {
        Fleet result = fleet;
        if (fleet.kind() == Fleet.Kind.CATCH) {
            Fishery fishery = fleet.fishery();
            List<Fleet> own = List.of(fleet);
            result = result.withFishery(new Fishery(
                    average(fishery.catchWeight(), own),
                    average(fishery.landingWeight(), own, fishery.landedFraction()::get),
                    average(
                            fishery.discardWeight(),
                            own,
                            (year, age) -> 1 - fishery.landedFraction().get(year, age)),
                    average(fishery.landedFraction(), own),
                    average(fishery.fBeforeSpawning(), own)));
        }
        if (fleet.ages().last() <= oldest) {
            return result;
        }
        if (!fleet.correlations().isEmpty()) {
            throw new InputException("the given correlations of " + fleet + " cannot be gathered into a plus group");
        }
        Table numbers = Table.of(
                fleet.years(),
                kept(fleet.ages()),
                (year, age) -> age < oldest ? fleet.observations().get(year, age) : total(fleet, year));
        return fleet.weights()
                .map(weights -> average(weights, catches))
                .map(result::withWeights)
                .orElse(result)
                .withObservations(numbers);
    }

    /** A zero counts as none. A gap at an age that other years have would make the sum too low, so it makes it missing. */
    private double total(Fleet fleet, int year) {
        return IntStream.rangeClosed(oldest, fleet.ages().last())
                .filter(age -> fleet.years().toList().stream().anyMatch(each -> fleet.isObserved(each, age)))
                .mapToDouble(age -> fleet.observations().get(year, age))
                .map(value -> value >= 0 ? value : Double.NaN)
                .sum();
    }

    private Table average(Table table, List<Fleet> catches) {
        return average(table, catches, (year, age) -> 1);
    }

    /** Weighs by a share of the catch numbers. A year without catches takes the weights of the nearest year that has some. */
    private Table average(Table table, List<Fleet> catches, Matrix.Entries share) {
        if (table.ages().last() <= oldest) {
            return table;
        }
        return Table.of(table.years(), kept(table.ages()), (year, age) -> {
            for (int k = 0;
                    age == oldest
                            && k < 2 * (table.years().size() + stock.years().size());
                    k++) {
                int source = year + (k % 2 == 0 ? k / 2 : -(k + 1) / 2);
                double sum = 0;
                double weights = 0;
                for (int each = oldest; each <= table.ages().last(); each++) {
                    int old = each;
                    double weight = share.at(year, old)
                            * catches.stream()
                                    .mapToDouble(fleet -> observed(fleet, source, old))
                                    .sum();
                    if (weight > 0 && !Double.isNaN(table.get(year, each))) {
                        sum += weight * table.get(year, each);
                        weights += weight;
                    }
                }
                if (weights > 0) {
                    return sum / weights;
                }
            }
            return table.get(year, age);
        });
    }

    private Range kept(Range ages) {
        return new Range(Math.min(oldest, ages.first()), oldest);
    }

    private static double observed(Fleet fleet, int year, int age) {
        return fleet.isObserved(year, age) ? fleet.observations().get(year, age) : 0;
    }
}
