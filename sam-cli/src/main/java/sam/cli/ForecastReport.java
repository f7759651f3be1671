package sam.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import sam.api.result.Fit;
import sam.api.result.Forecast;
import sam.api.result.ResultTable;
import sam.api.settings.ForecastSettings;

/** A forecast as lines for the screen. */
final class ForecastReport {
    /** By the start of a heading of the catch table, one that is narrow enough for the screen. */
    private static final Map<String, String> SHORT_HEADINGS = Map.ofEntries(
            Map.entry("Total catch", "catch"),
            Map.entry("Projected landings", "landings"),
            Map.entry("Projected discards", "discards"),
            Map.entry("Projected BMS", "BMS"),
            Map.entry("Projected industrial", "IBC"),
            Map.entry("Ftotal", "F"),
            Map.entry("Fprojected landings", "F land."),
            Map.entry("Fprojected discards", "F disc."),
            Map.entry("SSB", "next SSB"),
            Map.entry("% SSB", "% SSB"),
            Map.entry("% TAC", "% TAC"),
            Map.entry("% advice", "% advice"),
            Map.entry("% probability", "% < Blim"));

    private ForecastReport() {}

    static List<String> lines(Forecast forecast, Fit fit) {
        List<String> lines = lines(forecast, forecast.tables(fit));
        if (forecast.catchTable().isPresent()) {
            lines.addAll(List.of("", "The advice sheet is in advice-sheet.docx and advice-sheet.xlsx."));
        }
        return lines;
    }

    static List<String> lines(Forecast forecast, List<ResultTable> tables) {
        List<String> lines = scenarios(forecast);
        forecast.catchTable().ifPresent(table -> {
            lines.addAll(List.of("", "Before the advice year"));
            lines.addAll(new TableView(ResultTable.find(tables, "advice-assumptions.csv").rows().stream()
                            .filter(row -> !row.text("Value").isEmpty())
                            .toList())
                    .text("variable", "Variable")
                    .exact("value", "Value")
                    .text("source", "Source")
                    .lines());
            lines.addAll(sheet(ResultTable.find(tables, "catch-scenarios.csv")));
            if (table.change().isPresent()) {
                ResultTable change = ResultTable.find(tables, "advice-change.csv");
                lines.addAll(List.of("", change.title()));
                lines.addAll(new TableView(change.rows())
                        .text("part", "Part")
                        .exact("change", "Change in catch")
                        .exact("%", "% of last year's advice")
                        .exact("catch", "Catch")
                        .lines());
            }
        });
        return lines;
    }

    /** All but the catch table. */
    static List<String> scenarios(Forecast forecast) {
        ForecastSettings settings = forecast.settings();
        List<String> lines = new ArrayList<>();
        lines.add(
                settings.deterministic()
                        ? "A deterministic forecast."
                        : "Medians of " + settings.simulations() + " draws with seed " + settings.seed()
                                + ", and the 2.5% and 97.5% points of SSB. The base year has the assessment's estimates, unless it is changed.");
        lines.addAll(forecast.notes());
        List<ResultTable> tables = forecast.tables();
        int base = settings.baseYear().orElseThrow();
        List<ResultTable.Row> rows = Stream.concat(
                        ResultTable.find(tables, "forecast-base-year.csv").rows().stream(),
                        ResultTable.find(tables, "forecast.csv").rows().stream()
                                .filter(row -> row.number("year") > base))
                .toList();
        for (String name : forecast.scenarios().keySet()) {
            lines.addAll(scenario(
                    name,
                    rows.stream()
                            .filter(row -> row.text("scenario").equals(name))
                            .toList()));
        }
        return lines;
    }

    private static List<String> scenario(String name, List<ResultTable.Row> years) {
        TableView view = new TableView(years)
                .text("year", "year")
                .brief("Fbar", "fbar")
                .brief("catch", "catch")
                .brief("recruitment", "recruitment")
                .brief("SSB", "ssb");
        if (years.stream().anyMatch(year -> !Double.isNaN(year.number("ssb_low")))) {
            view.brief("low", "ssb_low").brief("high", "ssb_high");
        }
        if (years.stream().anyMatch(year -> !Double.isNaN(year.number("p_below_blim")))) {
            view.right("below Blim", year -> Numbers.percent(year.number("p_below_blim")));
        }
        view.left("", year -> year.text("status").equals("ok") ? "" : year.text("status"));
        return Stream.concat(Stream.of("", name), view.lines().stream()).toList();
    }

    private static List<String> sheet(ResultTable sheet) {
        TableView view = new TableView(sheet.rows()).text("basis", "Basis");
        sheet.columns()
                .forEach(column -> SHORT_HEADINGS.forEach((start, heading) -> {
                    if (column.name().startsWith(start)) {
                        view.exact(heading, column.name());
                    }
                }));
        List<String> lines = new ArrayList<>(List.of("", sheet.title()));
        lines.addAll(view.lines());
        sheet.rows().stream()
                .filter(row -> !row.text("Note").isEmpty())
                .forEach(row -> lines.add(row.text("Basis") + ": " + row.text("Note")));
        return lines;
    }
}
