package sam.multistock.internal.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import sam.core.internal.fit.ModelFit;
import sam.core.internal.joint.Sum;
import sam.io.internal.result.FitTables;
import sam.io.internal.text.CsvTable;
import sam.multistock.JointFit;
import sam.multistock.result.HaulShare;
import sam.multistock.result.StockCorrelation;
import sam.multistock.result.SummedObservation;

/** The CSV files of what belongs to no single stock. */
final class JointTables {
    static final String SUMMARY = "summary.csv";

    private static final Map<String, Function<JointFit, CsvTable>> TABLES = Map.of(
            SUMMARY,
            fit -> FitTables.summary(fit.total(), List.of()),
            FitTables.PARAMETERS,
            fit -> FitTables.parameters(fit.parameters()),
            "shares.csv",
            JointTables::shares,
            "correlations.csv",
            JointTables::correlations,
            "curves.csv",
            JointTables::curves,
            "observations.csv",
            JointTables::sums,
            "haul-shares.csv",
            JointTables::hauls);

    private JointTables() {}

    static Set<String> names() {
        return TABLES.keySet();
    }

    static void write(JointFit fit, Path folder) throws IOException {
        for (Map.Entry<String, Function<JointFit, CsvTable>> table : TABLES.entrySet()) {
            table.getValue().apply(fit).write(folder.resolve(table.getKey()));
        }
    }

    private static CsvTable shares(JointFit fit) {
        CsvTable table = new CsvTable("year", "stock", "share", "low", "high");
        fit.shares()
                .forEach(each ->
                        table.row().whole(each.year()).text(each.stock()).estimate(each.share()));
        return table;
    }

    private static CsvTable correlations(JointFit fit) {
        CsvTable table = new CsvTable("stock", "age", "other_stock", "other_age", "estimate", "low", "high");
        for (StockCorrelation each : fit.correlations()) {
            table.row().text(each.stock()).whole(each.age());
            table.text(each.otherStock()).whole(each.otherAge()).estimate(each.estimate());
        }
        return table;
    }

    private static CsvTable curves(JointFit fit) {
        CsvTable table = new CsvTable("name", "at", "estimate", "low", "high");
        fit.curves()
                .forEach(each -> table.row()
                        .text(each.name())
                        .number(FitTables.age(each.at()))
                        .estimate(each.estimate()));
        return table;
    }

    /** As a single stock's observations. A fleet's number is its place among the sums. */
    private static CsvTable sums(JointFit fit) {
        CsvTable table = new CsvTable("year", "fleet", "fleet_name", "age", "observed", "predicted", "sd");
        // Two sums can have one name, if it is that of fleets in different stocks.
        Iterator<SummedObservation> cells = fit.observations().iterator();
        List<Sum> sums = ModelFit.of(fit.model()).stated().sums();
        for (int number = 1; number <= sums.size(); number++) {
            for (int left = sums.get(number - 1).observed().size(); left > 0; left--) {
                SummedObservation cell = cells.next();
                table.row().whole(cell.year()).whole(number).text(cell.fleet()).number(FitTables.age(cell.age()));
                table.number(cell.observed()).number(cell.predicted()).number(cell.sd());
            }
        }
        return table;
    }

    private static CsvTable hauls(JointFit fit) {
        CsvTable table = new CsvTable("year", "fleet_name", "haul", "fish", "group", "predicted", "assigned");
        for (HaulShare each : fit.hauls()) {
            table.row().whole(each.year()).text(each.fleet()).text(each.haul()).whole(each.fish());
            table.text(each.group()).number(each.predicted()).number(each.assigned());
        }
        return table;
    }
}
