package sam.api.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import sam.api.data.Table;

/** Judges the biology by its course over the ages, which shows a slip that is the same in many years, or in all. */
final class AgePattern {
    private static final double FACTOR = 6;
    private static final double EDGE_FACTOR = 7.5;
    private static final double OUT_OF_ORDER = 3;
    /** Ages that differ by less than this are level. */
    private static final double LEVEL = 1.6;

    private static final double LEAST_MATURE = 0.2;
    private static final double HIGH_MORTALITY = 1;
    /** The log of the share that lives through all the ages, below which nobody would have tabulated them. */
    private static final double LIFETIME_MORTALITY = 9;

    private AgePattern() {}

    /** The cells that are far from both of the ages beside them, and the zeros that cannot be meant. */
    static List<Cell> cells(Sheet sheet, Table maturity) {
        List<Cell> cells = new ArrayList<>();
        for (int year : sheet.years()) {
            for (int age : sheet.ages()) {
                double usual = sheet.get(year, age) == 0 && !sheet.quantity().isFraction()
                        ? inPlaceOfZero(sheet, year, age, maturity)
                        : inPlaceOfSpike(sheet, year, age);
                if (!Double.isNaN(usual)) {
                    cells.add(new Cell(year, age, usual));
                }
            }
        }
        return cells;
    }

    private static double inPlaceOfZero(Sheet sheet, int year, int age, Table maturity) {
        boolean matters = sheet.quantity() == Quantity.NATURAL_MORTALITY
                || (sheet.quantity() == Quantity.STOCK_WEIGHT && maturity.get(year, age) > 0);
        double[] near = matters ? Expected.nearest(sheet.table(), year, age) : new double[0];
        // Zeros that are half of the years around are no guide to the value.
        return Robust.median(near) > 0
                ? Robust.median(Arrays.stream(near).filter(value -> value > 0).toArray())
                : Double.NaN;
    }

    /** What the ages beside a cell suggest, or NaN if it agrees with them. */
    private static double inPlaceOfSpike(Sheet sheet, int year, int age) {
        Quantity quantity = sheet.quantity();
        double value = sheet.get(year, age);
        double before = sheet.get(year, age - 1);
        double after = sheet.get(year, age + 1);
        if (quantity == Quantity.LANDED_FRACTION || quantity == Quantity.DISCARD_WEIGHT) {
            return Double.NaN;
        }
        if (before > 0 && after > 0) {
            double between = Math.sqrt(before * after);
            boolean high = value > FACTOR * between && value > 2 * Math.max(before, after);
            boolean low = value < between / FACTOR && value < Math.min(before, after) / 2;
            boolean matters = !quantity.isFraction() || Math.max(value, between) >= LEAST_MATURE / 2;
            // If the two sides are out of order themselves, the fault lies with one of them.
            boolean ordered = quantity == Quantity.NATURAL_MORTALITY ? after < LEVEL * before : before < LEVEL * after;
            return (high || low) && matters && ordered ? between : Double.NaN;
        }
        int inward = age == sheet.ages().first() ? 1 : age == sheet.ages().last() ? -1 : 0;
        double next = sheet.get(year, age + inward);
        double slope = next / sheet.get(year, age + 2 * inward);
        if (inward == 0 || !(slope > 0 && slope < EDGE_FACTOR / 2)) {
            return Double.NaN;
        }
        // The youngest fish may well be far lighter or less mature than the next, but hardly heavier.
        boolean growing = inward == 1 && quantity.isWeight();
        boolean high = growing
                ? value > OUT_OF_ORDER * next && slope < 1 && slope > 1 / FACTOR
                : value > EDGE_FACTOR * next && slope > 1 / LEVEL && (slope < LEVEL || inward == 1);
        boolean low = value < next / EDGE_FACTOR
                && (inward == -1 || (quantity != Quantity.MATURITY && !growing && value > 0));
        return high ? next * Math.min(1, slope) : low ? next : Double.NaN;
    }

    /** The years in which next to no fish are mature. */
    static Optional<Slip> immature(Sheet maturity) {
        List<Integer> years = maturity.years().toList().stream()
                .filter(year -> Robust.each(maturity.ages()).allMatch(age -> maturity.get(year, age) < LEAST_MATURE))
                .toList();
        boolean none = years.stream().allMatch(year -> maturity.sum(year) == 0);
        return years.isEmpty()
                ? Optional.empty()
                : Optional.of(new Slip(
                        maturity,
                        years,
                        "the maturity in " + Wording.runs(years) + " is " + (none ? "0" : "below " + LEAST_MATURE)
                                + " at every age",
                        "SSB is then " + (none ? "0" : "too low")
                                + ", and the oldest ages should probably have about 1"));
    }

    /** The years in which natural mortality would leave no fish for the older ages. */
    static Optional<Slip> shortLived(Sheet mortality) {
        IntToDoubleFunction typical = year -> Robust.median(mortality.ages(), age -> mortality.get(year, age));
        double limit =
                Math.max(HIGH_MORTALITY, LIFETIME_MORTALITY / (mortality.ages().size() - 1));
        List<Integer> years = mortality.years().toList().stream()
                .filter(year -> typical.applyAsDouble(year) >= limit)
                .toList();
        if (years.isEmpty()) {
            return Optional.empty();
        }
        double value = typical.applyAsDouble(years.get(0));
        return Optional.of(new Slip(
                mortality,
                years,
                "the natural mortality in " + Wording.runs(years) + " is about " + Wording.rounded(value, 2),
                "next to no fish would reach age " + mortality.ages().last() + ", so it should probably be "
                        + Wording.rounded(value / Math.pow(10, Math.floor(Math.log10(value)) + 1), 2)));
    }
}
