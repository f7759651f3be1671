package sam.api.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import sam.api.data.Table;

/** Finds the cells, and the shifted rows, that are far from what is expected, measured by the table's own noise. */
final class Outliers {
    /** A tenfold slip, less what noise may hide of it, in a noisy column and in a steady one. */
    private static final double FACTOR = Math.log(5);

    private static final double STEADY_FACTOR = Math.log(6.5);
    private static final double SDS = 5;
    /** The biology has no stray samples, and a factor of several hundred is beyond any. */
    private static final double FEWER_SDS = 4;
    /** For an observation that is well short of tenfold. */
    private static final double MORE_SDS = 7;
    /** Real samples have heavy tails, so a slip must also be twice as far out as this share of the table's cells. */
    private static final double TAIL = 0.98;
    /** Small cells rest on a few fish, so they must be this far off. */
    private static final double HUGE_FACTOR = Math.log(200);

    private static final double SMALL_SHARE = 0.02;
    private static final double WELL_SAMPLED_SD = 0.25;
    private static final double LEAST_SD = 0.03;
    private static final double LEANING_YEARS = 15;
    private static final int FEWEST_AGES = 3;
    /** A shift must lower a row's misfit by so much, and to such a share; less where it has left a telltale cell. */
    private static final double GAIN = 60;

    private static final double SHARE = 0.1;
    private static final double PADDED_GAIN = 10;
    private static final double PADDED_SHARE = 0.4;

    private final Sheet sheet;
    private final Table logs;
    private final Expected expected;
    /** Less the level of the year's other ages. */
    private final Table residuals;

    private final double[] sds;
    private final double levelSd;
    /** How many sds out a slip in the observations is. */
    private final double limit;

    Outliers(Sheet sheet, Table logs, Expected expected) {
        this.sheet = sheet;
        this.logs = logs;
        this.expected = expected;
        Table raw = Table.of(
                sheet.years(),
                sheet.ages(),
                (y, a) -> logs.get(y, a) - expected.logs().get(y, a));
        double[] levels = Robust.each(sheet.years())
                .mapToDouble(year -> {
                    double[] row = Robust.values(sheet.ages(), age -> raw.get(year, age));
                    return row.length < FEWEST_AGES || !sheet.quantity().isObservation() ? 0 : Robust.median(row);
                })
                .toArray();
        levelSd = Robust.sd(levels);
        residuals = Table.of(
                sheet.years(),
                sheet.ages(),
                (year, age) -> raw.get(year, age) - levels[year - sheet.years().first()]);
        sds = Robust.each(sheet.ages())
                .mapToDouble(age -> {
                    double[] column = Robust.values(sheet.years(), year -> residuals.get(year, age));
                    return column.length < 4 ? Double.NaN : Math.max(LEAST_SD, Robust.sd(column));
                })
                .toArray();
        double typical = Robust.median(Robust.values(sheet.ages(), this::sd));
        if (sheet.quantity().isObservation()) {
            // An sd from few years is unsure, so it leans on the table's.
            double lean = LEANING_YEARS / (LEANING_YEARS + sheet.filledYears().size());
            Arrays.setAll(sds, i -> Math.sqrt((1 - lean) * sds[i] * sds[i] + lean * typical * typical));
        }
        double[] sizes = Robust.each(sheet.years())
                .mapToObj(year -> Robust.values(sheet.ages(), age -> standardised(year, age)))
                .flatMapToDouble(Arrays::stream)
                .toArray();
        double tail = Math.max(0.5, Math.min(TAIL, 1 - 3.0 / sizes.length));
        limit = Math.max(SDS, 2 * Robust.size(sizes, tail));
    }

    /** The rows that fit far better one age up or down. */
    List<Slip> shiftedRows() {
        List<Slip> slips = new ArrayList<>();
        for (int step : List.of(-1, 1)) {
            List<Integer> years = sheet.years().toList().stream()
                    .filter(year -> isShifted(year, step))
                    .toList();
            if (!years.isEmpty()) {
                slips.add(new Slip(
                        sheet,
                        years,
                        sheet.name() + " in " + Wording.runs(years) + " seems shifted by one age",
                        "each value probably belongs to the next " + (step > 0 ? "younger" : "older") + " age"));
            }
        }
        return slips;
    }

    private boolean isShifted(int year, int step) {
        double[] compared = Robust.values(
                sheet.ages(),
                age -> Double.isNaN(standardised(year, age) + expected.logs().get(year, age - step) + sd(age - step))
                        ? Double.NaN
                        : age);
        if (compared.length < FEWEST_AGES || misfit(year, compared, 0) < PADDED_GAIN) {
            return false;
        }
        double asGiven = misfit(year, compared, 0);
        double moved = misfit(year, compared, step);
        if (!(asGiven - moved > PADDED_GAIN && moved < PADDED_SHARE * asGiven)) {
            return false;
        }
        // One cell must not decide, so the row must also fit worse as it stands without its worst.
        double worst = Arrays.stream(compared)
                .map(age -> Math.abs(standardised(year, (int) age)))
                .max()
                .orElseThrow();
        double rest = misfit(
                year,
                Arrays.stream(compared)
                        .filter(age -> Math.abs(standardised(year, (int) age)) < worst)
                        .toArray(),
                0);
        return isPadded(year, step)
                ? rest > moved
                : sheet.quantity() != Quantity.LANDED_FRACTION
                        && asGiven - moved > GAIN
                        && moved < SHARE * asGiven
                        && rest - moved > GAIN / 3;
    }

    /** Whether the cell that a shift leaves behind is empty, a copy of the next, or far off, as it is not in other years. */
    private boolean isPadded(int year, int step) {
        int edge = step > 0 ? sheet.ages().first() : sheet.ages().last();
        IntPredicate padded =
                each -> !(sheet.get(each, edge) > 0) || sheet.get(each, edge) == sheet.get(each, edge + step);
        return padded.test(year)
                ? sheet.filledYears().stream().filter(padded::test).count() - 1
                        < 0.1 * sheet.years().size()
                : sheet.quantity() != Quantity.LANDED_FRACTION && isOutlier(year, edge);
    }

    /** The squared standardised residuals of some ages' values, taken as some ages younger, and the year's own level. */
    private double misfit(int year, double[] ages, int step) {
        double squares = 0;
        double sum = 0;
        double weight = 1 / Math.max(LEAST_SD * LEAST_SD, levelSd * levelSd);
        for (double given : ages) {
            int age = (int) given - step;
            double residual = logs.get(year, age + step) - expected.logs().get(year, age);
            double precision = 1 / (sd(age) * sd(age));
            squares += precision * residual * residual;
            sum += precision * residual;
            weight += precision;
        }
        return squares - sum * sum / weight;
    }

    /** The cells that are off by a factor of about ten or more. */
    List<Cell> cells() {
        List<Cell> found = new ArrayList<>();
        for (int year : sheet.years()) {
            for (int age : sheet.ages()) {
                if (isOutlier(year, age)) {
                    found.add(new Cell(year, age, usual(year, age)));
                }
            }
        }
        return found.stream()
                .filter(cell -> found.stream().noneMatch(other -> isEcho(cell, other)))
                .toList();
    }

    /** Whether a cell is off only since a worse one nearby was its guide. */
    private boolean isEcho(Cell cell, Cell other) {
        double own = residuals.get(cell.year(), cell.age());
        double worse = residuals.get(other.year(), other.age());
        int apart = other.year() - cell.year();
        return own * worse < 0
                && Math.abs(worse) > Math.abs(own)
                && Math.abs(apart) <= 2
                && (other.age() == cell.age() || other.age() - cell.age() == apart);
    }

    private boolean isOutlier(int year, int age) {
        double residual = residuals.get(year, age);
        double size = Math.abs(residual);
        if (!(size > FACTOR)
                || !(size > sdsNeeded(residual) * sd(age))
                || expected.confirmed().test(year, age)) {
            return false;
        }
        double value = sheet.get(year, age);
        double usual = usual(year, age);
        if (sheet.quantity().isObservation()) {
            return size > HUGE_FACTOR
                    || sd(age) < WELL_SAMPLED_SD
                    || Math.max(value, usual) > SMALL_SHARE * sheet.sum(year);
        }
        // Small fractions are often rounded to 0, and small landed ones swing with the market.
        boolean loose = sheet.quantity() == Quantity.LANDED_FRACTION
                || (sheet.quantity().isFraction() && Math.min(value, usual) < 1e-9);
        return size > Math.min(STEADY_FACTOR, Math.log(10) - 3 * sd(age)) && (!loose || Math.max(value, usual) >= 0.5);
    }

    private double sdsNeeded(double residual) {
        if (!sheet.quantity().isObservation() || residual > HUGE_FACTOR) {
            return FEWER_SDS;
        }
        return Math.abs(residual) < STEADY_FACTOR ? Math.max(limit, MORE_SDS) : limit;
    }

    private double usual(int year, int age) {
        return sheet.value(logs.get(year, age) - residuals.get(year, age));
    }

    private double standardised(int year, int age) {
        return residuals.get(year, age) / sd(age);
    }

    private double sd(int age) {
        return sheet.ages().contains(age) ? sds[age - sheet.ages().first()] : Double.NaN;
    }
}
