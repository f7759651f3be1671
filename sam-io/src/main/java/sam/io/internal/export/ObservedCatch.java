package sam.io.internal.export;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import sam.api.Range;
import sam.api.data.Fishery;
import sam.api.data.Fleet;
import sam.api.data.Stock;

/** The reported catches of a stock, added up over its fleets. A total with an unknown part is NaN. */
final class ObservedCatch {
    private final Stock stock;
    private final Range ages;

    ObservedCatch(Stock stock) {
        this.stock = stock;
        ages = stock.ages();
    }

    /** Whether any fish are discarded. */
    boolean hasDiscards() {
        return stock.catchFleets().stream()
                .anyMatch(fleet -> stock.catchYears().toList().stream()
                        .anyMatch(year ->
                                ages.toList().stream().anyMatch(age -> Part.DISCARDS.share(fleet, year, age) > 0)));
    }

    /** The numbers at an age. Those of a sum of fleets count where its fleets agree on the part's share. */
    double numbers(Part part, int year, int age) {
        return total(year, age, fleet -> part.share(fleet, year, age));
    }

    /** The weight of all ages. */
    double weight(Part part, int year) {
        return ages.toList().stream()
                .mapToDouble(age -> weight(part, year, age))
                .sum();
    }

    /** The weight landed: all of the catch if no fish is discarded, and never more than it. */
    double landings(int year) {
        double whole = weight(Part.CATCH, year);
        double landed = weight(Part.LANDINGS, year);
        return Double.isNaN(whole) ? landed : weight(Part.DISCARDS, year) == 0 ? whole : Math.min(whole, landed);
    }

    /** The rest of the catch in weight. */
    double discards(int year) {
        return weight(Part.CATCH, year) - landings(year);
    }

    /** The mean weight of a fish: by numbers, or else the fleets' plain mean. */
    double meanWeight(Part part, int year, int age) {
        double mean = weight(part, year, age) / numbers(part, year, age);
        List<Fleet> fleets = stock.catchFleets();
        return fleets.size() > 1 && Double.isFinite(mean)
                ? mean
                : fleets.stream()
                        .mapToDouble(fleet -> part.weight(fleet, year, age))
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN);
    }

    private double weight(Part part, int year, int age) {
        return total(year, age, fleet -> {
            double share = part.share(fleet, year, age);
            return share == 0 ? 0 : share * part.weight(fleet, year, age);
        });
    }

    /** The sum of the numbers times a factor of their fleet. A sum of fleets stands in for its parts wherever it has a value. */
    private double total(int year, int age, ToDoubleFunction<Fleet> factor) {
        if (!stock.catchYears().contains(year)) {
            return Double.NaN;
        }
        double total = 0;
        Set<String> counted = new HashSet<>();
        for (Fleet sum : stock.fleets()) {
            double numbers = sum.observations().get(year, age);
            if (sum.kind() == Fleet.Kind.CATCH_SUM
                    && !Double.isNaN(numbers)
                    && Collections.disjoint(counted, sum.parts())) {
                double[] factors = sum.parts().stream()
                        .map(name -> stock.fleet(name).orElseThrow())
                        .mapToDouble(factor)
                        .distinct()
                        .toArray();
                total += numbers == 0 ? 0 : factors.length == 1 ? numbers * factors[0] : Double.NaN;
                counted.addAll(sum.parts());
            }
        }
        for (Fleet fleet : stock.catchFleets()) {
            double numbers = fleet.ages().contains(age) ? fleet.observations().get(year, age) : 0;
            total += counted.contains(fleet.name()) || numbers == 0 ? 0 : numbers * factor.applyAsDouble(fleet);
        }
        return total;
    }

    /** All of a catch, or one of its parts. */
    enum Part {
        CATCH,
        LANDINGS,
        DISCARDS;

        double share(Fleet fleet, int year, int age) {
            double landed = fleet.fishery().landedFraction().get(year, age);
            return this == CATCH ? 1 : this == LANDINGS ? landed : 1 - landed;
        }

        double weight(Fleet fleet, int year, int age) {
            Fishery fishery = fleet.fishery();
            return (this == CATCH
                            ? fishery.catchWeight()
                            : this == LANDINGS ? fishery.landingWeight() : fishery.discardWeight())
                    .get(year, age);
        }
    }
}
