package sam.api.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Table;

/**
 * What each cell should be, judged without that cell.
 *
 * @param logs the expected logs; NaN where nothing shows them
 * @param confirmed whether other data bear out the value that a cell has, however unusual it is
 */
record Expected(Table logs, BiPredicate<Integer, Integer> confirmed) {
    private static final int NEAREST = 6;
    private static final int FEWEST_NEAREST = 3;
    private static final int FEWEST_PAIRS = 6;
    private static final double LEAST_SD = 0.05;
    /** The widest gap between logs that counts as agreement, however noisy the guide. */
    private static final double AGREEMENT = 0.8;
    /** Values within this factor of each other are alike. */
    private static final double ALIKE = Math.log(4);
    /** The most fleets that bear on another's cells, which bounds the work. */
    private static final int MOST_FLEETS = 12;

    /** The median of the same age in the nearest years. This suits the biology, which changes slowly. */
    static Expected fromYears(Table logs) {
        Table medians = Table.of(logs.years(), logs.ages(), (year, age) -> {
            double[] near = nearest(logs, year, age);
            return near.length < FEWEST_NEAREST ? Double.NaN : Robust.median(near);
        });
        // A lasting change is no slip, so a cell must stand apart from most of the years around it.
        return new Expected(medians, (year, age) -> {
            double[] near = nearest(logs, year, age);
            return 3
                            * Arrays.stream(near)
                                    .filter(log -> Math.abs(log - logs.get(year, age)) < ALIKE)
                                    .count()
                    > near.length;
        });
    }

    /** The values at an age in the other years that are nearest. */
    static double[] nearest(Table table, int year, int age) {
        double[] near = new double[NEAREST];
        int count = 0;
        for (int step = 1; step <= 4 * NEAREST && count < NEAREST; step++) {
            near[count] = table.get(year + (step % 2 == 0 ? step / 2 : -(step + 1) / 2), age);
            count += Double.isNaN(near[count]) ? 0 : 1;
        }
        return Arrays.copyOf(near, count);
    }

    /**
     * What the same year class shows in the years around and in the other fleets, and the same age in the years around.
     * Each such guide differs from the cell by its usual amount, and counts by how steady that amount is.
     */
    static Expected fromYearClasses(Table logs, List<Table> others) {
        List<List<Guide>> byAge = new ArrayList<>();
        for (int age : logs.ages()) {
            List<Guide> guides = new ArrayList<>();
            for (int step : List.of(-2, -1, 1, 2)) {
                Guide.of(logs, age, logs, step, age + step).ifPresent(guides::add);
            }
            for (int step : List.of(-3, -2, -1, 1, 2, 3)) {
                Guide.of(logs, age, logs, step, age).ifPresent(guides::add);
            }
            if (age == logs.ages().last() && logs.ages().size() > 1) {
                // A plus group comes from the two oldest ages.
                Table oldest = Table.of(
                        logs.years(),
                        Range.of(age - 1),
                        (year, before) -> Math.log(Math.exp(logs.get(year, before)) + Math.exp(logs.get(year, age))));
                Guide.of(logs, age, oldest, -1, age - 1).ifPresent(guides::add);
            }
            others.stream()
                    .flatMap(other -> Guide.of(logs, age, other, 0, age).stream())
                    .limit(age == Fleet.NO_AGE ? 0 : MOST_FLEETS)
                    .forEach(guides::add);
            byAge.add(guides);
        }
        IntFunction<List<Guide>> at = age -> byAge.get(age - logs.ages().first());
        return new Expected(
                Table.of(logs.years(), logs.ages(), (year, age) -> consensus(at.apply(age), year)),
                (year, age) -> at.apply(age).stream()
                        .filter(guide -> guide.age - guide.step == age)
                        .anyMatch(guide ->
                                Math.abs(guide.at(year) - logs.get(year, age)) < Math.min(2 * guide.sd, AGREEMENT)));
    }

    /** The weighted mean of the guides that are near their weighted median. */
    private static double consensus(List<Guide> guides, int year) {
        double[] values = new double[guides.size()];
        double total = 0;
        for (int i = 0; i < values.length; i++) {
            values[i] = guides.get(i).at(year);
            total += Double.isNaN(values[i]) ? 0 : guides.get(i).weight;
        }
        double median = Double.POSITIVE_INFINITY;
        for (double value : values) {
            double below = 0;
            for (int i = 0; i < values.length && value < median; i++) {
                below += values[i] <= value ? guides.get(i).weight : 0;
            }
            median = below > 0 && 2 * below >= total ? value : median;
        }
        double sum = 0;
        double precision = 0;
        for (int i = 0; i < values.length; i++) {
            Guide guide = guides.get(i);
            if (Math.abs(values[i] - median) <= 3 * guide.sd) {
                sum += values[i] * guide.weight * guide.weight;
                precision += guide.weight * guide.weight;
            }
        }
        return sum / precision;
    }

    /** A column of logs that, some years away and with an offset, predicts another. */
    private record Guide(Table source, int step, int age, double offset, double sd, double weight) {
        static Optional<Guide> of(Table logs, int age, Table source, int step, int sourceAge) {
            double[] gaps =
                    Robust.values(logs.years(), year -> logs.get(year, age) - source.get(year + step, sourceAge));
            if (gaps.length < FEWEST_PAIRS) {
                return Optional.empty();
            }
            double offset = Robust.median(gaps);
            Arrays.setAll(gaps, i -> gaps[i] - offset);
            double sd = Math.max(LEAST_SD, Robust.sd(gaps));
            return Optional.of(new Guide(source, step, sourceAge, offset, sd, 1 / sd));
        }

        double at(int year) {
            return source.get(year + step, age) + offset;
        }
    }
}
