package sam.io.internal.data;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sam.api.Range;
import sam.api.data.Fishery;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.io.internal.text.TextFile;

/** Looks for what is allowed in a stock's data, but may not be meant. */
public final class DataSense {
    private static final int MOST_LISTED = 12;
    private static final double OBSERVATION_JUMP = 100;
    private static final double SINGLE_OBSERVATION_JUMP = 500;
    private static final double WEIGHT_JUMP = 8;
    private static final double SINGLE_WEIGHT_JUMP = 200;

    private DataSense() {}

    /** Warnings of likely changes of units, of weights that disagree, and of the zeros that are taken as missing. */
    public static List<String> warnings(Stock stock) {
        Set<String> warnings = new LinkedHashSet<>();
        for (Fleet fleet : stock.fleets()) {
            String name = "fleet " + TextFile.quote(fleet.name());
            zeros(fleet).ifPresent(text -> warnings.add(name + " has " + text));
            jump(fleet.observations(), OBSERVATION_JUMP, SINGLE_OBSERVATION_JUMP)
                    .ifPresent(text -> warnings.add("the values of " + name + text));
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
                Map<Table, String> weights = new LinkedHashMap<>();
                weights.put(fishery.catchWeight(), "catch");
                weights.putIfAbsent(fishery.landingWeight(), "landing");
                weights.putIfAbsent(fishery.discardWeight(), "discard");
                weights.forEach((table, kind) -> jump(table, WEIGHT_JUMP, SINGLE_WEIGHT_JUMP)
                        .ifPresent(text -> warnings.add("the " + kind + " weights of " + name + text)));
            }
        }
        jump(stock.biology().stockWeight(), WEIGHT_JUMP, SINGLE_WEIGHT_JUMP)
                .ifPresent(text -> warnings.add("the stock weights" + text));
        long impossible = stock.tags().stream()
                .filter(tag -> tag.recaptured() > tag.released())
                .count();
        if (impossible > 0) {
            warnings.add("more tags are recaptured than were released in " + impossible + " of "
                    + stock.tags().size() + " rows; R is the number released, and r the number recaptured");
        }
        return List.copyOf(warnings);
    }

    /** Rising years as text such as {@code 1990-1992, 1995}. */
    static String runs(List<Integer> years) {
        List<Range> runs = new ArrayList<>();
        for (int year : years) {
            int last = runs.size() - 1;
            if (last >= 0 && runs.get(last).last() == year - 1) {
                runs.set(last, new Range(runs.get(last).first(), year));
            } else {
                runs.add(Range.of(year));
            }
        }
        return listed(runs.stream().map(Range::toString).toList(), ", ");
    }

    private static Optional<String> zeros(Fleet fleet) {
        BiPredicate<Integer, Integer> zero = (year, age) -> fleet.observations().get(year, age) == 0;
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
                places.add((age == Fleet.NO_AGE ? "in " : "age " + age + " in ") + runs(years));
            }
        }
        return places.isEmpty() ? Optional.empty() : Optional.of(listed(places, "; "));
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
        return years.isEmpty() ? Optional.empty() : Optional.of(runs(years));
    }

    /**
     * The years in which most ages change by more than a factor from the last year with values.
     *
     * @param fewAges the factor where fewer than three ages can be compared
     */
    private static Optional<String> jump(Table table, double factor, double fewAges) {
        List<String> jumps = new ArrayList<>();
        int before = table.years().first();
        for (int year : table.years()) {
            int earlier = before;
            double[] ratios = IntStream.rangeClosed(
                            table.ages().first(), table.ages().last())
                    .filter(age -> table.get(year, age) > 0 && table.get(earlier, age) > 0)
                    .mapToDouble(age -> table.get(year, age) / table.get(earlier, age))
                    .sorted()
                    .toArray();
            if (ratios.length > 0) {
                double rise = ratios[(ratios.length - 1) / 2];
                double fall = 1 / ratios[ratios.length / 2];
                if (Math.max(rise, fall) >= (ratios.length < 3 ? fewAges : factor)) {
                    jumps.add((rise > fall ? "rise " : "fall ") + Math.round(Math.max(rise, fall)) + "-fold from "
                            + earlier + " to " + year);
                }
            }
            if (table.ages().toList().stream().anyMatch(age -> table.get(year, age) > 0)) {
                before = year;
            }
        }
        return jumps.isEmpty()
                ? Optional.empty()
                : Optional.of(" " + listed(jumps, ", and ") + "; check that the units do not change");
    }

    private static String listed(List<String> items, String separator) {
        return items.stream().limit(MOST_LISTED).collect(Collectors.joining(separator))
                + (items.size() > MOST_LISTED ? " and " + (items.size() - MOST_LISTED) + " more" : "");
    }
}
