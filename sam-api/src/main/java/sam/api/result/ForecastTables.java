package sam.api.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** The tables of a forecast by year. */
final class ForecastTables {
    private record Year(String scenario, ForecastYear values) {}

    private record FleetYear(Year year, String fleet, Fished taken) {}

    private ForecastTables() {}

    /**
     * The years of the scenarios and then of the catch table's rows; the same by fleet, if there are several; and at age.
     *
     * @param fleetNumber from a fleet's name, or {@link AgeParameter#NO_FLEET}
     */
    static List<ResultTable> of(Forecast forecast, ToIntFunction<String> fleetNumber) {
        List<Year> years = new ArrayList<>();
        scenarios(forecast).forEach((name, own) -> own.forEach(year -> years.add(new Year(name, year))));
        boolean split =
                years.stream().anyMatch(year -> year.values().total().split().isPresent());
        List<FleetYear> fleets = new ArrayList<>();
        years.forEach(year ->
                year.values().fleets().forEach((fleet, taken) -> fleets.add(new FleetYear(year, fleet, taken))));
        List<ResultTable> tables = new ArrayList<>(List.of(totals("forecast.csv", "The forecast", years, split)));
        if (!forecast.baseYears().isEmpty()) {
            tables.add(totals(
                    "forecast-base-year.csv",
                    "The base year as advice shows it",
                    forecast.baseYears().entrySet().stream()
                            .map(each -> new Year(each.getKey(), each.getValue()))
                            .toList(),
                    split));
        }
        atAge(years).ifPresent(tables::add);
        if (fleets.size() <= years.size()) {
            return tables;
        }
        ResultTable.Builder<FleetYear> byFleet = start(
                        "forecast-fleets.csv", "The forecast by fleet", fleets, FleetYear::year)
                .whole("fleet", each -> fleetNumber.applyAsInt(each.fleet()), AgeParameter.NO_FLEET)
                .text("fleet_name", FleetYear::fleet);
        tables.add(1, fished(byFleet, FleetYear::taken, split).build());
        return tables;
    }

    private static ResultTable totals(String fileName, String title, List<Year> years, boolean split) {
        ResultTable.Builder<Year> totals = start(fileName, title, years, year -> year)
                .estimate("recruitment", year -> year.values().recruitment())
                .estimate("ssb", year -> year.values().ssb())
                .estimate("tsb", year -> year.values().tsb());
        return fished(totals, year -> year.values().total(), split)
                .number("p_below_blim", year -> year.values().belowBlim())
                .number("shortfall", year -> year.values().shortfall())
                .build();
    }

    private static Optional<ResultTable> atAge(List<Year> years) {
        record Cell(Year year, ForecastYear.AtAge values) {}
        List<Cell> cells = years.stream()
                .flatMap(year -> year.values().atAge().stream().map(age -> new Cell(year, age)))
                .toList();
        return Optional.of(ResultTable.of("forecast-at-age.csv", "The forecast at age", cells)
                        .text("scenario", cell -> cell.year().scenario())
                        .whole("year", cell -> cell.year().values().year())
                        .whole("age", cell -> cell.values().age())
                        .number("n", cell -> cell.values().numbers())
                        .number("f", cell -> cell.values().fishingMortality())
                        .build())
                .filter(table -> !cells.isEmpty());
    }

    private static Map<String, List<ForecastYear>> scenarios(Forecast forecast) {
        Map<String, List<ForecastYear>> scenarios = new LinkedHashMap<>(forecast.scenarios());
        forecast.catchTable().ifPresent(table -> {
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
        return scenarios;
    }

    private static <T> ResultTable.Builder<T> start(
            String fileName, String title, List<T> rows, Function<T, Year> year) {
        return ResultTable.of(fileName, title, rows)
                .text("scenario", row -> year.apply(row).scenario())
                .whole("year", row -> year.apply(row).values().year())
                .text("status", row -> year.apply(row).values().reachable() ? "ok" : "unreachable");
    }

    private static <T> ResultTable.Builder<T> fished(
            ResultTable.Builder<T> table, Function<T, Fished> taken, boolean split) {
        table.estimate("fbar", taken.andThen(Fished::fbar))
                .estimate("catch", taken.andThen(Fished::totalCatch))
                .estimate("landings", taken.andThen(Fished::landings))
                .estimate("discards", taken.andThen(Fished::discards))
                .estimate("fbar_landings", taken.andThen(Fished::fbarLandings))
                .estimate("fbar_discards", taken.andThen(Fished::fbarDiscards));
        return !split
                ? table
                : table.estimate("bms", row -> taken.apply(row).part(Fished.Split::belowMinimumSize))
                        .estimate("ibc", row -> taken.apply(row).part(Fished.Split::industrialBycatch))
                        .estimate("fbar_bms", row -> taken.apply(row).part(Fished.Split::fbarBelowMinimumSize))
                        .estimate("fbar_ibc", row -> taken.apply(row).part(Fished.Split::fbarIndustrialBycatch));
    }
}
