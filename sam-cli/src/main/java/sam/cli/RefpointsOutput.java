package sam.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import sam.api.result.Fit;
import sam.api.result.ResultTable;
import sam.api.settings.ReferencePointSettings;
import sam.forecast.refpoints.ReferencePoint;
import sam.forecast.refpoints.ReferencePoints;
import sam.io.ResultFiles;

/** Reference points on the screen and in a result folder. */
final class RefpointsOutput {
    private RefpointsOutput() {}

    static List<String> lines(Fit fit, ReferencePoints found) {
        List<String> lines = new ArrayList<>(lines("ages " + fit.fbarAges(), isLandings(fit), found));
        ReferencePointSettings settings = fit.assessment().settings().referencePoints();
        if (settings.stochastic().isPresent() || settings.ices().isPresent()) {
            lines.add("These points follow from the fitted model's own recruitment, and are not the ICES ones"
                    + (settings.ices().isPresent()
                            ? ", which come next."
                            : ". For those, set referencePoints: {ices: true}."));
        }
        return lines;
    }

    static boolean isLandings(Fit fit) {
        return fit.assessment().settings().referencePoints().landings();
    }

    static List<String> lines(String subject, boolean landings, ReferencePoints found) {
        TableView table = new TableView(
                        ResultTable.find(found.tables(), "refpoints.csv"),
                        row -> found.find(row.text("name")).isPresent())
                .text("point", "name")
                .brief("Fbar", "fbar")
                .brief("low", "fbar_low")
                .brief("high", "fbar_high")
                .brief("SSB", "ssb")
                .brief(landings ? "landings" : "catch", "yield")
                .brief("recruits", "recruitment");
        Map<String, List<String>> notes = new LinkedHashMap<>();
        for (ReferencePoint point : found.points()) {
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
        String record = String.format(Locale.ROOT, """
                {
                  "formatVersion": 1,
                  "fbarAges": "%s",
                  "averageYears": "%s",
                  "selectivityYears": "%s",
                  "seed": "%d"
                }
                """, fbarAges, found.averageYears(), found.selectivityYears(), seed);
        files.tables(found.tables()).text("refpoints.json", record);
    }
}
