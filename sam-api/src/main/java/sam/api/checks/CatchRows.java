package sam.api.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import sam.api.data.Fleet;
import sam.api.data.Stock;

/** Finds rows of observations that are not the numbers at each age that the model takes them for. */
final class CatchRows {
    private static final double ROUNDING = 0.02;
    private static final int FEWEST_YEARS = 3;
    private static final double LEAST_RISE = 0.15;
    /** How far below the other years' a lone row's sum must be, to show that it is not 1 or 100 by chance. */
    private static final double FAR_BELOW = 10;

    private CatchRows() {}

    /** The years whose values sum to 1, or to 100. */
    static Optional<Slip> proportions(Sheet sheet) {
        List<Integer> filled = sheet.filledYears().stream()
                .filter(year -> sheet.filled(year).length > 1)
                .toList();
        double usual = Robust.median(filled.stream().mapToDouble(sheet::sum).toArray());
        for (int whole : List.of(1, 100)) {
            List<Integer> summing = filled.stream()
                    .filter(year -> Math.abs(sheet.sum(year) / whole - 1) <= ROUNDING)
                    .toList();
            List<Integer> years = Wording.spans(summing).stream()
                    .filter(span -> (summing.size() >= FEWEST_YEARS && summing.size() > 0.8 * filled.size())
                            || span.size() > FEWEST_YEARS
                            || (sheet.quantity() == Quantity.CATCH && usual > FAR_BELOW * whole))
                    .flatMap(span -> span.toList().stream())
                    .toList();
            if (!years.isEmpty()) {
                return Optional.of(new Slip(
                        sheet,
                        years,
                        sheet.name() + " sums to " + whole + " over the ages in " + Wording.runs(years),
                        "these seem to be proportions, and should be multiplied by each year's total in numbers"));
            }
        }
        return Optional.empty();
    }

    /** The years before the last in which the catch is 0, unless they are known closures or a sum of fleets holds it. */
    static Optional<Slip> closures(Sheet sheet, Stock stock, List<Integer> closedYears) {
        List<Integer> years = sheet.years().toList().stream()
                .filter(year -> year < stock.catchYears().last() && !closedYears.contains(year))
                .filter(year -> Robust.each(sheet.ages()).anyMatch(age -> sheet.get(year, age) == 0))
                .filter(year -> sheet.sum(year) == 0)
                .filter(year -> stock.fleets().stream()
                        .filter(fleet -> fleet.parts().contains(sheet.fleet()) || isPart(fleet, sheet, stock))
                        .noneMatch(fleet -> Robust.each(fleet.ages()).anyMatch(age -> fleet.isObserved(year, age))))
                .toList();
        return years.isEmpty()
                ? Optional.empty()
                : Optional.of(new Slip(
                        sheet,
                        years,
                        sheet.name() + " is 0 at every age in " + Wording.runs(years),
                        "this is taken as missing, so F is that of a normal year. If the whole fishery was closed, list"
                                + " the years under 'closedYears' in model.yaml; if the catch is unknown, write NA"));
    }

    private static boolean isPart(Fleet fleet, Sheet sum, Stock stock) {
        return stock.fleet(sum.fleet()).orElseThrow().parts().contains(fleet.name());
    }

    /** The spans of years whose oldest ages are empty, while the last age with a value seems to hold their fish. */
    static List<Slip> movedPlusGroups(Sheet sheet, int plusGroup) {
        Map<Integer, List<Integer>> byOldest = new TreeMap<>();
        for (int year : sheet.filledYears()) {
            int[] ages = sheet.filled(year);
            byOldest.computeIfAbsent(ages[ages.length - 1], _age -> new ArrayList<>())
                    .add(year);
        }
        List<Slip> slips = new ArrayList<>();
        byOldest.forEach((age, ending) -> {
            List<Integer> years = Wording.spans(ending).stream()
                    .filter(span -> span.size() >= 2)
                    .flatMap(span -> span.toList().stream())
                    .toList();
            if (age < plusGroup && !years.isEmpty() && holdsOlderFish(sheet, age, years)) {
                slips.add(new Slip(
                        sheet,
                        years,
                        sheet.name() + " in " + Wording.runs(years) + " ends at age " + age
                                + ", which seems to be a plus group there",
                        "other years go on to older ages. If the plus group moves, set 'plusGroup: " + age
                                + "' in model.yaml, or write NA at that age in those years"));
            }
        });
        return slips;
    }

    /** Whether the age stands to its year class a year before more as it does in the fuller years with the older ages added. */
    private static boolean holdsOlderFish(Sheet sheet, int age, List<Integer> years) {
        IntToDoubleFunction base = year -> sheet.get(year - 1, age - 1);
        IntToDoubleFunction older = year -> Arrays.stream(sheet.filled(year))
                .filter(a -> a > age)
                .mapToDouble(a -> sheet.get(year, a))
                .sum();
        List<Integer> fuller = sheet.filledYears().stream()
                .filter(year -> older.applyAsDouble(year) > 0)
                .toList();
        double[] own = logs(years, year -> sheet.get(year, age) / base.applyAsDouble(year));
        double[] alone = logs(fuller, year -> sheet.get(year, age) / base.applyAsDouble(year));
        double[] gathered =
                logs(fuller, year -> (sheet.get(year, age) + older.applyAsDouble(year)) / base.applyAsDouble(year));
        double rise = Robust.median(own) - Robust.median(alone);
        double full = Robust.median(gathered) - Robust.median(alone);
        return own.length >= 2 && alone.length >= FEWEST_YEARS && rise > Math.max(LEAST_RISE, full / 3);
    }

    private static double[] logs(List<Integer> years, IntToDoubleFunction value) {
        return years.stream()
                .mapToDouble(year -> Math.log(value.applyAsDouble(year)))
                .filter(Double::isFinite)
                .toArray();
    }
}
