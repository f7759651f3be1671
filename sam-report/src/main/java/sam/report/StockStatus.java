package sam.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sam.report.Verdict.Quantity;
import sam.report.Verdict.Status;

/** The status as ICES states it: Fbar in the last catch year, and SSB in the year after. */
record StockStatus(StoredResult result, Labels labels, int catchYear) {
    private static final String SSB = "ssb";
    private static final String SCENARIO = "scenario";
    private static final String CATCH_TABLE = "catch-scenarios.csv";

    static List<Status> of(StoredResult result, Labels labels) {
        return labels.lastCatchYear().stream()
                .filter(year -> result.converged() || result.isEnsemble())
                .mapToObj(year -> new StockStatus(result, labels, year))
                .flatMap(status -> Stream.of(status.ssb(), status.fbar(), status.advice()))
                .flatMap(List::stream)
                .toList();
    }

    /**
     * Where the forecast projects that year, the advice rests on its SSB. A forecast from before the last catch year
     * has not seen the last catches, so its SSB stands second.
     */
    private List<Status> ssb() {
        List<Row> scenario = scenario();
        int base = scenario.isEmpty() ? Integer.MAX_VALUE : scenario.get(0).year();
        Optional<Row> projected =
                in(scenario, catchYear + 1, SSB).filter(row -> base <= catchYear && row.is("status", "ok"));
        Optional<Row> estimated = in(result.rows("summary.csv"), catchYear + 1, SSB);
        boolean current = estimated.isPresent() || projected.isPresent();
        List<Status> figures = new ArrayList<>();
        if (estimated.isEmpty() && (projected.isEmpty() || base < catchYear)) {
            estimated = in(result.rows("summary.csv"), catchYear, SSB);
        }
        String source = projected.isPresent() ? "In the assessment, " : "";
        String lack =
                current ? "" : " That of " + (catchYear + 1) + ", the year after the last catches, needs a forecast.";
        estimated.ifPresent(row -> figures.add(ssb(Quantity.ESTIMATED_SSB, row, source, lack)));
        projected.ifPresent(row -> figures.add(
                base < catchYear ? figures.size() : 0,
                ssb(Quantity.PROJECTED_SSB, row, "In the forecast from " + base + under(row) + ", ", "")));
        return figures;
    }

    private Status ssb(Quantity quantity, Row row, String before, String after) {
        double value = row.number(SSB);
        String sentence = sentence(row, SSB, labels.biomass(value), List.of("MSYBtrigger", "Bpa", "Blim"));
        return new Status(quantity, row.year(), value, before + sentence + after);
    }

    private List<Status> fbar() {
        return in(result.rows("summary.csv"), catchYear, "fbar").stream()
                .map(row -> new Status(
                        Quantity.FBAR,
                        catchYear,
                        row.number("fbar"),
                        sentence(row, "fbar", Wording.brief(row.number("fbar")), List.of("Fmsy", "Fpa", "Flim"))))
                .toList();
    }

    /** The catch of each row that the catch table gives as the basis of the advice. */
    private List<Status> advice() {
        List<Status> advised = new ArrayList<>();
        for (Row row : result.rows(CATCH_TABLE)) {
            String heading = row.header().get(2);
            if (row.is("Block", "ICES advice basis") && row.has(heading)) {
                advised.add(new Status(
                        Quantity.ADVISED_CATCH,
                        Integer.parseInt(heading.replaceAll("\\D", "")),
                        row.number(heading),
                        heading + " under \"" + row.text("Basis") + "\" is " + labels.biomass(row.number(heading))
                                + "."));
            }
        }
        return advised;
    }

    /** The years of the catch table's first row, which stands after any scenario of its name; or else of the first scenario. */
    private List<Row> scenario() {
        Map<String, List<Row>> scenarios = Row.groups(result.rows("forecast.csv"), row -> row.text(SCENARIO));
        int tabled = result.rows(CATCH_TABLE).size();
        return scenarios.values().stream()
                .skip(tabled == 0 ? 0 : Math.max(0, scenarios.size() - tabled))
                .findFirst()
                .orElse(List.of());
    }

    /** Names the scenario, unless all have the same SSB in this year. */
    private String under(Row projected) {
        boolean same = result.rows("forecast.csv").stream()
                .filter(row -> row.year() == projected.year())
                .allMatch(row -> Wording.brief(row.number(SSB)).equals(Wording.brief(projected.number(SSB))));
        return same ? "" : " under \"" + projected.text(SCENARIO) + "\"";
    }

    private String sentence(Row row, String column, String amount, List<String> points) {
        Map<String, Double> given = new HashMap<>();
        result.rows("ices-refpoints.csv").stream()
                .filter(point -> point.has(column))
                .forEach(point -> given.put(point.text("name"), point.number(column)));
        result.settings()
                .path("referencePoints")
                .path("given")
                .properties()
                .forEach(point -> given.put(point.getKey(), point.getValue().asDouble()));
        String limits = row.number(column + "_low") < row.number(column + "_high")
                ? " (" + Wording.brief(row.number(column + "_low")) + " to "
                        + Wording.brief(row.number(column + "_high")) + ")"
                : "";
        String sides = Row.groups(
                        points.stream().filter(given::containsKey).toList(),
                        point -> row.number(column) < given.getOrDefault(point, Double.NaN) ? "below" : "above")
                .entrySet()
                .stream()
                .map(side -> ", " + side.getKey() + " " + Wording.listed(side.getValue()))
                .collect(Collectors.joining());
        return labels.quantity(column) + " in " + row.year() + " is " + amount + limits + sides + ".";
    }

    private static Optional<Row> in(List<Row> rows, int year, String column) {
        return rows.stream()
                .filter(row -> row.year() == year && row.has(column))
                .findFirst();
    }
}
