package sam.api.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import sam.api.Range;

/**
 * A cell whose value is in doubt.
 *
 * @param usual what the cells around it suggest
 */
record Cell(int year, int age, double usual) {
    private static final int MOST_TOLD = 12;

    /** One slip for each age and span of years in which the cells are off the same way. */
    static List<Slip> slips(Sheet sheet, List<Cell> cells) {
        List<Slip> slips = new ArrayList<>();
        for (int age : sheet.ages()) {
            for (boolean high : List.of(true, false)) {
                Map<Integer, Cell> byYear = new TreeMap<>();
                cells.stream()
                        .filter(cell -> cell.age == age && (sheet.get(cell.year, age) > cell.usual) == high)
                        .forEach(cell -> byYear.putIfAbsent(cell.year, cell));
                for (Range span : Wording.spans(List.copyOf(byYear.keySet()))) {
                    slips.add(Objects.requireNonNull(byYear.get(span.first())).slip(sheet, span));
                }
            }
        }
        if (slips.size() <= MOST_TOLD) {
            return slips;
        }
        List<Integer> years = slips.stream()
                .skip(MOST_TOLD)
                .flatMap(slip -> slip.years().stream())
                .distinct()
                .sorted()
                .toList();
        Slip rest = new Slip(
                sheet, years, sheet.name() + " has more such cells in " + Wording.runs(years), "check the whole table");
        return Stream.concat(slips.stream().limit(MOST_TOLD), Stream.of(rest)).toList();
    }

    private Slip slip(Sheet sheet, Range span) {
        double value = sheet.get(year, age);
        String finding = sheet.name() + " " + Wording.cell(span.toList(), age) + " is " + Wording.number(value)
                + (span.size() > 1 ? " at first" : "");
        double mended = value / Wording.powerOfTen(value / usual);
        String about = Wording.rounded(usual, 2);
        boolean point =
                value > 0 && usual > 0 && (mended <= 1 || !sheet.quantity().isFraction());
        return new Slip(
                sheet,
                span.toList(),
                finding,
                point
                        ? "the values around it suggest about " + about
                                + ", so if the decimal point slipped it should be " + Wording.number(mended)
                        : "by the values around it, it should probably be about " + about);
    }
}
