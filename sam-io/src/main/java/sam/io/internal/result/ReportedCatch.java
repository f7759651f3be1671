package sam.io.internal.result;

import java.util.List;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.result.Fit;
import sam.api.settings.CatchScale;
import sam.io.CsvTable;

/** Each year's catch in weight as it was reported, and after the estimated catch scaling. */
final class ReportedCatch {
    private ReportedCatch() {}

    static CsvTable table(Fit fit) {
        Stock stock = fit.stock();
        CsvTable table = new CsvTable("year", "reported", "scaled", "missing");
        for (int year : stock.catchYears()) {
            // A sum over fleets has no weights of its own, and a fleet with no report leaves the total unknown.
            boolean known = stock.fleets().stream()
                            .noneMatch(fleet -> fleet.kind() == Fleet.Kind.CATCH_SUM && reports(fleet, year))
                    && stock.catchFleets().stream().allMatch(fleet -> reports(fleet, year));
            double reported = known ? 0 : Double.NaN;
            double scaled = reported;
            int missing = 0;
            for (Fleet fleet : stock.catchFleets()) {
                for (int age : fleet.ages()) {
                    if (!fleet.years().contains(year) || !fleet.isObserved(year, age)) {
                        missing++;
                    } else if (known) {
                        double weight = fleet.observations().get(year, age)
                                * fleet.fishery().catchWeight().get(year, age);
                        reported += weight;
                        scaled += weight * factor(fit, year, age);
                    }
                }
            }
            table.row().whole(year).number(reported).number(scaled).whole(missing);
        }
        return table;
    }

    private static boolean reports(Fleet fleet, int year) {
        return fleet.years().contains(year)
                && fleet.ages().toList().stream().anyMatch(age -> fleet.isObserved(year, age));
    }

    /** The first block that holds a cell applies, and blocks with one label have the parameter of the first of them. */
    private static double factor(Fit fit, int year, int age) {
        List<CatchScale> blocks = fit.assessment().settings().catchScales();
        for (CatchScale block : blocks) {
            if (block.years().contains(year) && block.ages().contains(age)) {
                CatchScale owner = blocks.stream()
                        .filter(each ->
                                !block.shared().isEmpty() && each.shared().equals(block.shared()))
                        .findFirst()
                        .orElse(block);
                String name = "catch-scale." + owner.years() + "." + owner.ages();
                return fit.parameters().stream()
                        .filter(parameter -> parameter.name().equals(name))
                        .mapToDouble(parameter -> parameter.estimate().value())
                        .findFirst()
                        .orElse(Double.NaN);
            }
        }
        return 1;
    }
}
