package sam.api.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sam.api.Range;

/** Finds the years, and the tables, that seem to be in other units than the rest. */
final class UnitChanges {
    private static final double FACTOR = Math.log(7);
    private static final double SDS = 6;
    /** Jumps that need not stand out from the noise, in a row of several ages and in a single value. */
    private static final double CERTAIN = Math.log(100);

    private static final double CERTAIN_SINGLE = Math.log(500);
    /** Discards may be far lighter than the catch. */
    private static final double DISCARD_FACTOR = Math.log(50);

    private static final int FEWEST_STEPS = 8;

    private UnitChanges() {}

    /**
     * The spans of years that jumps of all ages set apart from the rest.
     *
     * @param guide another table in the same units, which shows which years are right; without one, most years are
     */
    static List<Slip> betweenYears(Sheet sheet, Optional<Sheet> guide) {
        List<Integer> years = sheet.filledYears();
        if (years.size() < 2) {
            return List.of();
        }
        double[] steps = new double[years.size() - 1];
        Arrays.setAll(steps, i -> Robust.median(logRatios(sheet, years.get(i + 1), sheet, years.get(i))));
        double noise = Robust.sd(Arrays.stream(steps).filter(Double::isFinite).toArray());
        boolean observed = sheet.quantity().isObservation();
        // Each year's level is the sum of the jumps before it, and a jump back rejoins the earlier level.
        Map<Double, List<Integer>> levels = new LinkedHashMap<>(Map.of(0.0, new ArrayList<>(List.of(years.get(0)))));
        double level = 0;
        for (int i = 0; i < steps.length; i++) {
            double[] ratios = logRatios(sheet, years.get(i + 1), sheet, years.get(i));
            double limit = ratios.length < 3 ? CERTAIN_SINGLE : observed ? CERTAIN : FACTOR;
            if (steps.length >= FEWEST_STEPS
                    && (ratios.length >= 3 || sheet.ages().size() < 3)) {
                limit = Math.min(limit, Math.max(FACTOR, SDS * noise));
            }
            double sign = Math.signum(steps[i]);
            boolean most =
                    3 * Arrays.stream(ratios).filter(r -> sign * r > FACTOR / 2).count() > 2L * ratios.length;
            double reached = level + steps[i];
            double from = level;
            Optional<Double> earlier = levels.keySet().stream()
                    .filter(each -> each != from && Math.abs(each - reached) < Math.abs(each - from) / 3)
                    .findFirst();
            if (earlier.isPresent() || (most && Math.abs(steps[i]) >= limit)) {
                level = earlier.orElse(reached);
            }
            levels.computeIfAbsent(level, _level -> new ArrayList<>()).add(years.get(i + 1));
        }
        Map.Entry<Double, List<Integer>> right = Collections.max(
                levels.entrySet(),
                Comparator.comparing((Map.Entry<Double, List<Integer>> each) -> guide.filter(
                                        other -> Math.abs(logRatio(sheet, other, each.getValue())) < FACTOR)
                                .isPresent())
                        .thenComparing(each -> each.getValue().size()));
        return levels.entrySet().stream()
                .filter(each -> !each.equals(right))
                .map(each -> span(sheet, each.getValue(), Math.exp(each.getKey() - right.getKey()), right.getValue()))
                .toList();
    }

    private static Slip span(Sheet sheet, List<Integer> years, double ratio, List<Integer> others) {
        return new Slip(
                sheet,
                years,
                sheet.name() + " in " + Wording.runs(years) + " is " + Wording.times(ratio) + " that in "
                        + Wording.runs(others),
                "if the units change" + grams(sheet, ratio) + ", the values of " + Wording.runs(years) + " should be "
                        + Wording.undone(ratio));
    }

    /** A table of weights that is far from another in the given years. */
    static Optional<Slip> betweenTables(Sheet sheet, Sheet other) {
        double limit = sheet.quantity() == Quantity.DISCARD_WEIGHT ? DISCARD_FACTOR : FACTOR;
        List<Integer> years = sheet.years().toList().stream()
                .filter(year -> logRatios(sheet, year, other, year).length > 0)
                .toList();
        double logRatio = logRatio(sheet, other, years);
        if (!(Math.abs(logRatio) > limit)) {
            return Optional.empty();
        }
        Sheet heavy = logRatio > 0 ? sheet : other;
        Sheet light = logRatio > 0 ? other : sheet;
        double ratio = Math.exp(Math.abs(logRatio));
        return Optional.of(new Slip(
                List.of(heavy, light),
                List.of(),
                heavy.name() + " in " + new Range(years.get(0), years.get(years.size() - 1)) + " is "
                        + Wording.times(ratio) + " " + light.name(),
                "if their units differ" + grams(sheet, ratio) + ", the first should be " + Wording.undone(ratio)
                        + ", or the second " + Wording.undone(1 / ratio)));
    }

    private static String grams(Sheet sheet, double ratio) {
        boolean thousand = Math.abs(Math.round(Math.log10(ratio))) == 3;
        return sheet.quantity().isWeight() && thousand ? ", as from grams to kg" : "";
    }

    private static double logRatio(Sheet sheet, Sheet other, List<Integer> years) {
        return Robust.median(years.stream()
                .flatMapToDouble(year -> Arrays.stream(logRatios(sheet, year, other, year)))
                .toArray());
    }

    private static double[] logRatios(Sheet sheet, int year, Sheet other, int otherYear) {
        return Robust.values(sheet.ages(), age -> {
            double value = sheet.get(year, age);
            double base = other.get(otherYear, age);
            return value > 0 && base > 0 ? Math.log(value) - Math.log(base) : Double.NaN;
        });
    }
}
