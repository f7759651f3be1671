package sam.core.internal.model;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import sam.api.Range;
import sam.api.data.Biology;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.settings.ModelSettings;

/**
 * A first estimate of the stock from its catches alone, by the cohort analysis of Pope (1972). It only has to put the
 * starting values on the right scale, so gaps are filled and F is kept within likely limits.
 */
final class RoughStock {
    private static final double FIRST_F = 0.3;
    private static final int ROUNDS = 4;
    private static final double LOG_THOUSAND = Math.log(1000);

    private final Stock stock;
    private final Range years;
    private final Range ages;
    private final Map<String, Table> catches = new LinkedHashMap<>();
    private final double[][] numbers;
    private final double[][] mortality;
    private final double logUnit;

    RoughStock(Stock stock, ModelSettings settings) {
        this.stock = stock;
        years = stock.catchYears();
        ages = stock.ages();
        stock.catchFleets().forEach(fleet -> catches.put(fleet.name(), filled(fleet)));
        for (Fleet sum : stock.fleets()) {
            share(sum);
        }
        double typicalLogCatch = stock.catchFleets().stream()
                .flatMap(fleet -> Arrays.stream(fleet.observations().values().toArray()))
                .flatMapToDouble(Arrays::stream)
                .filter(value -> value > 0)
                .map(Math::log)
                .average()
                .orElse(LOG_THOUSAND);
        logUnit = LOG_THOUSAND * Math.rint(typicalLogCatch / LOG_THOUSAND - 1);
        numbers = new double[years.size()][ages.size()];
        mortality = new double[years.size()][ages.size()];
        Arrays.stream(mortality).forEach(row -> Arrays.fill(row, FIRST_F));
        for (int round = 0; round < ROUNDS; round++) {
            backCalculate(Survival.hasPlusGroup(stock, settings));
        }
    }

    double logNumbers(int year, int age) {
        return Math.log(numbers[row(year)][age - ages.first()]);
    }

    double logF(Fleet fleet, int year, int age) {
        int y = row(year);
        int a = Math.max(0, Math.min(ages.size() - 1, age - ages.first()));
        double own = Objects.requireNonNull(catches.get(fleet.name())).values().get(y, a);
        return Math.log(Math.max(1e-5, own > 0 ? mortality[y][a] * own / total(y, a) : 0));
    }

    /** The log of the power of 1,000 that, as the unit of numbers, puts the typical catch at age nearest to 1,000. */
    double logUnit() {
        return logUnit;
    }

    double typicalRecruits() {
        return typical(year -> logNumbers(year, ages.first()));
    }

    double typicalSsb() {
        Biology biology = stock.biology();
        return typical(year -> Math.log(ages.toList().stream()
                .mapToDouble(age -> Math.exp(logNumbers(year, age))
                        * filled(biology.maturity(), year, age)
                        * filled(biology.stockWeight(), year, age))
                .sum()));
    }

    /** A table that a field stands in for may have gaps, which take the mean at their age. */
    private static double filled(Table table, int year, int age) {
        double value = table.get(year, age);
        return Double.isNaN(value) ? Fields.column(table, age).average().orElse(0) : value;
    }

    private double typical(IntToDoubleFunction log) {
        return Math.exp(IntStream.rangeClosed(years.first(), years.last())
                .mapToDouble(log)
                .filter(Double::isFinite)
                .average()
                .orElse(0));
    }

    private int row(int year) {
        return Math.max(0, Math.min(years.size() - 1, year - years.first()));
    }

    /** A missing catch is that of the nearest year at its age, and zero if there is none. */
    private Table filled(Fleet fleet) {
        return Table.of(years, ages, (year, age) -> {
            for (int gap = 0; gap < years.size(); gap++) {
                if (fleet.isObserved(year - gap, age) || fleet.isObserved(year + gap, age)) {
                    return fleet.observations().get(fleet.isObserved(year - gap, age) ? year - gap : year + gap, age);
                }
            }
            return 0;
        });
    }

    /** Scales the parts of a sum to it, where it is observed. */
    private void share(Fleet sum) {
        List<Table> parts =
                sum.parts().stream().map(catches::get).filter(Objects::nonNull).toList();
        for (String part : sum.parts()) {
            catches.computeIfPresent(
                    part,
                    (name, own) -> Table.of(years, ages, (year, age) -> {
                        double all = parts.stream()
                                .mapToDouble(table -> table.get(year, age))
                                .sum();
                        return own.get(year, age)
                                * (sum.isObserved(year, age) && all > 0
                                        ? sum.observations().get(year, age) / all
                                        : 1);
                    }));
        }
    }

    private double total(int y, int a) {
        double sum = 0;
        for (Table table : catches.values()) {
            sum += table.values().get(y, a);
        }
        return sum;
    }

    private void backCalculate(boolean plusGroup) {
        int last = years.size() - 1;
        int oldest = Math.max(0, ages.size() - (plusGroup ? 2 : 1));
        for (int y = last; y >= 0; y--) {
            for (int a = ages.size() - 1; a >= 0; a--) {
                double m = filled(stock.biology().naturalMortality(), years.first() + y, ages.first() + a);
                if (y < last && a < oldest) {
                    numbers[y][a] = numbers[y + 1][a + 1] * Math.exp(m) + total(y, a) * Math.exp(m / 2);
                    mortality[y][a] = Math.min(3, Math.log(numbers[y][a] / numbers[y + 1][a + 1]) - m);
                } else if (total(y, a) > 0) {
                    double z = mortality[y][a] + m;
                    numbers[y][a] = total(y, a) * z / (mortality[y][a] * -Math.expm1(-z));
                } else {
                    numbers[y][a] = a + 1 < ages.size() ? numbers[y][a + 1] * Math.exp(m) : smallestCatch(y);
                }
            }
        }
        for (int a = 0; a < oldest && last > 0; a++) {
            int age = a;
            double recent = IntStream.range(Math.max(0, last - 3), last)
                    .mapToDouble(y -> mortality[y][age])
                    .average()
                    .orElseThrow();
            mortality[last][a] = Math.max(1e-5, Math.min(1.5, recent));
        }
        for (int y = 0; y <= last && oldest > 0; y++) {
            Arrays.fill(mortality[y], oldest, ages.size(), Math.max(0.1, Math.min(1.5, mortality[y][oldest - 1])));
        }
    }

    private double smallestCatch(int y) {
        return IntStream.range(0, ages.size())
                .mapToDouble(a -> total(y, a))
                .filter(value -> value > 0)
                .min()
                .orElse(1);
    }
}
