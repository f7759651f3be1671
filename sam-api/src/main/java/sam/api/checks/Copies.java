package sam.api.checks;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import sam.api.Range;
import sam.api.data.Table;

/** Finds observations that are there twice. Two samples of the sea never agree to the last digit. */
final class Copies {
    /** Fewer digits than these may agree by chance. */
    private static final int FEWEST_DIGITS = 5;

    private static final int FEWEST_IN_PROPORTION = 4;
    private static final int FEWEST_CELLS = 5;
    /** How far the log ratio of a rescaled copy may stray through rounding. */
    private static final double ROUNDING = 0.005;

    private Copies() {}

    /** The rows that repeat an earlier year's, also where a survey's effort has rescaled them. */
    static List<Slip> repeatedRows(Sheet sheet) {
        Map<Integer, List<Integer>> copies = new TreeMap<>();
        List<Integer> originals = new ArrayList<>();
        int previous = 0;
        for (int year : sheet.filledYears()) {
            int[] ages = sheet.filled(year);
            List<Integer> candidates = ages.length >= FEWEST_IN_PROPORTION ? originals : List.of(previous);
            Optional<Integer> original = candidates.stream()
                    .filter(earlier -> repeats(sheet, year, earlier, ages))
                    .findFirst();
            if (original.isPresent()) {
                copies.computeIfAbsent(original.get(), _year -> new ArrayList<>())
                        .add(year);
            } else {
                originals.add(year);
                previous = year;
            }
        }
        return copies.entrySet().stream()
                .map(each -> new Slip(
                        sheet,
                        each.getValue(),
                        sheet.name() + " in " + Wording.runs(each.getValue()) + " repeats the row of " + each.getKey(),
                        "each year should have its own values, or NA if there are none"))
                .toList();
    }

    private static boolean repeats(Sheet sheet, int year, int earlier, int[] ages) {
        double factor = ages.length < FEWEST_IN_PROPORTION ? 1 : sheet.get(year, ages[0]) / sheet.get(earlier, ages[0]);
        for (int age : ages) {
            if (!(Math.abs(sheet.get(year, age) / sheet.get(earlier, age) / factor - 1) < 1e-9)) {
                return false;
            }
        }
        int digits = Arrays.stream(ages)
                .mapToDouble(age -> sheet.get(year, age))
                .distinct()
                .mapToInt(value -> new BigDecimal(Wording.number(value))
                        .stripTrailingZeros()
                        .precision())
                .sum();
        return digits >= FEWEST_DIGITS;
    }

    /** Two fleets that have the same values, or one a multiple of the other's, in some or all of their years. */
    static Optional<Slip> sameFleet(Sheet first, Sheet second) {
        boolean single = first.ages().size() == 1 || second.ages().size() == 1;
        Range offsets = single
                ? new Range(
                        second.ages().first() - first.ages().last(),
                        second.ages().last() - first.ages().first())
                : Range.of(0);
        return offsets.toList().stream()
                .flatMap(offset -> sameCells(first, second, offset).stream())
                .findFirst();
    }

    private static Optional<Slip> sameCells(Sheet first, Sheet second, int offset) {
        Table ratios = Table.of(first.years(), first.ages(), (year, age) -> {
            double value = second.get(year, age + offset);
            return value > 0 && first.get(year, age) > 0 ? Math.log(value / first.get(year, age)) : Double.NaN;
        });
        double[] all = first.years().toList().stream()
                .flatMapToDouble(year -> Arrays.stream(Robust.values(first.ages(), age -> ratios.get(year, age))))
                .toArray();
        double ratio = Robust.median(all);
        // Rounding spoils the small values of a rescaled copy, so not all need agree.
        List<Integer> years = new ArrayList<>();
        Set<Double> agreeing = new HashSet<>();
        int cells = 0;
        for (int year : first.years()) {
            int[] ages = Robust.each(first.ages())
                    .filter(age -> Math.abs(ratios.get(year, age) - ratio) < ROUNDING)
                    .toArray();
            if (ages.length > 0) {
                years.add(year);
                cells += ages.length;
                Arrays.stream(ages).forEach(age -> agreeing.add(first.get(year, age)));
            }
        }
        if (agreeing.size() < FEWEST_CELLS || 2 * cells <= all.length) {
            return Optional.empty();
        }
        return Optional.of(new Slip(
                List.of(second, first),
                years,
                second.name() + " repeats " + first.name() + " in " + Wording.runs(years)
                        + (Math.abs(ratio) < ROUNDING ? "" : ", times " + Wording.rounded(Math.exp(ratio), 3)),
                "the same data then count twice, so one of them should probably be left out"));
    }
}
