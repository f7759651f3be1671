package sam.io.internal.stock;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import sam.api.checks.Wording;
import sam.api.data.Fishery;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.settings.ModelSettings;
import sam.io.internal.text.TextFile;

/** Looks for what is allowed in a stock's data, but may not be meant. */
public final class DataSense {
    private DataSense() {}

    /** Warnings of weights that disagree, and of the zeros that are taken as missing. */
    public static List<String> warnings(Stock stock, ModelSettings settings) {
        Set<String> warnings = new LinkedHashSet<>();
        for (Fleet fleet : stock.fleets()) {
            String name = "fleet " + TextFile.quote(fleet.name());
            zeros(fleet, settings).ifPresent(text -> warnings.add(name + " has " + text));
            if (fleet.kind() == Fleet.Kind.CATCH) {
                Fishery fishery = fleet.fishery();
                cells(
                                fleet,
                                (year, age) -> fleet.isObserved(year, age)
                                        && fishery.catchWeight().get(year, age) == 0)
                        .ifPresent(where -> warnings.add(name + " has a catch weight of 0 where fish were caught: "
                                + where + ". They weigh nothing, unless the weights are a random field"));
                unbalanced(fleet)
                        .ifPresent(years -> warnings.add("the landings and discards of " + name
                                + " are more than 5% from its catch in weight in " + years
                                + "; check the three tables of weights and the landed fraction"));
            }
        }
        long impossible = stock.tags().stream()
                .filter(tag -> tag.recaptured() > tag.released())
                .count();
        if (impossible > 0) {
            warnings.add("more tags are recaptured than were released in " + impossible + " of "
                    + stock.tags().size() + " rows; R is the number released, and r the number recaptured");
        }
        return List.copyOf(warnings);
    }

    private static Optional<String> zeros(Fleet fleet, ModelSettings settings) {
        BiPredicate<Integer, Integer> zero = (year, age) -> fleet.observations().get(year, age) == 0
                && (fleet.kind() == Fleet.Kind.SURVEY || !settings.closedYears().contains(year))
                && !settings.fleet(fleet.name()).isObserved(fleet, year, age);
        int count = fleet.ages().toList().stream()
                .mapToInt(age -> years(fleet, age, zero).size())
                .sum();
        return cells(fleet, zero)
                .map(where -> count + (count == 1 ? " zero" : " zeros") + ", taken as missing: " + where);
    }

    /** The fleet's cells that pass a test, in words. */
    private static Optional<String> cells(Fleet fleet, BiPredicate<Integer, Integer> test) {
        List<String> places = new ArrayList<>();
        for (int age : fleet.ages()) {
            List<Integer> years = years(fleet, age, test);
            if (!years.isEmpty()) {
                places.add((age == Fleet.NO_AGE ? "in " : "age " + age + " in ") + Wording.runs(years));
            }
        }
        return places.isEmpty() ? Optional.empty() : Optional.of(Wording.listed(places, "; "));
    }

    private static List<Integer> years(Fleet fleet, int age, BiPredicate<Integer, Integer> test) {
        return fleet.years().toList().stream()
                .filter(year -> test.test(year, age))
                .toList();
    }

    /** The years in which the landings and discards in weight are not the catch in weight. */
    private static Optional<String> unbalanced(Fleet fleet) {
        Fishery fishery = fleet.fishery();
        List<Integer> years = new ArrayList<>();
        for (int year : fleet.years()) {
            double whole = 0;
            double parts = 0;
            for (int age : fleet.ages()) {
                if (fleet.isObserved(year, age) && fishery.catchWeight().get(year, age) > 0) {
                    double caught = fleet.observations().get(year, age);
                    double landed = fishery.landedFraction().get(year, age);
                    whole += caught * fishery.catchWeight().get(year, age);
                    parts += caught
                            * (landed * fishery.landingWeight().get(year, age)
                                    + (1 - landed) * fishery.discardWeight().get(year, age));
                }
            }
            if (Math.abs(parts - whole) > 0.05 * whole) {
                years.add(year);
            }
        }
        return years.isEmpty() ? Optional.empty() : Optional.of(Wording.runs(years));
    }
}
