package sam.api.checks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import sam.api.Assessment;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.settings.ModelSettings;

/**
 * Looks for slips in the data that a model uses. The checks run from whole tables down to single cells, and the rows
 * that one finds at fault are kept from the next, so that a slip is told once.
 */
public final class Slips {
    /** A forecast uses the rows after the last year of data. */
    private static final int FORECAST_YEARS = 5;

    private final List<Slip> found = new ArrayList<>();
    private final Stock stock;
    private final ModelSettings settings;
    private final List<Sheet> sheets;

    private Slips(Stock stock, ModelSettings settings) {
        this.stock = stock;
        this.settings = settings;
        sheets = Sheet.of(stock, settings.years().orElse(stock.years()), FORECAST_YEARS).stream()
                .filter(sheet ->
                        sheet.fleet().isEmpty() || settings.fleet(sheet.fleet()).used())
                .filter(sheet -> stock.fleet(sheet.fleet())
                        .filter(settings::isSpawningComponent)
                        .isEmpty())
                .toList();
    }

    public static List<Slip> in(Stock stock, ModelSettings settings) {
        Slips slips = new Slips(stock, settings);
        slips.checkBiology();
        slips.checkObservations();
        return List.copyOf(slips.found);
    }

    /** The slips that the assessment's own warnings, which may name their files, do not tell of. */
    public static List<String> untold(Assessment assessment) {
        return in(assessment.stock(), assessment.settings()).stream()
                .filter(slip -> assessment.warnings().stream().noneMatch(told -> told.contains(slip.finding() + ";")))
                .map(Slip::text)
                .toList();
    }

    private void checkBiology() {
        List<Sheet> weights = new ArrayList<>();
        List<Sheet> seen = new ArrayList<>();
        for (Sheet given : sheets) {
            if (given.quantity().isObservation() || seen.stream().anyMatch(other -> isCopy(given, other))) {
                continue;
            }
            seen.add(given);
            Sheet sheet = given;
            if (sheet.quantity() == Quantity.MATURITY) {
                sheet = note(sheet, AgePattern.immature(sheet).stream().toList());
            } else if (sheet.quantity() == Quantity.NATURAL_MORTALITY) {
                sheet = note(sheet, AgePattern.shortLived(sheet).stream().toList());
            }
            boolean varies = sheet.varies();
            if (varies && sheet.quantity() != Quantity.LANDED_FRACTION) {
                sheet = note(sheet, UnitChanges.betweenYears(sheet, guide(sheet, sheets)));
            }
            if (sheet.quantity().isWeight()) {
                weights.add(sheet);
            }
            List<Cell> cells = new ArrayList<>();
            if (varies) {
                Table logs = sheet.logs();
                Outliers outliers = new Outliers(sheet, logs, Expected.fromYears(logs));
                sheet = note(sheet, outliers.shiftedRows());
                cells.addAll(outliers.cells());
            }
            cells.addAll(AgePattern.cells(sheet, stock.biology().maturity()));
            noteCells(sheet, cells);
        }
        for (Sheet sheet : weights) {
            guide(sheet, weights)
                    .filter(_other -> sheet.quantity() != Quantity.STOCK_WEIGHT)
                    .flatMap(other -> UnitChanges.betweenTables(sheet, other))
                    .ifPresent(found::add);
        }
    }

    /** Whether a fishery's table only repeats one that serves several fleets, or the catch weight that stands in for it. */
    private static boolean isCopy(Sheet sheet, Sheet other) {
        boolean alike = sheet.quantity() == other.quantity()
                || (sheet.quantity().isWeight() && other.quantity() == Quantity.CATCH_WEIGHT);
        return alike
                && other.without((year, age) -> Double.isNaN(sheet.get(year, age)))
                        .table()
                        .equals(sheet.table());
    }

    /** The table of weights that another is set against. */
    private static Optional<Sheet> guide(Sheet sheet, List<Sheet> among) {
        Quantity wanted = sheet.quantity() == Quantity.CATCH_WEIGHT ? Quantity.STOCK_WEIGHT : Quantity.CATCH_WEIGHT;
        return among.stream()
                .filter(other -> sheet.quantity().isWeight() && other.quantity() == wanted)
                .max(Comparator.comparing(other -> other.fleet().equals(sheet.fleet())));
    }

    private void checkObservations() {
        List<Sheet> fleets = new ArrayList<>();
        for (Sheet given : sheets) {
            if (!given.quantity().isObservation()) {
                continue;
            }
            if (given.quantity() == Quantity.CATCH) {
                CatchRows.closures(given, stock, settings.closedYears()).ifPresent(found::add);
            }
            Sheet sheet = note(given, Copies.repeatedRows(given));
            sheet = note(sheet, CatchRows.proportions(sheet).stream().toList());
            for (Sheet earlier : fleets) {
                sheet = note(sheet, Copies.sameFleet(earlier, sheet).stream().toList());
            }
            if (sheet.quantity() == Quantity.CATCH
                    || settings.fleet(sheet.fleet()).plusGroup().orElse(false)) {
                sheet = note(
                        sheet,
                        CatchRows.movedPlusGroups(sheet, settings.plusGroup().orElse(Integer.MAX_VALUE)));
            }
            fleets.add(note(sheet, UnitChanges.betweenYears(sheet, Optional.empty())));
        }
        List<Table> logs = fleets.stream().map(Sheet::logs).toList();
        for (int i = 0; i < fleets.size(); i++) {
            Sheet sheet = fleets.get(i);
            if (sheet.quantity() == Quantity.INDEX) {
                Alignment.of(sheet, fleets.get(0)).ifPresent(found::add);
            }
            List<Table> others = new ArrayList<>(logs);
            Table own = others.remove(i);
            Outliers outliers = new Outliers(sheet, own, Expected.fromYearClasses(own, others));
            noteCells(note(sheet, outliers.shiftedRows()), outliers.cells());
        }
    }

    /** Notes a table's slips, and returns it without their rows. */
    private Sheet note(Sheet sheet, List<Slip> slips) {
        found.addAll(slips);
        Set<Integer> years = new HashSet<>();
        slips.forEach(slip -> years.addAll(slip.years()));
        return years.isEmpty() ? sheet : sheet.without((year, _age) -> years.contains(year));
    }

    private void noteCells(Sheet sheet, List<Cell> cells) {
        found.addAll(Cell.slips(
                sheet,
                cells.stream()
                        .filter(cell -> !Double.isNaN(sheet.get(cell.year(), cell.age())))
                        .toList()));
    }
}
