package sam.io.internal.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import sam.api.data.Stock;
import sam.api.result.CatchOption;
import sam.api.result.Fished;
import sam.api.result.Fit;
import sam.api.result.Forecast;
import sam.api.result.ForecastYear;
import sam.io.internal.result.ResultFiles;
import sam.io.internal.text.CsvTable;

/** The tables of a forecast. */
public final class ForecastTables {
    private static final List<String> FISHED =
            List.of("fbar", "catch", "landings", "discards", "fbar_landings", "fbar_discards");

    private ForecastTables() {}

    /** Adds those of one stock. */
    public static void add(Fit fit, Forecast forecast, ResultFiles files) {
        Map<String, List<ForecastYear>> scenarios = new LinkedHashMap<>(forecast.scenarios());
        forecast.catchTable().ifPresent(table -> {
            files.table("catch-scenarios.csv", sheet(AdviceSheet.of(table, fit)));
            for (CatchOption row : table.rows()) {
                String name = row.name();
                while (scenarios.containsKey(name)) {
                    name += " (catch table)";
                }
                scenarios.put(
                        name,
                        Stream.concat(table.interim().stream(), Stream.of(row.year(), row.next()))
                                .toList());
            }
        });
        CsvTable notes = new CsvTable("note");
        forecast.notes().forEach(note -> notes.row().text(note));
        files.table("forecast-notes.csv", notes);
        Stock stock = fit.stock();
        Map<String, String> numbers = new HashMap<>();
        stock.catchFleets().forEach(fleet -> numbers.put(fleet.name(), Integer.toString(stock.number(fleet))));
        add(scenarios, numbers, files);
    }

    /** Adds those of a total of stocks, whose fleets have names but no numbers. */
    public static void addTotal(Forecast forecast, ResultFiles files) {
        add(forecast.scenarios(), Map.of(), files);
    }

    private static void add(Map<String, List<ForecastYear>> scenarios, Map<String, String> numbers, ResultFiles files) {
        files.table("forecast.csv", years(scenarios));
        if (scenarios.values().stream().anyMatch(years -> years.get(0).fleets().size() > 1)) {
            files.table("forecast-fleets.csv", fleets(scenarios, numbers));
        }
    }

    private static CsvTable years(Map<String, List<ForecastYear>> scenarios) {
        CsvTable table = table(
                List.of("scenario", "year", "status"),
                Stream.concat(Stream.of("recruitment", "ssb", "tsb"), FISHED.stream()),
                List.of("p_below_blim", "shortfall"));
        scenarios.forEach((name, years) -> years.forEach(year -> {
            start(table, name, year)
                    .estimate(year.recruitment())
                    .estimate(year.ssb())
                    .estimate(year.tsb());
            fished(table, year.total()).number(year.belowBlim()).number(year.shortfall());
        }));
        return table;
    }

    private static CsvTable fleets(Map<String, List<ForecastYear>> scenarios, Map<String, String> numbers) {
        CsvTable table =
                table(List.of("scenario", "year", "status", "fleet", "fleet_name"), FISHED.stream(), List.of());
        scenarios.forEach((name, years) -> years.forEach(year -> year.fleets().forEach((fleet, taken) -> {
            start(table, name, year).text(numbers.getOrDefault(fleet, "")).text(fleet);
            fished(table, taken);
        })));
        return table;
    }

    private static CsvTable sheet(AdviceSheet sheet) {
        List<String> header = new ArrayList<>(List.of("Block", "Basis"));
        header.addAll(sheet.headings());
        header.add("Note");
        CsvTable table = new CsvTable(header.toArray(String[]::new));
        for (AdviceSheet.Row row : sheet.rows()) {
            table.row()
                    .text(row.option().advised() ? "ICES advice basis" : "Other scenarios")
                    .text(row.option().name());
            row.values().forEach(value -> value.ifPresentOrElse(table::decimal, () -> table.text("")));
            table.text(row.option().note());
        }
        return table;
    }

    private static CsvTable table(List<String> before, Stream<String> estimates, List<String> after) {
        List<String> header = new ArrayList<>(before);
        estimates.forEach(name -> header.addAll(List.of(name, name + "_low", name + "_high")));
        header.addAll(after);
        return new CsvTable(header.toArray(String[]::new));
    }

    private static CsvTable start(CsvTable table, String scenario, ForecastYear year) {
        return table.row().text(scenario).whole(year.year()).text(year.reachable() ? "ok" : "unreachable");
    }

    private static CsvTable fished(CsvTable table, Fished taken) {
        List.of(
                        taken.fbar(),
                        taken.totalCatch(),
                        taken.landings(),
                        taken.discards(),
                        taken.fbarLandings(),
                        taken.fbarDiscards())
                .forEach(table::estimate);
        return table;
    }
}
