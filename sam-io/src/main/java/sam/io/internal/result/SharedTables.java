package sam.io.internal.result;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import sam.api.result.ModelResults;
import sam.io.internal.text.CsvTable;
import sam.multistock.result.HaulShare;
import sam.multistock.result.StockCorrelation;
import sam.multistock.result.SummedObservation;

/** The CSV files of what belongs to no single stock. */
final class SharedTables {
    private static final Map<String, Function<ModelResults, CsvTable>> TABLES = Map.of(
            FitTables.SUMMARY,
            fit -> FitTables.summary(fit.total(), List.of()),
            FitTables.PARAMETERS,
            fit -> FitTables.parameters(fit.parameters()),
            "shares.csv",
            SharedTables::shares,
            "correlations.csv",
            SharedTables::correlations,
            "curves.csv",
            SharedTables::curves,
            "observations.csv",
            SharedTables::sums,
            "haul-shares.csv",
            SharedTables::hauls);

    private SharedTables() {}

    static Set<String> names() {
        return TABLES.keySet();
    }

    static void write(ModelResults fit, Path folder) throws IOException {
        for (Map.Entry<String, Function<ModelResults, CsvTable>> table : TABLES.entrySet()) {
            table.getValue().apply(fit).write(folder.resolve(table.getKey()));
        }
    }

    private static CsvTable shares(ModelResults fit) {
        CsvTable table = new CsvTable("year", "stock", "share", "low", "high");
        fit.shares()
                .forEach(each ->
                        table.row().whole(each.year()).text(each.stock()).estimate(each.share()));
        return table;
    }

    private static CsvTable correlations(ModelResults fit) {
        CsvTable table = new CsvTable("stock", "age", "other_stock", "other_age", "estimate", "low", "high");
        for (StockCorrelation each : fit.correlations()) {
            table.row().text(each.stock()).whole(each.age());
            table.text(each.otherStock()).whole(each.otherAge()).estimate(each.estimate());
        }
        return table;
    }

    private static CsvTable curves(ModelResults fit) {
        CsvTable table = new CsvTable("name", "at", "estimate", "low", "high");
        fit.curves()
                .forEach(each -> table.row()
                        .text(each.name())
                        .number(FitTables.age(each.at()))
                        .estimate(each.estimate()));
        return table;
    }

    /** As a single stock's observations. A fleet's number is its place among the sums. */
    private static CsvTable sums(ModelResults fit) {
        CsvTable table = new CsvTable("year", "fleet", "fleet_name", "age", "observed", "predicted", "sd");
        for (int number = 1; number <= fit.sums().size(); number++) {
            for (SummedObservation cell : fit.sums().get(number - 1).observations()) {
                table.row().whole(cell.year()).whole(number).text(cell.fleet()).number(FitTables.age(cell.age()));
                table.number(cell.observed()).number(cell.predicted()).number(cell.sd());
            }
        }
        return table;
    }

    private static CsvTable hauls(ModelResults fit) {
        CsvTable table = new CsvTable("year", "fleet_name", "haul", "fish", "group", "predicted", "assigned");
        for (HaulShare each : fit.hauls()) {
            table.row().whole(each.year()).text(each.fleet()).text(each.haul()).whole(each.fish());
            table.text(each.group()).number(each.predicted()).number(each.assigned());
        }
        return table;
    }
}
