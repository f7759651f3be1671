package sam.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import sam.api.result.CatchOption;
import sam.api.result.Fit;
import sam.api.result.Forecast;
import sam.api.result.ForecastYear;
import sam.api.settings.ForecastSettings;
import sam.io.internal.export.AdviceSheet;

/** A forecast as lines for the screen. */
final class ForecastReport {
    private ForecastReport() {}

    static List<String> lines(Forecast forecast, Fit fit) {
        List<String> lines = scenarios(forecast);
        forecast.catchTable().ifPresent(table -> {
            lines.addAll(scenario("Before the advice year", table.interim()));
            lines.addAll(List.of("", "Catch scenarios for " + table.adviceYear()));
            lines.addAll(sheet(AdviceSheet.of(table, fit)));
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
                                + ", and the 2.5% and 97.5% points of SSB.");
        lines.addAll(forecast.notes());
        forecast.scenarios().forEach((name, years) -> lines.addAll(scenario(name, years)));
        return lines;
    }

    private static List<String> scenario(String name, List<ForecastYear> years) {
        boolean limits =
                years.stream().anyMatch(year -> !Double.isNaN(year.ssb().low()));
        boolean risk = years.stream().anyMatch(year -> !Double.isNaN(year.belowBlim()));
        TextTable table = new TextTable(
                "lrrrrrrrl",
                "year",
                "Fbar",
                "catch",
                "recruitment",
                "SSB",
                limits ? "low" : "",
                limits ? "high" : "",
                risk ? "below Blim" : "",
                "");
        for (ForecastYear year : years) {
            table.add(
                    Integer.toString(year.year()),
                    Numbers.brief(year.total().fbar().value()),
                    Numbers.brief(year.total().totalCatch().value()),
                    Numbers.brief(year.recruitment().value()),
                    Numbers.brief(year.ssb().value()),
                    limits ? Numbers.brief(year.ssb().low()) : "",
                    limits ? Numbers.brief(year.ssb().high()) : "",
                    risk && year.reachable() ? Numbers.fixed(100 * year.belowBlim(), 1) + "%" : "",
                    year.reachable() ? "" : "unreachable");
        }
        return Stream.concat(Stream.of("", name), table.lines().stream()).toList();
    }

    private static List<String> sheet(AdviceSheet sheet) {
        TextTable table = new TextTable(
                "l" + "r".repeat(sheet.headings().size()),
                "basis",
                "catch",
                "landings",
                "discards",
                "F",
                "F land.",
                "F disc.",
                "next SSB",
                "% SSB",
                "% TAC",
                "% advice",
                "% < Blim");
        List<String> notes = new ArrayList<>();
        for (AdviceSheet.Row row : sheet.rows()) {
            CatchOption option = row.option();
            Stream<String> values = row.values().stream()
                    .map(value -> value.map(BigDecimal::toPlainString).orElse("-"));
            table.add(Stream.concat(Stream.of(option.name()), values).toArray(String[]::new));
            if (!option.note().isEmpty()) {
                notes.add(option.name() + ": " + option.note());
            }
        }
        return Stream.concat(table.lines().stream(), notes.stream()).toList();
    }
}
