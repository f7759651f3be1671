package sam.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.result.CatchOption;
import sam.api.result.Fished;
import sam.api.result.Fit;
import sam.api.result.Forecast;
import sam.api.result.ForecastYear;
import sam.api.settings.ForecastSettings;
import sam.api.settings.ModelSettings;
import sam.io.internal.export.StandardGraphs;
import sam.io.internal.export.TafTables;

/** The files of a forecast: its tables, its record, and the exports for ICES. */
public final class ForecastFiles {
    private static final List<String> FISHED =
            List.of("fbar", "catch", "landings", "discards", "fbar_landings", "fbar_discards");

    private ForecastFiles() {}

    /**
     * Checks, before a fit is spent on it, that the settings hold what the files need.
     *
     * @throws sam.api.InputException if they ask for the standard graphs, and give no units
     */
    public static void check(ModelSettings settings) {
        if (settings.forecast().flatMap(ForecastSettings::standardGraphs).isPresent()) {
            StandardGraphs.units(settings);
        }
    }

    /** Adds them to those of a command, with any record of rho in the standard graphs. */
    public static void add(Fit fit, Forecast forecast, Optional<RhoRecord> rho, ResultFiles files) {
        Map<String, List<ForecastYear>> scenarios = new LinkedHashMap<>(forecast.scenarios());
        forecast.catchTable().ifPresent(table -> {
            files.table("catch-scenarios.csv", sheet(AdviceSheet.of(table, fit.fbarAges())));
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
        files.table("forecast.csv", years(scenarios));
        if (fit.stock().catchFleets().size() > 1) {
            files.table("forecast-fleets.csv", fleets(scenarios, fit.stock()));
        }
        files.model(
                "forecast.yaml",
                fit.assessment().settings().toBuilder()
                        .forecast(forecast.settings())
                        .build());
        TafTables.of(fit).forEach((name, table) -> files.table("taf/" + name + ".csv", table));
        forecast.settings()
                .standardGraphs()
                .ifPresent(graphs -> files.text(
                        "standard-graphs.xml",
                        StandardGraphs.of(fit, forecast, rho, graphs).text()));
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

    private static CsvTable fleets(Map<String, List<ForecastYear>> scenarios, Stock stock) {
        CsvTable table =
                table(List.of("scenario", "year", "status", "fleet", "fleet_name"), FISHED.stream(), List.of());
        scenarios.forEach((name, years) -> years.forEach(year -> {
            for (Fleet fleet : stock.catchFleets()) {
                start(table, name, year).whole(stock.number(fleet)).text(fleet.name());
                fished(table, Objects.requireNonNull(year.fleets().get(fleet.name())));
            }
        }));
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
