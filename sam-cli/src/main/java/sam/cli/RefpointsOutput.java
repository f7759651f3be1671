package sam.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import sam.api.result.Estimate;
import sam.api.result.Fit;
import sam.forecast.refpoints.LongTerm;
import sam.forecast.refpoints.ReferencePoint;
import sam.forecast.refpoints.ReferencePoints;
import sam.io.internal.result.ResultFiles;
import sam.io.internal.text.CsvTable;

/** Reference points on the screen and in a result folder. */
final class RefpointsOutput {
    private static final String[] AMOUNTS = {"ssb", "yield", "recruitment", "ssb_per_recruit", "yield_per_recruit"};

    private RefpointsOutput() {}

    static List<String> lines(Fit fit, ReferencePoints found) {
        return lines("ages " + fit.fbarAges(), isLandings(fit), found);
    }

    static boolean isLandings(Fit fit) {
        return fit.assessment().settings().referencePoints().landings();
    }

    static List<String> lines(String subject, boolean landings, ReferencePoints found) {
        TextTable table = new TextTable(
                "lrrrrrr", "point", "Fbar", "low", "high", "SSB", landings ? "landings" : "catch", "recruits");
        Map<String, List<String>> notes = new LinkedHashMap<>();
        for (ReferencePoint point : found.points()) {
            if (point.exists()) {
                Estimate fbar = point.fbar();
                LongTerm stock = point.stock();
                table.add(
                        point.name(),
                        Numbers.brief(fbar.value()),
                        Numbers.brief(fbar.low()),
                        Numbers.brief(fbar.high()),
                        Numbers.brief(stock.ssb()),
                        Numbers.brief(stock.yield()),
                        Numbers.brief(stock.recruitment()));
            }
            if (!point.note().isEmpty()) {
                notes.computeIfAbsent(point.note(), note -> new ArrayList<>()).add(point.name());
            }
        }
        List<String> lines = new ArrayList<>();
        lines.add("Reference points for " + subject + ", with the biology of " + found.averageYears()
                + " and the selectivity of " + found.selectivityYears());
        lines.addAll(table.lines());
        if (!notes.isEmpty()) {
            lines.add("");
        }
        notes.forEach((note, names) -> lines.add(String.join(", ", names) + ": " + note + "."));
        return lines;
    }

    /** The ages of Fbar are empty for a total that has none. */
    static void add(String fbarAges, ReferencePoints found, long seed, ResultFiles files) {
        CsvTable points = new CsvTable(header(List.of("name", "fbar", "fbar_low", "fbar_high"), List.of("note")));
        found.points()
                .forEach(point -> amounts(points.row().text(point.name()).estimate(point.fbar()), point.stock())
                        .text(point.note()));
        CsvTable curves = new CsvTable(header(List.of("curve", "fbar"), List.of()));
        found.curves()
                .forEach((name, curve) ->
                        curve.forEach(stock -> amounts(curves.row().text(name).number(stock.fbar()), stock)));
        String record = String.format(Locale.ROOT, """
                {
                  "formatVersion": 1,
                  "fbarAges": "%s",
                  "averageYears": "%s",
                  "selectivityYears": "%s",
                  "seed": "%d"
                }
                """, fbarAges, found.averageYears(), found.selectivityYears(), seed);
        files.table("refpoints.csv", points).table("equilibrium.csv", curves).text("refpoints.json", record);
    }

    static String[] header(List<String> before, List<String> after) {
        return Stream.of(before, List.of(AMOUNTS), after).flatMap(List::stream).toArray(String[]::new);
    }

    static CsvTable amounts(CsvTable row, LongTerm stock) {
        return row.number(stock.ssb())
                .number(stock.yield())
                .number(stock.recruitment())
                .number(stock.ssbPerRecruit())
                .number(stock.yieldPerRecruit());
    }
}
