package sam.io.internal.data;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import sam.api.Assessment;
import sam.api.Range;
import sam.api.checks.Wording;
import sam.api.data.Fishery;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;

/** Sets the catch's sum of products, numbers times weights, against the yearly totals that the files state. */
public final class StatedTotals {
    /** Sampling and rounding leave the two some per cent apart in real stocks. */
    private static final double FAR = Math.log(1.4);

    private StatedTotals() {}

    /** The years in which the stated total is neither the catch nor the landings. */
    public static List<String> warnings(SourceTable totals, List<SourceTable> catches, Assessment assessment) {
        Stock stock = assessment.stock();
        Map<Integer, Double> ratios = new TreeMap<>();
        for (int year : assessment.settings().years().orElse(stock.years())) {
            double stated = totals.table().get(year, totals.table().ages().first());
            double caught = weight(stock, year, false) / stated;
            double landed = weight(stock, year, true) / stated;
            if (stated > 0 && caught > 0 && !(Math.abs(Math.log(landed)) <= FAR)) {
                ratios.put(year, caught);
            }
        }
        return far(
                ratios,
                1,
                (years, ratio) -> totals.place(years.get(0)) + ": the sum of products of the catch in "
                        + catches.get(0).file() + " and its weights in " + Wording.runs(years) + " is "
                        + Wording.times(ratio)
                        + " the total stated here; check the units, and that the numbers are raised to the total: they should"
                        + " probably be multiplied by " + Wording.rounded(1 / ratio, 2));
    }

    /** NaN in a year whose catch is partly in a sum of fleets. */
    private static double weight(Stock stock, int year, boolean landed) {
        double sum = 0;
        for (Fleet fleet : stock.fleets()) {
            for (int age : fleet.ages()) {
                if (fleet.isObserved(year, age) && fleet.kind() == Fleet.Kind.CATCH_SUM) {
                    return Double.NaN;
                }
                if (fleet.isObserved(year, age) && fleet.kind() == Fleet.Kind.CATCH) {
                    Fishery fishery = fleet.fishery();
                    sum += fleet.observations().get(year, age)
                            * (landed
                                    ? fishery.landedFraction().get(year, age)
                                            * fishery.landingWeight().get(year, age)
                                    : fishery.catchWeight().get(year, age));
                }
            }
        }
        return sum;
    }

    /**
     * The years in which ASAP's row of numbers does not weigh the total at its end. The rows may be in any unit, or be
     * proportions, so they count only if most years agree on a power of ten.
     */
    public static List<String> inRows(SourceTable source, Range ages, int totalColumn, Table weight) {
        Table rows = source.table();
        Map<Integer, Double> ratios = new TreeMap<>();
        for (int year : rows.years()) {
            double numbers = 0;
            double products = 0;
            for (int age : ages) {
                numbers += rows.get(year, age);
                products += rows.get(year, age) > 0 ? rows.get(year, age) * weight.get(year, age) : 0;
            }
            boolean shares = Math.abs(numbers - 1) < 0.02 || Math.abs(numbers - 100) < 2;
            if (products > 0 && rows.get(year, totalColumn) > 0 && !shares) {
                ratios.put(year, products / rows.get(year, totalColumn));
            }
        }
        return ratios.values().stream()
                .map(Wording::powerOfTen)
                .distinct()
                .filter(unit -> 2
                                * ratios.values().stream()
                                        .filter(r -> Math.abs(Math.log(r / unit)) <= FAR)
                                        .count()
                        > ratios.size())
                .flatMap(unit -> far(
                        ratios,
                        unit,
                        (years, ratio) ->
                                source.place(years.get(0)) + ": the sum of products of the numbers and weights in "
                                        + Wording.runs(years) + " is " + Wording.times(ratio)
                                        + " the stated total, to which the numbers are scaled; the total should probably be multiplied by "
                                        + Wording.rounded(ratio, 2))
                        .stream())
                .toList();
    }

    /** One message for each group of years whose ratios are far from the unit, and alike. */
    private static List<String> far(
            Map<Integer, Double> ratios, double unit, BiFunction<List<Integer>, Double, String> message) {
        Map<Double, List<Integer>> groups = new LinkedHashMap<>();
        ratios.forEach((year, ratio) -> {
            if (Math.abs(Math.log(ratio / unit)) > FAR) {
                double like = groups.keySet().stream()
                        .filter(other -> Math.abs(Math.log(ratio / other)) < 2 * FAR)
                        .findFirst()
                        .orElse(ratio);
                groups.computeIfAbsent(like, _ratio -> new ArrayList<>()).add(year);
            }
        });
        return groups.entrySet().stream()
                .map(group -> message.apply(group.getValue(), group.getKey() / unit))
                .toList();
    }
}
